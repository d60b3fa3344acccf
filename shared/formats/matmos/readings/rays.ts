import type { SceneBlock } from '#shared/world/scene/block.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { SheetValues } from '../sheets/readout.ts';
import { countsOf, sumOf, tallyBlock, type Census } from './census.ts';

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

export const moved = (from: Point, step: Point, steps = 1): Point => [
  from[0] + step[0] * steps,
  from[1] + step[1] * steps,
  from[2] + step[2] * steps,
];

/** Both scans see through leaves, and through whatever can be walked through. */
export const isWall = ({ kind }: SceneBlock): boolean =>
  kind !== 'air' && kind !== 'plant' && kind !== 'leaves' && kind !== 'liquid';

/** Tells apart the cells within 512 blocks of the head. */
export const keyOfCell = ([x, y, z]: Point): number => ((x & 1023) << 20) | ((y & 1023) << 10) | (z & 1023);

export const isOpenAir = (scene: Scene, cell: Point): boolean =>
  scene.isOpenAt(cell[0], cell[1], cell[2]) && scene.blockAt(cell[0], cell[1], cell[2]).isAir;

interface Landing {
  readonly cell: Point;
  readonly distance: number;
}

/** Walks from the middle of the head through every cell on the way, and ignores those nearer than `from`. */
function landingOf(scene: Scene, direction: Point, from = 0): Landing | undefined {
  const { terrain } = scene;
  let [x, y, z] = scene.eyeCell;
  const [strideX, strideY, strideZ] = [
    1 / Math.abs(direction[0]),
    1 / Math.abs(direction[1]),
    1 / Math.abs(direction[2]),
  ];
  let [nextX, nextY, nextZ] = [strideX / 2, strideY / 2, strideZ / 2];
  for (;;) {
    const distance = Math.min(nextX, nextY, nextZ);
    if (distance > RANGE_BLOCKS) return undefined;
    if (distance === nextX) {
      x += Math.sign(direction[0]);
      nextX += strideX;
    } else if (distance === nextY) {
      y += Math.sign(direction[1]);
      nextY += strideY;
    } else {
      z += Math.sign(direction[2]);
      nextZ += strideZ;
    }
    if (distance < from) continue;
    const block = terrain.blockAt(x, y, z);
    if (isWall(block) || block.fluid) return { cell: [x, y, z], distance };
  }
}

class RayScan {
  score = 0;
  indirectScore = 0;
  spaciousness = 0;
  readonly above: Census = new Map();
  readonly below: Census = new Map();
  readonly weighted: Census = new Map();
  private readonly seen = new Set<number>();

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
    if (this.seen.has(keyOfCell(cell))) return false;
    this.seen.add(keyOfCell(cell));
    const block = this.scene.blockAt(...cell);
    const [dx, dy, dz] = moved(cell, this.scene.eyeCell, -1);
    tallyBlock(dy >= 0 ? this.above : this.below, block);
    tallyBlock(this.weighted, block, Math.floor(1000 / (1 + dx * dx + dy * dy + dz * dz)));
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
