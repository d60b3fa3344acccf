import { respelling } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { partsOfFeature } from '../fields/feature.ts';
import { allRegionsOf, regionsByReference, type Engine, type Named, type Region } from '../model.ts';
import type { Site } from './sites.ts';

interface NameSpace {
  readonly noun: string;
  readonly names: ReadonlySet<string>;
}

const nameSpace = (noun: string, items: readonly Named<unknown>[]): NameSpace => ({
  noun,
  names: new Set(items.map(({ name }) => name)),
});

/** `isNeeded`: without one known name in the list, its condition can never hold. */
function unknownNames(list: readonly string[] | undefined, { noun, names }: NameSpace, isNeeded = false): Problem[] {
  if (!list || list.every((name) => names.has(name))) return [];
  const neverFits = isNeeded && !list.some((name) => names.has(name));
  return list.flatMap((name, index) => {
    const location = locationOf(list, index);
    if (names.has(name) || location.file.basePack !== undefined) return [];
    const { question = `Add that ${noun}, or pick another.`, fix } = respelling(location, name, names);
    const message = `There is no ${noun} "${name}", so ${neverFits ? 'this never plays' : 'the game ignores the name'}. ${question}`;
    return (neverFits ? error : warning)(`unknown-${noun.replaceAll(' ', '-')}`, location, message, fix);
  });
}

function* ineffectiveRegions(
  { condition, region: owner }: Site,
  regions: ReadonlyMap<string, Region>,
): Generator<Problem> {
  const ownName = owner?.value === condition ? owner.name : undefined;
  for (const key of ['regions', 'bad-regions'] as const) {
    const list = condition[key] ?? [];
    for (const [index, name] of list.entries()) {
      if (name === ownName) {
        const neverFits = key === 'regions' && !list.some((other) => other !== ownName && regions.has(other));
        const message = `The game drops a region’s own name from "${key}"${neverFits ? ', so this never plays' : ''}. Remove it.`;
        yield (neverFits ? error : warning)('region-names-itself', locationOf(list, index), message);
      } else if (key === 'bad-regions' && regions.get(name)?.sounds.length === 0) {
        const message = `"${name}" has no sounds, so it never counts as playing and blocks nothing. Give it a sound, or test its conditions here.`;
        yield warning('bad-region-without-sounds', locationOf(list, index), message);
      }
    }
  }
}

/** Names resolve against the whole stack. */
export function* checkNames(engine: Engine, sites: readonly Site[]): Generator<Problem> {
  const byReference = regionsByReference(engine);
  const regions = { noun: 'region', names: new Set(byReference.keys()) };
  const features = nameSpace('feature', engine.features);
  const categories = nameSpace('category', engine.categories);
  const collections = nameSpace('collection', engine.collections);
  const groups = nameSpace('block group', engine.blockGroups);
  const biomeTypes = engine.settings['biome-types'] ?? [];
  for (const site of sites) {
    const { condition } = site;
    const isTested = condition.always === undefined;
    yield* unknownNames(condition.regions, regions, isTested);
    yield* unknownNames(condition['bad-regions'], regions);
    yield* unknownNames(condition.features, features, isTested);
    yield* unknownNames(condition['bad-features'], features);
    if (typeof condition.category === 'object') yield* unknownNames(condition.category, categories);
    yield* ineffectiveRegions(site, byReference);
    const type = condition['biome-type'];
    if (type === undefined || biomeTypes.includes(type)) continue;
    const location = locationOf(condition, 'biome-type');
    const { question = 'Add it to "biome-types" in engine.json.', fix } = respelling(location, type, biomeTypes);
    yield warning(
      'unknown-biome-type',
      location,
      `The engine has no biome type "${type}", so no selector scales these biomes. ${question}`,
      fix,
    );
  }
  for (const { value } of allRegionsOf(engine)) yield* unknownNames(value['sound-collections'], collections);
  for (const part of engine.features.flatMap(({ value }) => partsOfFeature(value)))
    yield* unknownNames(part.groups, groups);
}
