import type { ReadingSource } from '#shared/world/reading.ts';
import { DEFAULT_BIOME, type Readings } from './section.ts';

/** Some readings and where they come from. Later layers win, key by key. */
export interface Layer {
  readonly source: ReadingSource;
  readonly values: Partial<Readings>;
}

const DEFAULTS: Omit<Readings, 'dimensionConstant' | 'overallRaining' | 'minHeight' | 'maxHeight'> = {
  minecraft: '1.12',
  dimensionId: 0,
  dimensionName: 'overworld',
  night: false,
  raining: false,
  storming: false,
  snowing: false,
  y: 64,
  averageHeight: 63,
  underwater: 0,
  light: 15,
  outside: 1,
  materials: [],
  biomes: [DEFAULT_BIOME],
};

export const DIMENSION_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['overworld', 'OVERWORLD'],
  ['the_nether', 'NETHER'],
  ['the_end', 'THE_END'],
]);

export function resolveReadings(layers: readonly Layer[]): Readings {
  const given: typeof DEFAULTS & Partial<Readings> = { ...DEFAULTS };
  for (const { values } of layers)
    Object.assign(given, Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)));
  const { dimensionName } = given;
  return {
    dimensionConstant: DIMENSION_CONSTANTS.get(dimensionName) ?? dimensionName.toLowerCase().replaceAll(' ', '_'),
    overallRaining: given.raining || given.snowing,
    minHeight: Math.floor(given.averageHeight),
    maxHeight: Math.ceil(given.averageHeight),
    ...given,
  };
}

/** The highest layer that sets any of these keys. */
export function sourceOf(layers: readonly Layer[], ...keys: (keyof Readings)[]): ReadingSource {
  return layers.findLast(({ values }) => keys.some((key) => values[key] !== undefined))?.source ?? 'default';
}
