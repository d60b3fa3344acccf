import { attempt } from '#shared/basics/input-error.ts';
import { withFeet, type Scenario } from '#shared/world/scenario.ts';
import { pointOf, type Axis } from '#shared/world/scene/bounds.ts';
import { SCENE_PRESETS, type ScenePresetId } from '#shared/world/scene/presets.ts';
import type { Point, SceneSection } from '#shared/world/scene/section.ts';
import { cellOf, feetIn, footingNear } from '#shared/world/scene/walking.ts';
import { record } from '#renderer/state/documents/history.ts';
import { openView } from '#renderer/state/navigation/tabs.ts';
import { putScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { swapIn } from '#renderer/state/scenario/swap.ts';
import { notifyFailure } from '#renderer/ui/notices.ts';
import { presentScene } from './shown-scene.ts';
import { recentre, setView } from './view-store.ts';

export const showScene = (): void => openView('scene');

const presentSection = (): SceneSection | undefined => useScenario.getState().scenario.scene;

/** The listener stands in a scene or in a save, never in both. */
type Ground = Pick<Scenario, 'scene' | 'place'>;

function presentGround(): Ground {
  const { scene, place } = useScenario.getState().scenario;
  return { scene, place };
}

function putGround({ scene, place }: Ground): void {
  const { scene: _scene, place: _place, ...rest } = useScenario.getState().scenario;
  putScenario({ ...rest, ...(scene && { scene }), ...(place && { place }) });
}

/** The listener stays where they have walked since. */
function putBlocks(section: SceneSection | undefined): void {
  const { listener, scanner } = presentSection() ?? section ?? {};
  putGround({ scene: section && { ...section, listener, scanner } });
}

function replaceScene(title: string, section: SceneSection | undefined): void {
  record({ title, operations: [swapIn<Ground>({ scene: section }, presentGround, putGround)], show: showScene });
}

/** A step on the same undo stack as edits to the pack. Give a stroke one `mergeKey`. */
export function editScene(title: string, edit: (section: SceneSection) => SceneSection, mergeKey?: string): void {
  const edited = attempt(() => edit(presentSection() ?? {}));
  if (edited instanceof Error) notifyFailure(edited);
  else record({ title, operations: [swapIn(edited, presentSection, putBlocks)], show: showScene }, mergeKey);
}

export function startScene(title: string, section: SceneSection, axis: Axis, homeZoom = 1): void {
  const scanner = presentSection()?.scanner;
  replaceScene(title, { ...section, ...(scanner && { scanner }) });
  setView({ axis, homeZoom, isCut: true, lastRing: Infinity });
  recentre();
}

export function startPreset(id: ScenePresetId): void {
  const { title, build, cutAxis, zoom } = SCENE_PRESETS[id];
  startScene(`Start from the scene “${title}”`, build(), cutAxis, zoom);
}

export function leaveScene(): void {
  if (presentSection()) replaceScene('Leave the scene', undefined);
}

export function bringBack(section: SceneSection): void {
  replaceScene('Bring back the scene', section);
  recentre();
}

/** Like a slider, the listener is not on the undo stack. */
function putListener(cell: Point): void {
  const feet = feetIn(cell);
  const scene = presentScene();
  if (String(feet) === String(scene?.feet) || scene?.isExploredAt(cell[0], cell[2]) === false) return;
  putScenario(withFeet(useScenario.getState().scenario, feet));
}

/** A dragged listener lands on ground that is near, but may be held anywhere, even in a wall. */
export function dragListenerTo(cell: Point): void {
  const scene = presentScene();
  if (scene) putListener(footingNear(scene, cell) ?? cell);
}

/** Sideways the listener follows the ground and stops at walls. Up and down, nothing stops them. */
export function walk(step: Point): void {
  const scene = presentScene();
  if (!scene) return;
  const from = cellOf(scene.feet);
  const ahead = pointOf((axis) => from[axis] + step[axis]);
  const isFree = step[1] !== 0 || scene.blockAt(...scene.eyeCell).isFullCube;
  const to = isFree ? ahead : footingNear(scene, ahead);
  if (to) putListener(to);
}
