import { respelling } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { parseBlockEntry } from '../block-entry.ts';
import { isSelectorKey } from '../fields/dimension.ts';
import { BOUND_KEYS, partsOfFeature } from '../fields/feature.ts';
import type { Dimension, Engine } from '../model.ts';
import { dimensionPattern } from '../patterns.ts';
import { checkFadeRates } from './conditions.ts';
import type { Site } from './sites.ts';

export function* checkSettings({ settings, features }: Engine): Generator<Problem> {
  for (const key of ['environment-tick-time', 'sound-tick-time'] as const) {
    if (settings[key] === 0)
      yield error(
        'zero-tick-time',
        locationOf(settings, key),
        `The game divides by "${key}", and crashes on 0. Use 1 or more.`,
      );
  }
  yield* checkFadeRates(settings);
  if (settings.name !== undefined && features.length > 0 && !settings['air-pocket-groups']?.length) {
    const message =
      'Without "air-pocket-groups" every block counts for 0, so no feature is ever found. Add a ring, such as distance 10 and weight 1.';
    yield warning('no-air-pocket-groups', locationOf(settings, 'air-pocket-groups'), message);
  }
}

export function* checkBlocks({ settings, blockGroups, features, version, hasMaterials }: Engine): Generator<Problem> {
  for (const entries of [settings.solids ?? [], ...blockGroups.map(({ value }) => value)]) {
    for (const [index, entry] of entries.entries()) {
      const { defect } = parseBlockEntry(entry, version, hasMaterials);
      const location = locationOf(entries, index);
      if (defect?.effect === 'dropped')
        yield error('malformed-block', location, `${defect.message} The game drops this entry.`);
      if (defect?.effect === 'matches-all')
        yield warning('filter-matches-all', location, `${defect.message} The game lets every block pass it.`);
    }
  }
  for (const part of features.flatMap(({ value }) => partsOfFeature(value))) {
    const bound = BOUND_KEYS.find((key) => part[key] !== undefined);
    if (bound === undefined || part.groups) continue;
    const message = `"${bound}" has no "groups" to count. The game’s scan stops, and features, light and air stop changing. Add "groups".`;
    yield error('feature-without-groups', keyLocationOf(part, bound), message);
  }
}

export function* checkCategoryParents({ categories }: Engine): Generator<Problem> {
  const parents = new Map(categories.map(({ name, value }) => [name, value.parent?.trim() ? value.parent : undefined]));
  for (const { name, value } of categories) {
    const parent = parents.get(name);
    if (parent === undefined || parent === name) continue;
    const location = locationOf(value, 'parent');
    const ancestors = new Set([parent]);
    for (const ancestor of ancestors) ancestors.add(parents.get(ancestor) ?? ancestor);
    if (!parents.has(parent)) {
      const { question = 'Add that category, or remove "parent".', fix } = respelling(location, parent, parents.keys());
      yield error(
        'unknown-parent',
        location,
        `There is no category "${parent}", so the sounds of "${name}" never play. ${question}`,
        fix,
      );
    } else if (ancestors.has(name)) {
      yield error(
        'category-cycle',
        location,
        `The parents of "${name}" lead back to it, so its sounds never play. Remove one "parent".`,
      );
    }
  }
}

function* dimensionKeys({ value }: Dimension, { settings, lacksBase }: Engine): Generator<Problem> {
  for (const patterns of [value['dimension-names'] ?? [], value['bad-dimension-names'] ?? []]) {
    for (const [index, pattern] of patterns.entries()) {
      const regex = dimensionPattern(pattern);
      if ('error' in regex)
        yield error(
          'invalid-pattern',
          locationOf(patterns, index),
          `"${pattern}" is not a valid pattern: ${regex.error}. The game crashes when it tries it.`,
        );
    }
  }
  const known = ['biome', ...(settings['biome-types'] ?? [])].map((type) => `${type}-selector`);
  for (const key of lacksBase ? [] : Object.keys(value).filter(isSelectorKey)) {
    if (known.includes(key)) continue;
    const location = keyLocationOf(value, key);
    const { question = 'Add its type to "biome-types" in engine.json.', fix } = respelling(location, key, known);
    yield warning(
      'unknown-biome-type',
      location,
      `"${key}" is for no biome type of the engine, so the game ignores it. ${question}`,
      fix,
    );
  }
}

export function* checkDimensions(engine: Engine, sites: readonly Site[]): Generator<Problem> {
  let catchAll: Dimension | undefined;
  for (const dimension of engine.dimensions) {
    const { name, value } = dimension;
    yield* dimensionKeys(dimension, engine);
    if (catchAll) {
      const advice =
        engine.version === '6'
          ? `Rename the file so that it sorts before ${catchAll.name}.json.`
          : `It must come before "${catchAll.name}", in the lowest pack.`;
      yield warning(
        'hidden-dimension',
        locationOf(value),
        `"${catchAll.name}" comes first and matches every world, so "${name}" is never used. ${advice}`,
      );
    } else if (!isWritten(value, 'dimension-names') && !value['bad-dimension-names']?.length) catchAll = dimension;
  }
  if (engine.lacksBase || engine.dimensions.some(({ value }) => value['biome-selector'])) return;
  for (const { condition } of sites.filter((site) => site.condition.biomes)) {
    const message =
      'No dimension has a "biome-selector", so the game never detects a biome. Give one "biome-selector": { "always": true }.';
    yield warning('no-biome-selector', keyLocationOf(condition, 'biomes'), message);
  }
}
