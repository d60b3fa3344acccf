import { AXES, contains, pointOf, withCoordinate, type Axis, type Bounds } from '#shared/world/scene/bounds.ts';
import type { Picture } from './picture.ts';
import { drawnSizeOf, type Hit, type Plane, type Ray } from './surface.ts';

const leastAxis = (values: readonly number[]): Axis => values.indexOf(Math.min(...values)) as Axis;

/** Follows a ray from cell to cell through what is left after the cut, up to the first that shows. */
export function castRay(
  picture: Picture,
  { bounds, cut }: { bounds: Bounds; cut: Plane | undefined },
  { from, towards }: Ray,
  seesAir: boolean,
): Hit | undefined {
  const travelTo = (axis: Axis, edge: number): number => (edge - from[axis]) / (towards[axis] || 1e-12);
  const entries = pointOf((axis) => Math.min(travelTo(axis, bounds.low[axis]), travelTo(axis, bounds.high[axis] + 1)));
  let axis = leastAxis(entries.map((travel) => -travel));
  let cell = pointOf((along) => Math.floor(from[along] + towards[along] * (entries[axis] + 1e-6)));
  const isThroughCut = axis === cut?.axis && cell[axis] === cut.at;
  let atCut: Hit | undefined;
  for (let isFirst = true; contains(bounds, ...cell); isFirst = false) {
    const facing = towards[axis] > 0 ? -1 : 1;
    const isOnCut = isFirst && isThroughCut;
    const hit: Hit = { cell, axis, facing, spot: isOnCut ? cell : withCoordinate(cell, axis, cell[axis] + facing) };
    if (drawnSizeOf(picture.scene.blockAt(...cell)) > 0 || (seesAir && isOnCut && picture.isReached(cell))) return hit;
    if (isOnCut) atCut = hit;
    axis = leastAxis(AXES.map((along) => travelTo(along, cell[along] + (towards[along] < 0 ? 0 : 1))));
    cell = withCoordinate(cell, axis, cell[axis] + (towards[axis] < 0 ? -1 : 1));
  }
  return atCut;
}
