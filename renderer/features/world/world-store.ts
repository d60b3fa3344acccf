import { create } from 'zustand';
import type { WorldSummary } from '#shared/ipc/world.ts';
import { withoutPins } from '#shared/project/without-pins.ts';
import { withFeet, type Scenario } from '#shared/world/scenario.ts';
import { DEFAULT_LISTENER } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { openView } from '#renderer/state/navigation/tabs.ts';
import { putScenario, setRunning, setScenario, unpin, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { notify } from '#renderer/ui/notices.ts';
import { setMapView, useMapView, type Column } from './view-store.ts';

/** A listener who walks this far above or below the floor on view takes the picture along. */
const FOLLOWS_FLOOR_BEYOND_BLOCKS = 2;

interface WorldState {
  /** Of the save that was chosen for this pack, once the engine has been asked. */
  readonly summary: WorldSummary | undefined;
  /** Counts the times that a save was read again. */
  readonly revision: number;
}

export const useWorld = create<WorldState>(() => ({ summary: undefined, revision: 0 }));

const presentScenario = (): Scenario => useScenario.getState().scenario;

/** Undefined with the sliders alone. */
export const feetIn = ({ place, scene }: Scenario): Point | undefined =>
  place?.feet ?? (scene && (scene.listener ?? DEFAULT_LISTENER));

export const showMap = (): void => openView('map');

/** A save that has gone is reported by the scenario that stands in it. */
export async function describeWorld(): Promise<void> {
  useWorld.setState({ summary: await invoke('world:describe').catch(() => undefined) });
}

const startAfresh = (summary: WorldSummary | undefined): void =>
  useWorld.setState(({ revision }) => ({ summary, revision: revision + 1 }));

/** Goes to where the player last stood, or to the spawn or the middle of a dimension. `sky` replaces the sliders. */
export async function enterWorld(dimension?: string, sky?: WorldSummary['sky']): Promise<void> {
  const { place, floorY } = await invoke('world:start', { dimension });
  const { scene: _scene, ...scenario } = withoutPins(presentScenario());
  const { time, rain, thunder } = { ...scenario.world, ...sky };
  const world = Object.fromEntries(Object.entries({ time, rain, thunder }).filter(([, value]) => value !== undefined));
  setScenario({ ...scenario, world: { time: 6000, rain: 0, thunder: false, ...world }, place });
  setMapView({ camera: undefined, floorY, route: undefined });
}

/** One from the list, or without a path one that a dialog asks for. False if that was cancelled. */
export async function openWorld(path?: string): Promise<boolean> {
  const wasInWorld = presentScenario().place !== undefined;
  if (!(await invoke('world:open', { path }))) return false;
  // The place that it had means nothing in another save.
  if (wasInWorld) leaveWorld();
  const summary = await invoke('world:describe');
  startAfresh(summary);
  await enterWorld(undefined, summary?.sky);
  setRunning(true);
  showMap();
  for (const message of summary?.warnings ?? []) notify({ severity: 'warning', message });
  return true;
}

export async function rereadWorld(): Promise<void> {
  await invoke('world:reread');
  startAfresh(await invoke('world:describe'));
}

export const leaveWorld = (): void => unpin(['place']);

/** Like a slider, the listener is not on the undo stack. */
function putListener(feet: Point): void {
  if (feetIn(presentScenario())) putScenario(withFeet(presentScenario(), feet));
}

/** Stands on the floor that is on view, or gives the place to whoever is picking one. */
export async function chooseColumn([x, z]: Column): Promise<void> {
  const feet = await invoke('map:stand', { column: [x, z], floorY: useMapView.getState().floorY });
  if (!feet) return notify({ severity: 'info', message: 'There is nowhere to stand there.' });
  const { picker, floorY } = useMapView.getState();
  if (picker) return picker.onPick(feet);
  putListener(feet);
  // Inside the rock that the picture shows, the listener would be lost.
  if (floorY !== undefined && feet[1] > floorY + FOLLOWS_FLOOR_BEYOND_BLOCKS) setMapView({ floorY: feet[1] });
}

let lastWalk: Promise<unknown> = Promise.resolve();

/** Each step starts where the last one ended, however fast the keys come. */
export function walk(step: Point): Promise<void> {
  const walking = lastWalk.then(async () => {
    const from = feetIn(presentScenario());
    const feet = from && (await invoke('map:walk', { from: [...from], step: [...step] }));
    if (!feet) return;
    putListener(feet);
    const { floorY } = useMapView.getState();
    if (step[1] !== 0 || Math.abs(feet[1] - (floorY ?? feet[1])) > FOLLOWS_FLOOR_BEYOND_BLOCKS)
      setMapView({ floorY: feet[1] });
  });
  lastWalk = walking.catch(() => undefined);
  return walking;
}
