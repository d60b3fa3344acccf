import { memoize } from '#shared/basics/memoize.ts';
import { matchesBlock, parseBlockEntry, type Block } from '../block-entry.ts';
import type { FeatureValue } from '../fields/feature.ts';
import type { Engine } from '../model.ts';
import type { Readings } from '../readings/section.ts';
import { volumeOf, type Scale, type SensedBiome, type SlowSenses } from './senses.ts';

const blockGroupsOf = memoize(
  ({ blockGroups, version, hasMaterials }: Engine) =>
    new Map(
      blockGroups.map(({ name, value }) => [name, value.map((entry) => parseBlockEntry(entry, version, hasMaterials))]),
    ),
);

const sumOf = (figures: readonly number[]): number => figures.reduce((sum, figure) => sum + figure, 0);

/** With nothing scanned a share is NaN, which fails every comparison, as it does in the mod. */
function ramp(figure: number, low: number | undefined, high: number | undefined): number {
  if (high === undefined || figure > high) return 1;
  return (figure - (low ?? 0)) / (high - (low ?? 0));
}

type WeighedBlock = Block & { readonly count: number };

export const totalCountOf = (blocks: readonly WeighedBlock[]): number => sumOf(blocks.map(({ count }) => count));

/** The weighted count of each of the engine's block groups. */
export function countBlockGroups(engine: Engine, blocks: readonly WeighedBlock[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [name, entries] of blockGroupsOf(engine)) {
    counts.set(name, totalCountOf(blocks.filter((block) => entries.some((entry) => matchesBlock(entry, block)))));
  }
  return counts;
}

/** What a feature, or a part of one, makes of the blocks. */
export interface Measure {
  readonly count: number;
  readonly share: number;
  readonly strength: number;
}

export function measurerOf(engine: Engine, blocks: readonly WeighedBlock[]): (feature: FeatureValue) => Measure {
  const total = totalCountOf(blocks);
  const counts = countBlockGroups(engine, blocks);
  const strengthOf = (part: FeatureValue): number => measure(part).strength;

  function measure(feature: FeatureValue): Measure {
    const groupCounts = (feature.groups ?? []).flatMap((group) => counts.get(group) ?? []);
    const [count, share] = [sumOf(groupCounts), sumOf(groupCounts.map((groupCount) => groupCount / total))];
    const isTooLow = share < (feature['low-weight'] ?? -Infinity) || count < (feature['low-count'] ?? -Infinity);
    if (isTooLow || feature.not?.some((part) => strengthOf(part) > 0)) return { count, share, strength: 0 };
    const factors = [
      ramp(share, feature['low-weight'], feature['high-weight']),
      ramp(count, feature['low-count'], feature['high-count']),
      ...(feature.and ?? []).map(strengthOf),
      feature.or ? Math.max(0, ...feature.or.map(strengthOf)) : 1,
    ];
    return { count, share, strength: factors.reduce((product, factor) => product * factor) };
  }
  return measure;
}

/** The strength of every feature that the engine defines, by its own block groups. */
export function featuresFromBlocks(engine: Engine, blocks: readonly WeighedBlock[]): Map<string, number> {
  const measure = measurerOf(engine, blocks);
  const features = new Map<string, number>();
  for (const { name, value } of engine.features) {
    const { strength } = measure(value);
    // Version 5 adds up features that share a name.
    features.set(name, (features.get(name) ?? 0) + (strength > 0 ? strength : 0));
  }
  return features;
}

const featuresByReadings = memoize((engine: Engine) =>
  memoize(({ blocks, features }: Readings): ReadonlyMap<string, number> => {
    return new Map([...(blocks ? featuresFromBlocks(engine, blocks) : []), ...Object.entries(features)]);
  }),
);

function senseBiomes({ settings }: Engine, readings: Readings, selector: Scale): SensedBiome[] {
  if (volumeOf(selector) === 0) return [];
  const radius = 2 * settings['biome-scan-distance'] * settings['biome-scan-count'];
  const biomes = readings.biomes.map((biome) => ({
    biome,
    identity: `${biome.id} ${biome.tags.join(' ')}`,
    fit: Math.fround((1 - biome.distance ** 2 / radius ** 2) * selector.fit),
    setting: selector.setting,
  }));
  return biomes.sort((a, b) => volumeOf(b) - volumeOf(a));
}

/** `biomeSelector` is the latest outcome of the dimension's `biome-selector`. */
export function scanSurroundings(engine: Engine, readings: Readings, biomeSelector: Scale): SlowSenses {
  const biomes = senseBiomes(engine, readings, biomeSelector);
  const rainy = readings.worldRaining ? biomes.filter(({ biome }) => biome.precipitation === 'rain') : [];
  return {
    readings,
    features: featuresByReadings(engine)(readings),
    biomes,
    rainVolume: Math.max(0, ...rainy.map(volumeOf)),
  };
}
