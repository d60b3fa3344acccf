import { pointOf } from './bounds.ts';
import type { Scene } from './scene.ts';
import type { Point } from './section.ts';

/** Nearest first. */
const STEPS_UP = [0, 1, -1, -2, 2, -3];

/** Feet in the middle of a cell's floor. */
export const feetIn = ([x, y, z]: Point): Point => [x + 0.5, y, z + 0.5];
export const cellOf = (point: Point): Point => pointOf((axis) => Math.floor(point[axis]));

function carries(scene: Scene, x: number, y: number, z: number): boolean {
  const { isFullCube, lightClass } = scene.blockAt(x, y, z);
  return isFullCube || lightClass === 'shade';
}

/** Doors and the like are walked through. */
const hasRoom = (scene: Scene, [x, y, z]: Point): boolean => !carries(scene, x, y, z) && !carries(scene, x, y + 1, z);

export function canStandIn(scene: Scene, [x, y, z]: Point): boolean {
  return hasRoom(scene, [x, y, z]) && carries(scene, x, y - 1, z);
}

/** Where the feet end up after a step into a cell: on ground near it, or else afloat. Undefined if a wall is there. */
export function footingNear(scene: Scene, cell: Point): Point | undefined {
  const [x, y, z] = cell;
  const rise = STEPS_UP.find((step) => canStandIn(scene, [x, y + step, z]));
  if (rise !== undefined) return [x, y + rise, z];
  return hasRoom(scene, cell) ? cell : undefined;
}
