import { respelling } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { checkPlaysEverywhere } from '../../ambientsounds/check/everywhere.ts';
import { dimensionPattern } from '../../ambientsounds/patterns.ts';
import { isCatchAll, type Engine3, type Region } from '../version-3/load.ts';
import { withVariants, type Condition, type DimensionValue } from '../version-3/values.ts';
import { checkCycles, checkHiddenDimensions, invalidPattern, type Link } from './common.ts';
import { checkCondition } from './condition-3.ts';

const matchesEveryWorld = (entry: DimensionValue): boolean =>
  isCatchAll(entry) && !entry['bad-dimension-ids']?.length && !entry['bad-dimension-names']?.length;

/** The conditions that the mod can reach: `always` skips the variants. */
function testedWithin(condition: Condition): Condition[] {
  return condition.always === undefined ? [condition, ...(condition.variants ?? []).flatMap(testedWithin)] : [];
}

function* checkRegionNames(condition: Condition, { regionsByName }: Engine3): Generator<Problem> {
  const isUsable = (name: string): boolean => regionsByName.has(name) && regionsByName.get(name)?.value !== condition;
  for (const key of ['regions', 'bad-regions'] as const) {
    const names = condition[key] ?? [];
    const neverFits = key === 'regions' && condition.always === undefined && !names.some(isUsable);
    const [report, effect] = neverFits ? [error, 'this never plays'] : [warning, 'the game ignores the name'];
    for (const [index, name] of names.entries()) {
      const [location, region] = [locationOf(names, index), regionsByName.get(name)];
      if (!region) {
        const { question = 'Add that region, or pick another.', fix } = respelling(
          location,
          name,
          regionsByName.keys(),
        );
        yield report('unknown-region', location, `There is no region "${name}", so ${effect}. ${question}`, fix);
      } else if (region.value === condition) {
        yield report('region-names-itself', location, `A region cannot name itself, so ${effect}. Remove it.`);
      } else if (key === 'bad-regions' && region.sounds.length === 0) {
        const message = `"${name}" has no sounds, so it never counts as playing and blocks nothing. Give it a sound, or test its conditions here.`;
        yield warning('bad-region-without-sounds', location, message);
      }
    }
  }
}

function linksOf({ name: from, value }: Region): Link[] {
  return testedWithin(value).flatMap((condition) => {
    const names = condition.regions ?? [];
    const links = names.map((to, index) => ({ from, to, location: locationOf(names, index) }));
    return links.filter(({ to }) => condition !== value || to !== from);
  });
}

function* checkDimension(entry: DimensionValue): Generator<Problem> {
  for (const patterns of [entry['dimension-names'] ?? [], entry['bad-dimension-names'] ?? []]) {
    for (const [index, pattern] of patterns.entries()) {
      const regex = dimensionPattern(pattern);
      if ('error' in regex) yield invalidPattern(locationOf(patterns, index), pattern, regex.error);
    }
  }
  for (const key of (['rain', 'storm', 'night'] as const).filter((override) => isWritten(entry, override))) {
    const message = `Only the biome selector sees "${key}". Regions and sounds still use the real weather and time.`;
    yield warning('override-misses-regions', keyLocationOf(entry, key), message);
  }
  const selector = entry['biome-selector'];
  for (const condition of selector ? testedWithin(selector) : []) {
    for (const key of ['biomes', 'bad-biomes', 'special-biomes'].filter((name) => isWritten(condition, name))) {
      const message = `The biome selector runs before any biome is known, so "${key}" crashes the game. Test biomes in a region.`;
      yield error('biome-in-selector', keyLocationOf(condition, key), message);
    }
  }
}

function* checkDimensions({ dimensions, reading }: Engine3): Generator<Problem> {
  for (const entry of dimensions) yield* checkDimension(entry);
  const index = dimensions.findIndex(matchesEveryWorld);
  if (index >= 0) yield* checkHiddenDimensions(dimensions[index]?.name ?? '', dimensions.slice(index + 1));
  else if (reading.value?.dimensions && !dimensions.some(isCatchAll)) {
    const message = 'In a world that no entry matches, nothing is heard. Add a last entry that has only a name.';
    yield warning('no-catch-all-dimension', keyLocationOf(reading.value, 'dimensions'), message);
  }
}

function* checkName({ value, dimension, sounds }: Region): Generator<Problem> {
  if (value.name !== undefined) return;
  const unnamed = (effect: string): string => `This region has no "name", so ${effect}. Give it one.`;
  if (!dimension) yield error('unnamed-region', locationOf(value), unnamed('the game skips it'));
  else if (sounds.length > 0)
    yield error('unnamed-region', locationOf(value), unnamed('the game crashes when it plays'));
  else yield warning('unnamed-region', locationOf(value), unnamed('nothing can use it'));
}

export function* checkEngine3(engine: Engine3): Generator<Problem> {
  const { regions, dimensions, game, reading } = engine;
  yield* checkDimensions(engine);
  yield* checkCycles(regions.flatMap(linksOf));
  for (const region of regions) yield* checkName(region);
  for (const { name, value, sounds } of regions.filter(({ dimension }) => !dimension))
    yield* checkPlaysEverywhere(
      name,
      value,
      sounds.map((sound) => [sound.value]),
    );
  const selectors = dimensions.flatMap((entry) => entry['biome-selector'] ?? []);
  for (const condition of [...regions.map(({ value }) => value), ...selectors].flatMap(withVariants)) {
    yield* checkCondition(condition, 'region', game);
    yield* checkRegionNames(condition, engine);
  }
  for (const { value } of regions.flatMap(({ sounds }) => sounds))
    for (const condition of withVariants(value)) yield* checkCondition(condition, 'sound', game);
  for (const key of ['biome-scan-distance', 'biome-scan-count'] as const) {
    if (reading.value?.[key] !== 0) continue;
    yield error('biome-scan-empty', locationOf(reading.value, key), `With "${key}" at 0, no biome is ever heard.`);
  }
}
