import { create } from 'zustand';
import type { Axis } from '#shared/world/scene/bounds.ts';

export type Tool = 'look' | 'paint' | 'erase' | 'box' | 'biome';

/** How the scene is looked at and worked on. The scene itself is part of the scenario. */
export interface SceneView {
  readonly mode: '3d' | 'slice';
  /** The cut-away and the slice share one plane, which moves with the listener's eyes. */
  readonly axis: Axis;
  readonly offsetBlocks: number;
  readonly isCut: boolean;
  /** The last ring of the flood that is shown. */
  readonly lastRing: number;
  readonly tool: Tool;
  readonly block: string;
  readonly biome: string;
  readonly boxDepthBlocks: number;
  /** How close the view comes when it is brought back. */
  readonly homeZoom: number;
  /** Counts the requests to bring the listener back to the middle. */
  readonly recentrings: number;
}

export const useSceneView = create<SceneView>(() => ({
  mode: '3d',
  axis: 2,
  offsetBlocks: 0,
  isCut: true,
  lastRing: Infinity,
  tool: 'look',
  block: 'minecraft:stone',
  biome: 'minecraft:desert',
  boxDepthBlocks: 3,
  homeZoom: 1,
  recentrings: 0,
}));

export const setView = (change: Partial<SceneView>): void => useSceneView.setState(change);

export function recentre(): void {
  useSceneView.setState(({ recentrings }) => ({ recentrings: recentrings + 1, offsetBlocks: 0 }));
}
