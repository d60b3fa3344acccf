import type { SceneBlock } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { SheetValues } from '../sheets/readout.ts';
import { countsOf, sumOf, tally, type Census } from './census.ts';

// The mod's own directions are not known, so these are spread evenly, and scores come out near its own, not equal.

const RAY_COUNT = 200;
const RANGE_BLOCKS = 100;
const WALL_BLOCKS = 2;
const SCORES = { escape: 780, openAir: 60, hiddenOpenAir: 5, escapeBehindWall: 7 };
const OUTDOORS_ABOVE = 10_000;
const NEAR_SURFACE_ABOVE = 10;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Sideways first, which is how the flood spreads. */
export const SIDES: readonly Point[] = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 0, 1],
  [0, 0, -1],
  [0, 1, 0],
  [0, -1, 0],
];

const DIRECTIONS = Array.from({ length: RAY_COUNT }, (_, index): Point => {
  const y = 1 - (2 * index + 1) / RAY_COUNT;
  const radius = Math.sqrt(1 - y * y);
  return [radius * Math.cos(index * GOLDEN_ANGLE), y, radius * Math.sin(index * GOLDEN_ANGLE)];
});

export const moved = ([x, y, z]: Point, [dx, dy, dz]: Point, steps = 1): Point => [
  x + dx * steps,
  y + dy * steps,
  z + dz * steps,
];

/** Both scans see through leaves, and through whatever can be walked through. */
export const isWall = ({ kind }: SceneBlock): boolean => !['air', 'plant', 'leaves', 'liquid'].includes(kind);
export const isOpenAir = (scene: Scene, cell: Point): boolean =>
  scene.blockAt(...cell).isAir && scene.isOpenAt(...cell);

interface Landing {
  readonly cell: Point;
  readonly distance: number;
}

/** Walks from the middle of the head through every cell on the way, and ignores those nearer than `from`. */
function landingOf(scene: Scene, direction: Point, from = 0): Landing | undefined {
  const cell: [number, number, number] = [...scene.eyeCell];
  const stride = (axis: 0 | 1 | 2): number => 1 / Math.abs(direction[axis]);
  const crossings: [number, number, number] = [stride(0) / 2, stride(1) / 2, stride(2) / 2];
  for (;;) {
    const distance = Math.min(...crossings);
    if (distance > RANGE_BLOCKS) return undefined;
    const axis = crossings.indexOf(distance) as 0 | 1 | 2;
    cell[axis] += Math.sign(direction[axis]);
    crossings[axis] += stride(axis);
    const block = scene.blockAt(...cell);
    if (distance >= from && (isWall(block) || block.fluid)) return { cell, distance };
  }
}

class RayScan {
  score = 0;
  indirectScore = 0;
  spaciousness = 0;
  readonly above: Census = new Map();
  readonly below: Census = new Map();
  readonly weighted: Census = new Map();
  private readonly seen = new Set<string>();

  constructor(private readonly scene: Scene) {}

  cast(direction: Point): void {
    const landing = landingOf(this.scene, direction);
    const canEscape = direction[1] > 0 && this.scene.terrain.hasSky;
    this.spaciousness += (landing?.distance ?? RANGE_BLOCKS) ** 2;
    if (!landing) return void (this.score += canEscape ? SCORES.escape : 0);
    if (this.survey(landing.cell, direction)) return;
    const behind = landingOf(this.scene, direction, landing.distance + WALL_BLOCKS);
    if (behind) this.indirectScore += SIDES.filter((side) => isOpenAir(this.scene, moved(behind.cell, side))).length;
    else if (canEscape) this.indirectScore += SCORES.escapeBehindWall;
  }

  /** Counts the blocks around a landing and scores the open air among them. True if some is on this side of it. */
  private survey(centre: Point, direction: Point): boolean {
    let seesSky = false;
    this.count(centre);
    for (const side of SIDES) {
      let isHidden = side[0] * direction[0] + side[1] * direction[1] + side[2] * direction[2] > 0;
      for (const cell of [moved(centre, side), moved(centre, side, 2)]) {
        const isOpen = isOpenAir(this.scene, cell);
        if (this.count(cell) && isOpen) this.score += isHidden ? SCORES.hiddenOpenAir : SCORES.openAir;
        seesSky ||= isOpen && !isHidden;
        isHidden ||= isWall(this.scene.blockAt(...cell));
      }
    }
    return seesSky;
  }

  /** False for a cell that was counted before. */
  private count(cell: Point): boolean {
    if (this.seen.has(cell.join())) return false;
    this.seen.add(cell.join());
    const { id } = this.scene.blockAt(...cell);
    const [dx, dy, dz] = moved(cell, this.scene.eyeCell, -1);
    tally(dy >= 0 ? this.above : this.below, id);
    tally(this.weighted, id, Math.floor(1000 / (1 + dx * dx + dy * dy + dz * dz)));
    return true;
  }
}

export function raySheetsOf(scene: Scene): { readonly sheets: SheetValues; readonly isNearSurface: boolean } {
  const scan = new RayScan(scene);
  for (const direction of DIRECTIONS) scan.cast(direction);
  const isNearSurface = scan.indirectScore > NEAR_SURFACE_ABOVE;
  const sheets = {
    scan_raycast: {
      ...countsOf(sumOf(scan.above, scan.below)),
      '.is_outdoors': scan.score > OUTDOORS_ABOVE,
      '.__score': scan.score,
      '.__indirect_score': scan.indirectScore,
      '._is_near_surface_own': isNearSurface,
      '.spaciousness': scan.spaciousness,
    },
    scan_raycast_w: countsOf(scan.weighted),
    scan_raycast_above: countsOf(scan.above),
    scan_raycast_below: countsOf(scan.below),
  };
  return { sheets, isNearSurface };
}
