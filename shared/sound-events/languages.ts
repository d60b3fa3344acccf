import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { hasHabit, type Era } from '#shared/minecraft/eras.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { readFile } from '#shared/schema/read.ts';
import { LANGUAGE_TYPE } from './declarations/language.ts';
import type { Registry } from './registry.ts';

export const isLanguageJsonPath = (path: string): boolean =>
  /^(?:[^/]+\/)?assets\/[^/]+\/lang\/[^/]+\.json$/.test(path);

const languageFilesOf = memoize((pack: Pack): PackFile[] =>
  [...pack.files].flatMap(([path, file]) => (/^assets\/[^/]+\/lang\/[^/]+$/.test(path) ? file : [])),
);

/** Those of the kind that the era reads. */
export function languageFilesIn(pack: Pack, era: Era): PackFile[] {
  const extension = hasHabit(era, 'jsonLanguageFiles') ? '.json' : '.lang';
  return languageFilesOf(pack).filter(({ path }) => path.endsWith(extension));
}

export function englishFilesIn(pack: Pack, era: Era): PackFile[] {
  const name = hasHabit(era, 'lowerCasesPaths') ? 'en_us' : 'en_US';
  return languageFilesIn(pack, era).filter(({ path }) => path.includes(`/lang/${name}.`));
}

/** Undefined for a file that the game skips. */
export const textsOf = memoize((file: PackFile): ReadonlyMap<string, string> | undefined => {
  if (file.path.endsWith('.json')) {
    const { value, readErrors } = readFile(file, LANGUAGE_TYPE);
    return readErrors.length === 0 ? value : undefined;
  }
  const content = attempt(() => contentOf(file));
  if (content instanceof InputError) return undefined;
  const lines = content.text.matchAll(/^([^#=\r\n][^=\r\n]*)=(.*?)(?:\t#.*)?$/gm);
  return new Map(Array.from(lines, ([, key = '', text = '']) => [key, text]));
});

const englishTablesOf = memoize(({ stack, era }: Registry) =>
  stack.packs.flatMap((pack) => englishFilesIn(pack, era)).map(textsOf),
);

/** From the highest pack that has the key, in any namespace. */
export function englishTextOf(registry: Registry, key: string): string | undefined {
  return englishTablesOf(registry)
    .findLast((texts) => texts?.has(key))
    ?.get(key);
}

/** The game's own texts are not shipped, so without them as a base pack its keys are recognised by their pattern. */
export const looksLikeGameKey = (key: string): boolean =>
  /^subtitles\.(ambient|block|chiseled_bookshelf|enchant|entity|event|item|particle|ui|weather)\./.test(key);
