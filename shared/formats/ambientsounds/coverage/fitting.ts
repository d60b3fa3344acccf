import { roundTo } from '#shared/basics/numbers.ts';
import { BIOME_IDS, END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { CompiledDimension, Program } from '../engine/compile.ts';
import { isNightAt } from '../engine/senses.ts';
import type { Condition } from '../fields/conditions.ts';
import type { EntityTest } from '../fields/entity.ts';
import type { Version } from '../names.ts';
import { biomePattern, matchesBiome, type TaggedBiome } from '../patterns.ts';
import { rangeValue, type Range } from '../range.ts';
import { nearbyBiomeOf } from '../readings/nearby-biome.ts';
import type { Entity, NearbyBiome } from '../readings/section.ts';
import { timeFunction } from '../time-curve.ts';
import { boundsOf, tellingHours, timeCurvesOf } from './contradictions.ts';

// Values that suit some conditions. They are guesses, which the search tries.

const MOST_ENTITIES = 64;

function bestOf(candidates: readonly number[], score: (value: number) => number, near: number): number {
  const nearestFirst = candidates.filter(Number.isFinite).sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return nearestFirst.reduce(
    (best, value) => (score(value) > score(best) + 1e-9 ? value : best),
    nearestFirst[0] ?? near,
  );
}

/** The value that fits the ranges best, and of those the nearest to `near`. */
export function valueWithin(ranges: readonly Range[], near: number): number {
  const [low, high] = boundsOf(ranges);
  const edges = ranges.flatMap(({ min = NaN, max = NaN, fade = 0 }) => [min + fade, max - fade]);
  // A bound itself can be lost to rounding in the mod's 32-bit numbers.
  const candidates = [...edges, ...edges.flatMap((edge) => [edge - 0.01, edge + 0.01]), (low + high) / 2];
  const score = (value: number): number =>
    ranges.reduce((all, range) => all * (rangeValue(range, Math.fround(value)) || 0), 1);
  return bestOf([near, ...candidates.map((value) => roundTo(value, 4))], score, near);
}

export function hourFor(conditions: readonly Condition[], near: number): number {
  const curves = timeCurvesOf(conditions);
  const functions = curves.map(timeFunction);
  const score = (hour: number): number =>
    [
      ...functions.map((valueAt) => valueAt(hour)),
      ...conditions.map(({ day, night }) => (isNightAt(hour) ? night : day)),
    ].reduce((all, factor) => all * Math.max(0, Math.min(1, factor)), 1);
  return bestOf([near, 0, 5.9, 6.1, 12, 17.9, 18.1, ...tellingHours(curves.flat())], score, near);
}

/** An id that a pattern written as plain words would match. */
export function idLike(pattern: string): string {
  const words = (pattern.split('|')[0] ?? '').replaceAll(/\.?\*|[^\w:/.-]/g, '');
  return /^.+:./.test(words) ? words : `${words.endsWith(':') ? `${words}any` : `modded:${words.replace(':', '')}`}`;
}

const nearby = (id: string): NearbyBiome => nearbyBiomeOf(id, 0);

const matcherOf =
  (patterns: readonly string[], version: Version) =>
  (biome: TaggedBiome): boolean =>
    patterns.some((pattern) => matchesBiome(pattern, version, biome));

const badPatternsOf = (conditions: readonly Condition[]): string[] =>
  conditions.flatMap((condition) => condition['bad-biomes'] ?? []);

/** The first of these biomes that fits all the conditions, if they ask for one at all. */
export function fittingBiome<Biome extends TaggedBiome>(
  conditions: readonly Condition[],
  version: Version,
  biomes: readonly Biome[],
): Biome | undefined {
  const tests = conditions.flatMap(({ biomes: patterns }) => (patterns ? matcherOf(patterns, version) : []));
  const isBad = matcherOf(badPatternsOf(conditions), version);
  return tests.length > 0
    ? biomes.find((biome) => tests.every((isWanted) => isWanted(biome)) && !isBad(biome))
    : undefined;
}

/** For each `biomes` among the conditions, a biome that fits it: one of the game's, or else one made up to fit. */
export function biomesFor(conditions: readonly Condition[], version: Version): NearbyBiome[] {
  const isBad = matcherOf(badPatternsOf(conditions), version);
  const needsRain = conditions.some((condition) => condition['overall-raining']);
  const chosen: NearbyBiome[] = [];
  for (const { biomes } of conditions) {
    if (!biomes) continue;
    const madeUp = biomes.map((pattern) =>
      biomePattern(pattern, version).isTag
        ? { ...nearby('modded:biome'), tags: [idLike(pattern)] }
        : nearby(idLike(pattern)),
    );
    const isWanted = matcherOf(biomes, version);
    const fits = (biome: NearbyBiome): boolean =>
      isWanted(biome) && !isBad(biome) && (!needsRain || biome.precipitation === 'rain');
    const biome = [...chosen, ...BIOME_IDS.map(nearby), ...madeUp].find(fits);
    if (biome && !chosen.includes(biome)) chosen.push(biome);
  }
  return chosen;
}

/** The id of a world in which the engine uses this dimension. */
export function worldFor(dimension: CompiledDimension, { dimensions }: Program, present: string): string | undefined {
  const madeUp = (dimension.value['dimension-names'] ?? []).map((pattern) => idLike(pattern.toLowerCase()));
  const ids = [present, OVERWORLD, NETHER, END, ...madeUp, 'modded:world'];
  return ids.find((id) => dimensions.find((candidate) => candidate.matches(id)) === dimension);
}

export function entitiesFor(test: EntityTest): Partial<Entity>[] {
  const within = (range: Range | undefined, near = 0): number => valueWithin(range ? [range] : [], near);
  const [y, z] = [within(test['distance-y']), within(test['distance-z'])];
  const distance = within(test.distance, Math.hypot(within(test['distance-x']), y, z));
  const entity = {
    type: withNamespace(test.type?.[0] ?? (test['bad-type'] ? 'modded:creature' : 'pig')),
    x: within(test['distance-x'], Math.sqrt(Math.max(0, distance ** 2 - y ** 2 - z ** 2))),
    y,
    z,
    ...(test.x_rotation && { xRotation: within(test.x_rotation) }),
    ...(test.y_rotation && { yRotation: within(test.y_rotation) }),
    ...(test.name && { name: test.name[0] }),
    ...(test.tag && { tags: test.tag.slice(0, 1) }),
    ...(test.team && { team: test.team[0] }),
  };
  return Array.from({ length: Math.min(MOST_ENTITIES, Math.ceil(within(test.count, 1))) }, () => entity);
}
