import { useEffect } from 'react';
import { create } from 'zustand';
import { memoize } from '#shared/basics/memoize.ts';
import type { Place } from '#shared/world/place.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { TerrainSection } from '#shared/world/scene/box-terrain.ts';
import { Scene, sceneOf } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { setView } from './view-store.ts';

// The window reads no save. To draw a place, it gets the blocks around the listener from the engine, as a scene.

/** New blocks are fetched when the listener is this far from the middle of the last ones. */
const STRAY_BLOCKS = 10;

interface Surroundings {
  readonly blocks: TerrainSection;
  readonly middle: Point;
  readonly dimension: string | undefined;
}

const useSurroundings = create<{ readonly surroundings?: Surroundings | undefined }>(() => ({}));

const sceneAround = memoize(({ blocks }: Surroundings) =>
  memoize(({ feet: listener, dimension, scanner }: Place) => new Scene({ ...blocks, listener, dimension, scanner })),
);

function sceneShownFor(scenario: Scenario, surroundings: Surroundings | undefined): Scene | undefined {
  const { place } = scenario;
  if (!place) return sceneOf(scenario);
  return surroundings && surroundings.dimension === place.dimension ? sceneAround(surroundings)(place) : undefined;
}

/** Undefined with the sliders alone, and while a place's blocks are on their way. Throws for a broken scene. */
export const presentScene = (): Scene | undefined =>
  sceneShownFor(useScenario.getState().scenario, useSurroundings.getState().surroundings);

/** Returns the way to stop. */
function followPlace(): () => void {
  let isAsking = false;
  let isStopped = false;
  async function refresh(): Promise<void> {
    const { place } = useScenario.getState().scenario;
    const known = useSurroundings.getState().surroundings;
    if (!place && known) useSurroundings.setState({ surroundings: undefined });
    if (!place || isAsking || isStopped) return;
    const isNear = known?.middle.every((blocks, axis) => Math.abs(blocks - (place.feet[axis] ?? 0)) <= STRAY_BLOCKS);
    if (isNear && known?.dimension === place.dimension) return;
    setView({ tool: 'look' });
    isAsking = true;
    const blocks = await invoke('world:surroundings', { middle: place.feet }).finally(() => (isAsking = false));
    if (!blocks || isStopped) return;
    useSurroundings.setState({ surroundings: { blocks, middle: place.feet, dimension: place.dimension } });
    await refresh();
  }
  const start = (): void => reportFailure(refresh(), 'surroundings');
  const stop = useScenario.subscribe(start);
  start();
  return () => {
    isStopped = true;
    stop();
    useSurroundings.setState({ surroundings: undefined });
  };
}

/** Draws again whenever `presentScene` may give another. */
export function useFollowedScene(): void {
  useEffect(followPlace, []);
  useScenario((preview) => preview.scenario);
  useSurroundings();
}
