import type { SceneBlock } from './block.ts';
import { pointOf } from './bounds.ts';
import type { Point } from './section.ts';
import type { Terrain } from './terrain.ts';

/** A `Scene` fits this type too. */
type Blocks = Pick<Terrain, 'blockAt'>;

/** Nearest first. */
const STEPS_UP = [0, 1, -1, -2, 2, -3];

/** Feet in the middle of a cell's floor. */
export const feetIn = ([x, y, z]: Point): Point => [x + 0.5, y, z + 0.5];
export const cellOf = (point: Point): Point => pointOf((axis) => Math.floor(point[axis]));

const isFirm = ({ isFullCube, lightClass }: SceneBlock): boolean =>
  isFullCube || lightClass === 'shade' || lightClass === 'opaque';

const carries = (scene: Blocks, x: number, y: number, z: number): boolean => isFirm(scene.blockAt(x, y, z));

/** Doors and the like are walked through. */
export const hasRoom = (scene: Blocks, [x, y, z]: Point): boolean =>
  !carries(scene, x, y, z) && !carries(scene, x, y + 1, z);

export function canStandIn(scene: Blocks, [x, y, z]: Point): boolean {
  return hasRoom(scene, [x, y, z]) && carries(scene, x, y - 1, z);
}

/** Where the feet end up after a step into a cell: on ground near it, or else afloat. Undefined if a wall is there. */
export function footingNear(scene: Blocks, cell: Point): Point | undefined {
  const [x, y, z] = cell;
  const rise = STEPS_UP.find((step) => canStandIn(scene, [x, y + step, z]));
  if (rise !== undefined) return [x, y + rise, z];
  return hasRoom(scene, cell) ? cell : undefined;
}

const LAVA = 'minecraft:lava';

/** The y of the feet on every floor of a column, from the top down. Nobody stands in lava. */
export function floorsAt(terrain: Terrain, x: number, z: number): number[] {
  const { cells, topY, isUnexplored } = terrain.columnAt(x, z);
  const floors: number[] = [];
  let room = isUnexplored ? -Infinity : Infinity;
  for (let y = topY; y >= terrain.minY; y--) {
    const block = terrain.blockOf(cells[y - terrain.minY] ?? 0);
    if (isFirm(block) && room >= 2) floors.push(y + 1);
    room = isFirm(block) || block.fluid === LAVA ? 0 : room + 1;
  }
  return floors;
}

/** Of two that are as near, the lower. */
export function floorNearest(terrain: Terrain, x: number, y: number, z: number): number | undefined {
  return floorsAt(terrain, x, z).reduce<number | undefined>(
    (best, floor) => (best === undefined || Math.abs(floor - y) <= Math.abs(best - y) ? floor : best),
    undefined,
  );
}

/** Half way between the Nether's sea of lava and its roof. */
const UNDER_ROOF_Y = 64;

/** The y of the feet on the ground: under the trees and under the water, and in the Nether under the roof. */
export function groundAt(terrain: Terrain, x: number, z: number): number | undefined {
  const topY = terrain.highestIn(terrain.columnAt(x, z), (block) => isFirm(block) && block.kind !== 'leaves');
  if (topY === undefined) return floorsAt(terrain, x, z)[0];
  const isRoof = !terrain.hasSky && topY > UNDER_ROOF_Y && terrain.blockAt(x, topY, z).id === 'minecraft:bedrock';
  if (!isRoof) return floorsAt(terrain, x, z).findLast((floor) => floor > topY);
  const floor = floorNearest(terrain, x, UNDER_ROOF_Y, z);
  return floor !== undefined && floor <= topY ? floor : floorsAt(terrain, x, z).find((lower) => lower <= topY);
}

/** On the ground, or on the floor nearest to `y`. Undefined if the column has nowhere to stand. */
export function standingAt(terrain: Terrain, x: number, z: number, y?: number): Point | undefined {
  const floor = y === undefined ? groundAt(terrain, x, z) : floorNearest(terrain, x, y, z);
  return floor === undefined ? undefined : feetIn([x, floor, z]);
}

/** A floor that is farther than this from a slice belongs to another, unless the slice looks straight down on it. */
const SAME_FLOOR_BLOCKS = 3;
/** How many columns are tried to each side. */
const MOST_TRIES = 4;

function floorInView(terrain: Terrain, x: number, y: number, z: number): number | undefined {
  const floors = floorsAt(terrain, x, z);
  const below = floors.find((floor) => floor <= y + 1);
  let openY = y + 1;
  while (below !== undefined && openY >= below && !carries(terrain, x, openY, z)) openY--;
  return below !== undefined && openY < below
    ? below
    : floors.findLast((floor) => Math.abs(floor - y) <= SAME_FLOOR_BLOCKS);
}

/** The nearest spot within `reach`, on a floor shown by a slice through the head of someone in this cell. */
export function standingInView(terrain: Terrain, [x, y, z]: Point, reach: number): Point | undefined {
  const stride = Math.max(1, Math.ceil(reach / MOST_TRIES));
  for (let ring = 0; ring <= reach; ring += stride) {
    for (let dx = -ring; dx <= ring; dx += stride) {
      for (let dz = -ring; dz <= ring; dz += Math.abs(dx) === ring ? stride : 2 * ring) {
        const floor = floorInView(terrain, x + dx, y, z + dz);
        if (floor !== undefined) return feetIn([x + dx, floor, z + dz]);
      }
    }
  }
  return undefined;
}
