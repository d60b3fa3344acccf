import { memoize } from '#shared/basics/memoize.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { ENGLISH, languageOf, withCapitalRegion, type Languages } from '#shared/sound-events/captions.ts';
import { textsOf } from '#shared/sound-events/languages.ts';
import { appendItem } from '#shared/text/json/edit.ts';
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

function listingOf(pack: Pack, language: string): FileChange[] {
  const [file, code] = [pack.files.get(LANGUAGE_LIST_PATH), withCapitalRegion(language)];
  if (!file) {
    const codes = [...languagesOf(pack).files.map(languageOf), language].map(withCapitalRegion);
    return [{ kind: 'create', path: LANGUAGE_LIST_PATH, text: printJsonFile(codes) }];
  }
  const document = editableJsonOf(file);
  const isListed = document.root?.kind === 'array' && document.root.items.some((item) => textOf(item) === code);
  return isListed ? [] : [{ kind: 'edit', path: file.path, edits: appendItem(document, [], code) }];
}

/** A change that makes a language's file also puts the language on the pack's list. */
export function withLanguageListed(change: Change, pack: Pack, language: string): Change {
  const isNew = change.files.some(({ kind }) => kind === 'create');
  return isNew ? { ...change, files: [...change.files, ...listingOf(pack, language)] } : change;
}
