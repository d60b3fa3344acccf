import {
  Brush,
  ChevronDown,
  Cuboid,
  Eraser,
  FileUp,
  Hand,
  LocateFixed,
  Map as MapIcon,
  Scissors,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt } from '#shared/basics/input-error.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { BIOME, BLOCK, blockTagsOf } from '#shared/minecraft/game-facts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { SceneBlock } from '#shared/world/scene/block.ts';
import { AXES } from '#shared/world/scene/bounds.ts';
import { SCENE_PRESETS, type ScenePresetId } from '#shared/world/scene/presets.ts';
import { Scene } from '#shared/world/scene/scene.ts';
import { useSceneAside } from '#renderer/state/scenario/scenario-memory.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Segmented, Slider } from '#renderer/ui/controls.tsx';
import { Menu, type MenuItem } from '#renderer/ui/menu.tsx';
import { Picker, type PickerOption } from '#renderer/ui/picker.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { bringBack, startPreset } from './scene-edits.ts';
import styles from './scene.module.css';
import { presentScene } from './shown-scene.ts';
import { recentre, setView, useSceneView, type Tool } from './view-store.ts';

const MAX_BOX_DEPTH_BLOCKS = 128;
const MAX_OFFSET_BLOCKS = 24;
const AXIS_NAMES = ['x', 'y', 'z'];

const TOOLS: readonly (readonly [Tool, LucideIcon, string])[] = [
  ['look', Hand, 'Look around'],
  ['paint', Brush, 'Paint blocks'],
  ['erase', Eraser, 'Erase blocks'],
  ['box', Cuboid, 'Fill a box'],
  ['biome', MapIcon, 'Paint a biome'],
];

const PRESET_ITEMS: readonly MenuItem[] = Object.entries(SCENE_PRESETS).map(([id, { title }]) => ({
  title,
  run: () => startPreset(id as ScenePresetId),
}));

/** The scenes to start from. The author's own comes first. */
export function useSceneItems(): readonly MenuItem[] {
  const scene = useSceneAside((aside) => aside.scene);
  return scene ? [{ title: 'Bring back my scene', run: () => bringBack(scene) }, ...PRESET_ITEMS] : PRESET_ITEMS;
}

const IMPORT_ITEM: MenuItem = { title: 'Import a build…', icon: FileUp, run: () => runCommand('import-build') };

/** The scene's own blocks come first. Each shows its tags, which are searched too. */
function blockOptions(palette: readonly SceneBlock[], ids: readonly string[]): PickerOption[] {
  const own = palette.map(({ name, tags }) => [name, tags] as const);
  const all = new Map([...own, ...ids.map((id) => [withoutMinecraft(id), blockTagsOf(id)] as const)]);
  return Array.from(all, ([value, tags]) => ({
    value,
    help: tags.map((tag) => `#${withoutMinecraft(tag)}`).join(' '),
  }));
}

function ToolSettings({ palette }: { palette: readonly SceneBlock[] }): ReactNode {
  const { tool, block, biome, boxDepthBlocks } = useSceneView();
  const names = useNames();
  if (tool === 'look' || tool === 'erase') return undefined;
  const choice =
    tool === 'biome'
      ? { label: 'Biome to paint', value: withoutMinecraft(biome), options: names[BIOME] ?? [] }
      : { label: 'Block to paint', value: withoutMinecraft(block), options: blockOptions(palette, names[BLOCK] ?? []) };
  const pick = (name: string): void => setView(tool === 'biome' ? { biome: name } : { block: name });
  return (
    <>
      <Picker takesAnyText className={styles.brush} onPick={pick} {...choice} />
      {tool === 'box' && (
        <NumberInput
          aria-label="Depth of the box"
          title="Depth of the box, in blocks"
          className={styles.small}
          isInteger
          value={boxDepthBlocks}
          onCommit={(depth) => setView({ boxDepthBlocks: clamp(depth, 1, MAX_BOX_DEPTH_BLOCKS) })}
        />
      )}
    </>
  );
}

/** The only part that follows the listener. */
function CutCoordinate(): ReactNode {
  const { axis, offsetBlocks } = useSceneView();
  useScenario((preview) => preview.scenario);
  const scene = attempt(presentScene);
  return (
    <output aria-label="Coordinate of the cut">{scene instanceof Scene && scene.eyeCell[axis] + offsetBlocks}</output>
  );
}

export function Toolbar({ palette }: { palette: readonly SceneBlock[] }): ReactNode {
  const { mode, tool, axis, offsetBlocks, isCut } = useSceneView();
  const sceneItems = useSceneItems();
  // A save is only ever read.
  const canPaint = useScenario(({ scenario }) => scenario.place === undefined);
  const hasPlane = mode === 'slice' || isCut;
  return (
    <div className={styles.toolbar}>
      <Menu items={[...sceneItems, IMPORT_ITEM]}>
        <Button>
          Scenes <ChevronDown />
        </Button>
      </Menu>
      {canPaint && (
        <div role="group" aria-label="Tools" className={styles.tools}>
          {TOOLS.map(([id, icon, label]) => (
            <IconButton
              key={id}
              icon={icon}
              label={label}
              aria-pressed={id === tool}
              onClick={() => setView({ tool: id })}
            />
          ))}
        </div>
      )}
      {canPaint && <ToolSettings palette={palette} />}
      <div className={styles.looking}>
        <Segmented
          label="View"
          value={mode}
          options={[
            { value: '3d', label: '3D' },
            { value: 'slice', label: 'Slice' },
          ]}
          onChange={(chosen) => setView({ mode: chosen })}
        />
        <IconButton
          icon={Scissors}
          label="Cut away"
          aria-pressed={hasPlane}
          disabled={mode === 'slice'}
          onClick={() => setView({ isCut: !isCut })}
        />
        <Segmented
          label="Axis of the cut"
          value={String(axis)}
          options={AXIS_NAMES.map((label, index) => ({ value: String(index), label }))}
          onChange={(index) => setView({ axis: AXES[Number(index)], isCut: true, offsetBlocks: 0 })}
        />
        <Slider
          label="Place of the cut"
          className={styles.offset}
          disabled={!hasPlane}
          value={offsetBlocks}
          min={-MAX_OFFSET_BLOCKS}
          max={MAX_OFFSET_BLOCKS}
          step={1}
          onChange={(moved) => setView({ offsetBlocks: moved })}
        />
        <CutCoordinate />
        <IconButton icon={LocateFixed} label="Centre on the listener" onClick={recentre} />
      </div>
    </div>
  );
}
