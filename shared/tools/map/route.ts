import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { Terrain } from '#shared/world/scene/terrain.ts';
import { standingAt } from '#shared/world/scene/walking.ts';

/** A player's pace. */
const BLOCKS_PER_SECOND = 4.3;
const LONGEST_ROUTE_BLOCKS = 5000;
/** A straight line between two stops may pass this far over the floor, and hardly under it. */
const LEEWAY_BLOCKS = { over: 2, under: 0.5 };

export interface RouteStop {
  readonly atSeconds: number;
  readonly feet: Point;
}

type Column = readonly [x: number, z: number];

interface Step {
  readonly blocks: number;
  readonly feet: Point;
}

function followsFloor(steps: readonly Step[]): boolean {
  const [first, last] = [steps[0], steps.at(-1)] as [Step, Step];
  return steps.every(({ blocks, feet }) => {
    const share = (blocks - first.blocks) / (last.blocks - first.blocks);
    const over = first.feet[1] + (last.feet[1] - first.feet[1]) * share - feet[1];
    return over <= LEEWAY_BLOCKS.over && over >= -LEEWAY_BLOCKS.under;
  });
}

/**
 * A walk from corner to corner, with no more stops than it takes to follow the ground. From `floorY` it goes on along
 * whichever floor is nearest to the last.
 */
export function* routeThrough(terrain: Terrain, corners: readonly Column[], floorY?: number): Work<RouteStop[]> {
  const legs = corners.slice(1).map((to, index) => ({ from: corners[index] as Column, to }));
  const lengthOf = ({ from, to }: (typeof legs)[number]): number => Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (legs.reduce((sum, leg) => sum + lengthOf(leg), 0) > LONGEST_ROUTE_BLOCKS)
    throw new InputError(`The route is too long. The limit is ${LONGEST_ROUTE_BLOCKS.toLocaleString('en')} blocks.`);
  const stops: Step[] = [];
  let [walkedBlocks, lastY] = [0, floorY];
  for (const leg of legs) {
    const stepCount = Math.floor(lengthOf(leg));
    let since = stops.slice(-1);
    for (let step = stops.length > 0 ? 1 : 0; step <= stepCount; step++) {
      const share = step / Math.max(1, stepCount);
      const along = (axis: 0 | 1): number => Math.round(leg.from[axis] + (leg.to[axis] - leg.from[axis]) * share);
      const feet = standingAt(terrain, along(0), along(1), lastY);
      yield;
      if (!feet) continue;
      if (lastY !== undefined) lastY = feet[1];
      const here = { blocks: walkedBlocks + lengthOf(leg) * share, feet };
      if (stops.length === 0) stops.push(here);
      else if (since.length > 1 && !followsFloor([...since, here])) stops.push(...(since = since.slice(-1)));
      since.push(here);
    }
    if (since.length > 1) stops.push(since.at(-1) as Step);
    walkedBlocks += lengthOf(leg);
  }
  const [first] = stops;
  if (!first || stops.length < 2) throw new InputError('There is nowhere to walk along that route.');
  return stops.map(({ blocks, feet }) => ({
    atSeconds: roundTo((blocks - first.blocks) / BLOCKS_PER_SECOND, 1),
    feet,
  }));
}
