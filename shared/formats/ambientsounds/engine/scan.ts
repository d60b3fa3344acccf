import { memoize } from '../../../memoize.ts';
import { matchesBlock, parseBlockEntry } from '../block-entry.ts';
import type { FeatureValue } from '../fields/feature.ts';
import type { Engine } from '../model.ts';
import type { CountedBlock, Readings } from '../readings/section.ts';
import { volumeOf, type Scale, type SensedBiome, type SlowSenses } from './senses.ts';

const blockGroupsOf = memoize(
  ({ blockGroups, version }: Engine) =>
    new Map(blockGroups.map(({ name, value }) => [name, value.map((entry) => parseBlockEntry(entry, version))])),
);

const sumOf = (figures: readonly number[]): number => figures.reduce((sum, figure) => sum + figure, 0);

/** With nothing scanned a share is NaN, which fails both comparisons, as it does in the mod. */
function ramp(figure: number, low: number | undefined, high: number | undefined): number {
  if (low !== undefined && figure < low) return 0;
  if (high === undefined || figure > high) return 1;
  return (figure - (low ?? 0)) / (high - (low ?? 0));
}

/** The strength of every feature that the engine defines, by its own block groups. */
export function featuresFromBlocks(engine: Engine, blocks: readonly CountedBlock[]): Map<string, number> {
  const total = sumOf(blocks.map(({ count }) => count));
  const counts = new Map<string, number>();
  for (const [name, entries] of blockGroupsOf(engine)) {
    const members = blocks.filter((block) => entries.some((entry) => matchesBlock(entry, block)));
    counts.set(name, sumOf(members.map(({ count }) => count)));
  }

  function strengthOf(feature: FeatureValue): number {
    if (feature.not?.some((part) => strengthOf(part) > 0)) return 0;
    const groupCounts = (feature.groups ?? []).flatMap((group) => counts.get(group) ?? []);
    const share = sumOf(groupCounts.map((count) => count / total));
    const factors = [
      ramp(share, feature['low-weight'], feature['high-weight']),
      ramp(sumOf(groupCounts), feature['low-count'], feature['high-count']),
      ...(feature.and ?? []).map(strengthOf),
      feature.or ? Math.max(0, ...feature.or.map(strengthOf)) : 1,
    ];
    return factors.reduce((product, factor) => product * factor);
  }

  const features = new Map<string, number>();
  for (const { name, value } of engine.features) {
    const strength = strengthOf(value);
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
