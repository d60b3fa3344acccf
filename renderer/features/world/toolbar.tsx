import { ChevronDown, FolderOpen, LocateFixed, LogOut, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { byName, countOf } from '#shared/basics/words.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { groupOf } from '#shared/tools/map/levels.ts';
import { SCENE_LIMITS } from '#shared/world/scene/section.ts';
import { DEFAULT_MAX_Y, DEFAULT_MIN_Y } from '#shared/world/scene/terrain.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Segmented, Select, Slider } from '#renderer/ui/controls.tsx';
import { Menu, type MenuItem } from '#renderer/ui/menu.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Picker, type PickerOption } from '#renderer/ui/picker.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import styles from './map.module.css';
import { useShownLayer } from './use-picture.ts';
import { setMapView, useMapView, type Layer } from './view-store.ts';
import { enterWorld, feetIn, leaveWorld, rereadWorld, useWorld } from './world-store.ts';

const DIMENSION_NAMES: Readonly<Record<string, string>> = {
  [OVERWORLD]: 'Overworld',
  [NETHER]: 'Nether',
  [END]: 'End',
};
const WHOLE_MIX = 'Whole mix';

const LAYERS: readonly { readonly value: Layer; readonly label: string }[] = [
  { value: 'land', label: 'Land' },
  { value: 'level', label: 'Volume' },
  { value: 'silence', label: 'Silence' },
  { value: 'changes', label: 'Changes' },
];

const OPEN_ITEM: MenuItem = { title: 'Open a world…', icon: FolderOpen, run: () => runCommand('open-world') };
const SAVE_ITEMS: readonly MenuItem[] = [
  OPEN_ITEM,
  { title: 'Read it again', icon: RefreshCw, run: () => reportFailure(rereadWorld()) },
  { title: 'Go to the player', icon: LocateFixed, run: () => reportFailure(enterWorld()) },
  { title: 'Leave the world', icon: LogOut, run: leaveWorld },
];

const presentFeet = (): ReturnType<typeof feetIn> => feetIn(useScenario.getState().scenario);

async function askSubjects(): Promise<PickerOption[]> {
  const soundIds = [...new Set((await invoke('coverage:sounds')).map(({ soundId }) => soundId))];
  const groups = [...new Set(soundIds.map(groupOf))].filter(Boolean).map((group) => {
    const count = soundIds.filter((soundId) => groupOf(soundId) === group).length;
    return { value: group, group: countOf(count, 'sound') };
  });
  const options = [...groups, ...soundIds.map((value) => ({ value }))];
  return [{ value: WHOLE_MIX }, ...options.sort((a, b) => byName(a.value, b.value))];
}

function SubjectPicker(): ReactNode {
  const subject = useMapView((view) => view.subject);
  const layer = useMapView((view) => view.layer);
  const options = useEngineAnswer(askSubjects, watchPack) ?? [];
  const pick = (picked: string): void =>
    setMapView({ subject: picked === WHOLE_MIX ? undefined : picked, layer: layer === 'land' ? 'level' : layer });
  const shown = layer === 'land' ? '' : (subject ?? WHOLE_MIX);
  return (
    <Picker
      label="Sound on the map"
      clipsStart
      className={styles.subject}
      value={shown}
      placeholder="Map a sound…"
      options={options}
      onPick={pick}
    />
  );
}

function FloorControls(): ReactNode {
  const floorY = useMapView((view) => view.floorY);
  const choose = (choice: string): void =>
    setMapView({ floorY: choice === 'floor' ? Math.floor(presentFeet()?.[1] ?? 0) : undefined });
  const set = (y: number): void => setMapView({ floorY: clamp(y, SCENE_LIMITS.minY, SCENE_LIMITS.maxY) });
  return (
    <>
      <Segmented
        label="Height"
        value={floorY === undefined ? 'ground' : 'floor'}
        options={[
          { value: 'ground', label: 'Ground' },
          { value: 'floor', label: 'Floor' },
        ]}
        onChange={choose}
      />
      {floorY !== undefined && (
        <>
          <Slider
            label="Height of the floor"
            className={styles.floor}
            value={floorY}
            min={DEFAULT_MIN_Y}
            max={DEFAULT_MAX_Y}
            step={1}
            onChange={set}
          />
          <NumberInput aria-label="Y of the floor" className={styles.y} isInteger value={floorY} onCommit={set} />
        </>
      )}
    </>
  );
}

export function Toolbar(): ReactNode {
  const summary = useWorld((world) => world.summary);
  const isInWorld = useScenario(({ scenario }) => scenario.place !== undefined);
  const dimension = useScenario(({ scenario }) => scenario.place?.dimension);
  const layer = useShownLayer();
  const isProposing = useMapView(({ proposal }) => proposal !== undefined);
  const dimensions = (isInWorld && summary?.dimensions) || [];
  return (
    <div className={styles.toolbar}>
      <Menu items={isInWorld ? SAVE_ITEMS : [OPEN_ITEM]}>
        <Button className={styles.name}>
          <span>{isInWorld ? (summary?.name ?? 'World') : 'Your scene'}</span> <ChevronDown />
        </Button>
      </Menu>
      {dimensions.length > 1 && (
        <Select
          label="Dimension"
          className={styles.dimension}
          value={dimension ?? dimensions[0] ?? ''}
          options={dimensions.map((value) => ({ value, label: DIMENSION_NAMES[value] ?? value }))}
          onChange={(chosen) => reportFailure(enterWorld(chosen))}
        />
      )}
      <FloorControls />
      <span className={styles.spacer} />
      <SubjectPicker />
      <Segmented
        label="Layer"
        value={layer}
        options={LAYERS}
        disabled={isProposing}
        onChange={(chosen) => setMapView({ layer: chosen })}
      />
    </div>
  );
}
