import type { SceneBlock } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { SheetValues } from '../sheets/readout.ts';
import { countsOf, perThousandOf, tallyBlock, type Census } from './census.ts';
import { isOpenAir, isWall, keyOfCell, moved, SIDES } from './rays.ts';

const BUDGET = 80;
const COSTS = { step: 5, thinWall: 10, wall: 30 };
const ENOUGH_SKY = 200;

function costOf(block: SceneBlock): number {
  if (!isWall(block)) return COSTS.step;
  return ['door', 'trapdoor', 'glass', 'pane'].includes(block.kind) ? COSTS.thinWall : COSTS.wall;
}

/** The cells that the flood gets to, cheapest first, each with the budget that is left there. */
function* floodFrom(scene: Scene): Generator<[Point, number]> {
  const fronts = Array.from({ length: BUDGET + 1 }, (): Point[] => []);
  const seen = new Set([keyOfCell(scene.eyeCell)]);
  fronts[BUDGET]?.push(scene.eyeCell);
  for (let left = BUDGET; left > 0; left--) {
    for (const cell of fronts[left] ?? []) {
      yield [cell, left];
      const isInWall = isWall(scene.blockAt(...cell));
      for (const side of SIDES) {
        const next = moved(cell, side);
        if (seen.has(keyOfCell(next))) continue;
        const block = scene.blockAt(next[0], next[1], next[2]);
        if (isInWall && isWall(block)) continue;
        seen.add(keyOfCell(next));
        fronts[left - costOf(block)]?.push(next);
      }
    }
  }
}

/** `isNearBySight` is the verdict of the rays, which the flood's sheet takes over. */
export function floodSheetsOf(scene: Scene, isNearBySight: boolean): SheetValues {
  const visited: Census = new Map();
  const open: Point[] = [];
  let score = 0;
  for (const [cell, left] of floodFrom(scene)) {
    tallyBlock(visited, scene.blockAt(...cell));
    if (!isOpenAir(scene, cell)) continue;
    open.push(cell);
    score += left;
    if (score > ENOUGH_SKY) break;
  }
  const extentAlong = (axis: 0 | 1 | 2): number => {
    const places = open.map((cell) => cell[axis]);
    return open.length > 0 ? Math.max(...places) - Math.min(...places) : 0;
  };
  const [width, height, depth] = [extentAlong(0), extentAlong(1), extentAlong(2)];
  const isNear = score > ENOUGH_SKY && width * depth >= (height * height) / 2;
  return {
    scan_air: {
      ...countsOf(visited),
      '.is_near_surface': isNear || isNearBySight,
      '._is_near_surface_own': isNear,
      '.__score': score,
      '.__width': width,
      '.__height': height,
      '.__depth': depth,
    },
    scan_air_p1k: perThousandOf(visited),
  };
}
