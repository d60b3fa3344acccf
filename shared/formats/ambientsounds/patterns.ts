import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import { javaRegex } from '#shared/text/java-regex.ts';
import type { Version } from './names.ts';

type Compiled = ReturnType<typeof javaRegex>;

/** Most patterns are plain words, and searching for those is far quicker than matching `.*` at both ends. */
const PLAIN_WORDS = /^[\w:/ -]+$/;

/** The mod adds no brackets, so `a|b` means "ends in a, or starts with b". */
const loosely = (pattern: string, written: string): Compiled =>
  PLAIN_WORDS.test(pattern) ? new RegExp(pattern) : javaRegex(`.*${pattern.replaceAll('*', '.*')}.*`, written);

export function dimensionPattern(written: string): Compiled {
  return loosely(written.toLowerCase().replaceAll('?', String.raw`\?`), written);
}

const idPattern = memoizeByText((written) => ({ isTag: false, regex: loosely(written, written) }));
const tagPattern = memoizeByText((written) => ({ isTag: true, regex: loosely(written.slice(1), written) }));

export function biomePattern(written: string, version: Version): { readonly isTag: boolean; readonly regex: Compiled } {
  return version === '6' && written.startsWith('#') ? tagPattern(written) : idPattern(written);
}

/** An invalid pattern, on which the game crashes, matches nothing here. */
export const matchesPattern = (regex: Compiled, id: string): boolean => regex instanceof RegExp && regex.test(id);

export interface TaggedBiome {
  readonly id: string;
  readonly tags: readonly string[];
}

export function matchesBiome(written: string, version: Version, { id, tags }: TaggedBiome): boolean {
  const { isTag, regex } = biomePattern(written, version);
  return (isTag ? tags : [id]).some((name) => matchesPattern(regex, name));
}

const matchesAmong = memoize((_biomes: ReadonlyMap<string, TaggedBiome>) => new Map<string, string[]>());

/** The ids of those that one pattern matches. */
export function biomesMatching(biomes: ReadonlyMap<string, TaggedBiome>, written: string, version: Version): string[] {
  const [known, key] = [matchesAmong(biomes), `${version} ${written}`];
  const ids =
    known.get(key) ?? [...biomes.values()].filter((biome) => matchesBiome(written, version, biome)).map(({ id }) => id);
  known.set(key, ids);
  return ids;
}
