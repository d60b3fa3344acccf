import { mergeLayers, type Layer } from '#shared/format-kit/reading-layers.ts';
import { DEFAULT_BIOME, type Readings } from './section.ts';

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

export function resolveReadings(layers: readonly Layer<Readings>[]): Readings {
  const given = mergeLayers(DEFAULTS, layers);
  const { dimensionName } = given;
  return {
    dimensionConstant: DIMENSION_CONSTANTS.get(dimensionName) ?? dimensionName.toLowerCase().replaceAll(' ', '_'),
    overallRaining: given.raining || given.snowing,
    minHeight: Math.floor(given.averageHeight),
    maxHeight: Math.ceil(given.averageHeight),
    ...given,
  };
}
