import type { Version } from '../names.ts';
import { biomePattern, biomesMatching, matchesBiome, type TaggedBiome } from '../patterns.ts';

// A pattern matches any part of an id, so `byg:bayou` would find `byg:bayou_hills` too, now or in a later release.

const literal = (id: string): string => id.replaceAll('.', '[.]');

export const exactPattern = (id: string): string => `^${literal(id)}$`;
export const isExactPattern = (pattern: string): boolean => /^\^[\w:/[\].-]+\$$/.test(pattern);

/** Patterns that match all that this one does, but for one biome. */
export function patternsWithout(
  pattern: string,
  biome: TaggedBiome,
  version: Version,
  known: ReadonlyMap<string, TaggedBiome>,
): string[] {
  if (!matchesBiome(pattern, version, biome)) return [pattern];
  if (isExactPattern(pattern)) return [];
  // A tag's pattern never sees the id, so the others have to be listed.
  if (biomePattern(pattern, version).isTag)
    return biomesMatching(known, pattern, version).flatMap((id) => (id === biome.id ? [] : exactPattern(id)));
  // The mod reads each `*` as `.*`, and puts one more at each end.
  const unless = `^(?!${literal(biome.id)}$)`;
  if (pattern.includes('|')) return [`${unless}(?:*${pattern}*)$`];
  return [pattern.startsWith('^') ? unless + pattern.slice(1) : `${unless}*${pattern}`];
}
