import { memoize } from '#shared/basics/memoize.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { ENGLISH, languageOf, withCapitalRegion, type Languages } from '#shared/sound-events/captions.ts';
import { textsOf } from '#shared/sound-events/languages.ts';
import { appendItem, inSequence, type JsonEditor } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { textOf } from '#shared/text/json/tree.ts';
import { LANGUAGE_LIST_PATH } from './names.ts';

export const languagePathOf = (language: string): string => `texts/${withCapitalRegion(language)}.lang`;

export const languagesOf = memoize((pack: Pack): Languages => ({
  files: [...pack.files.values()].filter(({ path }) => /^texts\/[^/]+\.lang$/.test(path)),
  pathFor: languagePathOf,
}));

/** From the highest pack that has the key. */
export function englishTextOf(stack: PackStack, key: string): string | undefined {
  const tables = stack.copies(languagePathOf(ENGLISH)).map(textsOf);
  return tables.findLast((texts) => texts?.has(key))?.get(key);
}

function listingOf(pack: Pack, languages: readonly string[]): FileChange[] {
  const file = pack.files.get(LANGUAGE_LIST_PATH);
  if (!file) {
    const codes = [...languagesOf(pack).files.map(languageOf), ...languages].map(withCapitalRegion);
    return [{ kind: 'create', path: LANGUAGE_LIST_PATH, text: printJsonFile(codes) }];
  }
  const document = editableJsonOf(file);
  const listed = document.root?.kind === 'array' ? document.root.items.map(textOf) : [];
  const appends = languages
    .map(withCapitalRegion)
    .filter((code) => !listed.includes(code))
    .map(
      (code): JsonEditor =>
        (json) =>
          appendItem(json, [], code),
    );
  return appends.length > 0 ? [{ kind: 'edit', path: file.path, edits: inSequence(document, appends) }] : [];
}

/** A change that makes a language's file also puts the language on the pack's list. */
export function withLanguagesListed(change: Change, pack: Pack): Change {
  const made = change.files.filter(({ kind }) => kind === 'create').map(languageOf);
  return made.length > 0 ? { ...change, files: [...change.files, ...listingOf(pack, made)] } : change;
}
