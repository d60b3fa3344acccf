import { memoize } from '#shared/basics/memoize.ts';
import { rewrite } from '#shared/format-kit/fixes.ts';
import { warning } from '#shared/format-kit/problems.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { biomesIn, type Biome } from '#shared/minecraft/linked-biomes.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { Engine } from '../model.ts';
import { biomePattern, biomesMatching } from '../patterns.ts';
import type { Site } from './sites.ts';

/** A pattern that starts with a namespace. One with uppercase letters or spaces has a problem of its own. */
const NAMESPACED = /^(#?\^?)(([a-z0-9_.-]+):[^A-Z ]*?)(\$?)$/;

/** The linked pack that adds the biomes of each namespace. */
const sourcesOf = memoize(
  (biomes: ReadonlyMap<string, Biome>) =>
    new Map(
      [...biomes.values()].flatMap(({ id, source }) => (source === undefined ? [] : [[namespaceOf(id), source]])),
    ),
);

/** Where a mod is linked, its biomes are known, and so a pattern for one of them that finds none is a mistake. */
export function* checkLinkedBiomes(stack: PackStack, { version }: Engine, sites: readonly Site[]): Generator<Problem> {
  const biomes = biomesIn(stack);
  const sources = sourcesOf(biomes);
  if (sources.size === 0) return;
  for (const patterns of sites.flatMap(({ condition }) => [condition.biomes ?? [], condition['bad-biomes'] ?? []])) {
    for (const [index, pattern] of patterns.entries()) {
      const [, start = '', name = '', namespace = '', end = ''] = NAMESPACED.exec(pattern) ?? [];
      const [source, location] = [sources.get(namespace), locationOf(patterns, index)];
      if (source === undefined || location.file.basePack !== undefined) continue;
      const { isTag, regex } = biomePattern(pattern, version);
      if ('error' in regex || isTag !== start.startsWith('#') || biomesMatching(biomes, pattern, version).length > 0)
        continue;
      const meant = closestWord(name, [
        ...new Set([...biomes.values()].flatMap(({ id, tags }) => (isTag ? tags : id))),
      ]);
      const message = `"${pattern}" matches no ${isTag ? 'biome tag' : 'biome'} of ${source}.${meant ? ` Did you mean "${meant}"?` : ''}`;
      yield warning('unknown-biome', location, message, meant ? rewrite(location, start + meant + end) : undefined);
    }
  }
}
