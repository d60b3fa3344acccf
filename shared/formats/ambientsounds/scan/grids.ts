import { memoize } from '#shared/basics/memoize.ts';
import { isGround, type Scene } from '#shared/world/scene/scene.ts';
import type { Column, SceneBiome } from '#shared/world/scene/terrain.ts';
import type { Ground } from '../engine/senses.ts';
import type { Settings } from '../fields/settings.ts';

/** The studio's own limit on a grid's points to each side. The mod's engines have 5 and 3. */
export const MAX_GRID_COUNT = 200;

function forEachPoint(count: number, visit: (i: number, j: number) => void): void {
  const last = Math.min(count, MAX_GRID_COUNT);
  for (let i = -last; i <= last; i++) for (let j = -last; j <= last; j++) visit(i, j);
}

export function scanGround({ terrain, eyeCell: [x, , z] }: Scene, settings: Settings): Ground {
  const spacing = settings['average-height-scan-distance'];
  const heightOf = memoize((column: Column): number => {
    const y = terrain.highestIn(column, isGround);
    return y === undefined || y === terrain.minY ? 0 : y;
  });
  let [sum, count, minHeight, maxHeight] = [0, 0, Infinity, -Infinity];
  forEachPoint(settings['average-height-scan-count'], (i, j) => {
    const column = terrain.columnAt(x + i * spacing, z + j * spacing);
    if (column.isUnexplored) return;
    const height = heightOf(column);
    sum += height;
    count++;
    minHeight = Math.min(minHeight, height);
    maxHeight = Math.max(maxHeight, height);
  });
  return { averageHeight: sum / count, minHeight, maxHeight };
}

export interface FoundBiome extends SceneBiome {
  /** Of its nearest sample, in blocks. */
  readonly distance: number;
  readonly volume: number;
}

const keyOf = memoize(({ precipitation, id }: SceneBiome): string => `${precipitation} ${id}`);

/** Nearest first. A biome that has rain in one part and snow in another is found twice. */
export function scanBiomes(scene: Scene, settings: Settings): FoundBiome[] {
  const [spacing, count] = [settings['biome-scan-distance'], settings['biome-scan-count']];
  const [x, y, z] = scene.eyeCell;
  const found = new Map<string, FoundBiome>();
  forEachPoint(count, (i, j) => {
    if (!scene.isExploredAt(x + i * spacing, z + j * spacing)) return;
    const biome = scene.biomeAt(x + i * spacing, y, z + j * spacing);
    const { id, precipitation } = biome;
    const key = keyOf(biome);
    const squared = (i * i + j * j) * spacing ** 2;
    const distance = Math.sqrt(squared);
    if (distance >= (found.get(key)?.distance ?? Infinity)) return;
    found.set(key, { id, precipitation, distance, volume: 1 - squared / (2 * count * spacing) ** 2 });
  });
  return [...found.values()].sort((a, b) => a.distance - b.distance);
}
