import { oldBlockOf } from '#shared/minecraft/old-blocks.ts';
import type { SceneBlock } from '#shared/world/scene/block.ts';
import type { SheetValues } from '../sheets/readout.ts';

/** How many there are of each block, by its id of today. Counts may be fractions. */
export type Census = Map<string, number>;

/** A box around the head: offsets run from `-half` to `half - 1`. */
export interface ScanBox {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

export const SMALL_BOX: ScanBox = { halfWidth: 8, halfHeight: 4 };
export const LARGE_BOX: ScanBox = { halfWidth: 32, halfHeight: 16 };
const WORLD_HEIGHT = 256;

export function tally(census: Census, id: string, count = 1): void {
  census.set(id, (census.get(id) ?? 0) + count);
}

/** A block of an old save has the very name and metadata that the mod would see. */
export function censusIdOf({ id, currentId, variant, properties }: SceneBlock): string {
  if (variant !== undefined) return `${id}^${variant}`;
  return properties.lit === 'true' ? currentId.replace(/:(furnace|redstone_lamp|redstone_ore)$/, ':lit_$1') : currentId;
}

/** Unexplored land counts for nothing. */
export function tallyBlock(census: Census, block: SceneBlock, count = 1): void {
  if (!block.isUnexplored) tally(census, censusIdOf(block), count);
}

export function sumOf(...parts: readonly Census[]): Census {
  const sum: Census = new Map();
  for (const part of parts) for (const [id, count] of part) tally(sum, id, count);
  return sum;
}

/** The layers of a box, shifted to stay inside the old world's height, unless the head is outside it (newer games). */
function layersOf({ halfHeight }: ScanBox, headY: number): number[] {
  const isInside = headY >= 0 && headY < WORLD_HEIGHT;
  const lowest = headY - halfHeight;
  const first = isInside ? Math.max(0, Math.min(lowest, WORLD_HEIGHT - 2 * halfHeight)) : lowest;
  return Array.from({ length: 2 * halfHeight }, (_, layer) => first + layer);
}

/** Each block under its old name, and again under `name^metadata`. */
export function countsOf(census: Census): Record<string, number> {
  const counts: Census = new Map();
  for (const [id, count] of census) {
    const { name, metadata } = oldBlockOf(id);
    tally(counts, name, count);
    tally(counts, `${name}^${metadata}`, count);
  }
  return Object.fromEntries(Array.from(counts, ([index, count]) => [index, Math.round(count)]));
}

export function perThousandOf(census: Census): Record<string, number> {
  const total = Math.max(1, Math.round([...census.values()].reduce((sum, count) => sum + count, 0)));
  return Object.fromEntries(
    Object.entries(countsOf(census)).map(([index, count]) => [index, Math.ceil((1000 * count) / total)]),
  );
}

/** Both box scans, given a way to count one layer of a box. */
export function boxSheetsOf(headY: number, countLayer: (box: ScanBox, y: number) => Census): SheetValues {
  const count = (box: ScanBox, takes = (_y: number): boolean => true): Census =>
    sumOf(...layersOf(box, headY).flatMap((y) => (takes(y) ? [countLayer(box, y)] : [])));
  const small = count(SMALL_BOX);
  const above = count(LARGE_BOX, (y) => y >= headY);
  const below = count(LARGE_BOX, (y) => y < headY);
  const large = sumOf(above, below);
  return {
    scan_small: countsOf(small),
    scan_small_p1k: perThousandOf(small),
    scan_large: countsOf(large),
    scan_large_p1k: perThousandOf(large),
    scan_large_above: countsOf(above),
    scan_large_below: countsOf(below),
  };
}
