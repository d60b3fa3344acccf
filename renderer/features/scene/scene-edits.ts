import { attempt } from '#shared/basics/input-error.ts';
import { pointOf, type Axis } from '#shared/world/scene/bounds.ts';
import { SCENE_PRESETS, type ScenePresetId } from '#shared/world/scene/presets.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import type { Point, SceneSection } from '#shared/world/scene/section.ts';
import { cellOf, feetIn, footingNear } from '#shared/world/scene/walking.ts';
import { record } from '#renderer/state/documents/history.ts';
import { openView } from '#renderer/state/navigation/tabs.ts';
import { pin, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { swapIn } from '#renderer/state/scenario/swap.ts';
import { notifyFailure } from '#renderer/ui/notices.ts';
import { recentre, setView } from './view-store.ts';

export const showScene = (): void => openView('scene');

const presentSection = (): SceneSection | undefined => useScenario.getState().scenario.scene;

const putScene = (section: SceneSection | undefined): void => pin(['scene'], section);

/** The listener stays where they have walked since. */
function putBlocks(section: SceneSection | undefined): void {
  const { listener, scanner } = presentSection() ?? section ?? {};
  putScene(section && { ...section, listener, scanner });
}

function replaceScene(title: string, section: SceneSection | undefined): void {
  record({ title, operations: [swapIn(section, presentSection, putScene)], show: showScene });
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
  if (String(feet) !== String(presentSection()?.listener)) pin(['scene', 'listener'], feet);
}

/** A dragged listener lands on ground that is near, but may be held anywhere, even in a wall. */
export function dragListenerTo(cell: Point): void {
  const scene = sceneOf(useScenario.getState().scenario);
  if (scene) putListener(footingNear(scene, cell) ?? cell);
}

/** Sideways the listener follows the ground and stops at walls. Up and down, nothing stops them. */
export function walk(step: Point): void {
  const scene = sceneOf(useScenario.getState().scenario);
  if (!scene) return;
  const from = cellOf(scene.feet);
  const ahead = pointOf((axis) => from[axis] + step[axis]);
  const isFree = step[1] !== 0 || scene.blockAt(...scene.eyeCell).isFullCube;
  const to = isFree ? ahead : footingNear(scene, ahead);
  if (to) putListener(to);
}
