import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { hasHabit, type Era } from '#shared/minecraft/eras.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { removeValue, setValue } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { lineEndOf } from '#shared/text/lines.ts';
import type { TextEdit } from '#shared/text/text-edit.ts';
import { textsOf } from './languages.ts';

// The words behind a subtitle key, in the language files of either edition.

/** The opened pack's language files. */
export interface Languages {
  /** Of two files for one language, the earlier gets new texts. */
  readonly files: readonly PackFile[];
  /** Where a file for this language belongs. Its code is given as `en_us`. */
  pathFor(language: string): string;
}

export interface Caption {
  /** In small letters: `en_us`. */
  readonly language: string;
  readonly text: string | undefined;
  /** For English, what the whole stack says. */
  readonly inherited?: string | undefined;
}

export const ENGLISH = 'en_us';
export const LANGUAGE_PATTERN = /^[a-z]{2,4}(_[a-z]{2,4})?$/;

export const captionsInput = z.lazy(() => z.object({ event: z.string(), key: z.string().min(1) }));

export const captionInput = z.lazy(() =>
  captionsInput.unwrap().extend({
    language: z.string().regex(LANGUAGE_PATTERN, 'expected a language code such as de_de'),
    /** An empty one takes the key out. */
    text: z.string(),
  }),
);

export const languageOf = ({ path }: PackFile): string =>
  fileNameOf(path)
    .replace(/\.\w+$/, '')
    .toLowerCase();

/** `en_US`, as Bedrock and Java before 1.11 spell it. */
export const withCapitalRegion = (language: string): string =>
  language.replace(/_.*/, (region) => region.toUpperCase());

/** Where Java Edition of that era looks for a language. */
export function languagePathIn(namespace: string, language: string, era: Era): string {
  const name = hasHabit(era, 'lowerCasesPaths') ? language : withCapitalRegion(language);
  return `assets/${namespace}/lang/${name}.${hasHabit(era, 'jsonLanguageFiles') ? 'json' : 'lang'}`;
}

/** A line of a .lang file, which has no way to write a line break. */
export const langLineOf = (key: string, text: string): string => `${key}=${text.replaceAll(/[\r\n]+/g, ' ')}`;

export const fitsLangFile = (key: string): boolean => /^[^#=\r\n][^=\r\n]*$/.test(key);

function fileFor({ files }: Languages, language: string, key: string): PackFile | undefined {
  const candidates = files.filter((file) => languageOf(file) === language);
  return candidates.findLast((file) => textsOf(file)?.has(key)) ?? candidates[0];
}

/** English first, whether or not the pack has a file for it. */
export function captionsOf(languages: Languages, key: string, english: string | undefined): Caption[] {
  return Array.from(new Set([ENGLISH, ...languages.files.map(languageOf).sort(byCodeUnit)]), (language) => {
    const file = fileFor(languages, language, key);
    return { language, text: file && textsOf(file)?.get(key), ...(language === ENGLISH && { inherited: english }) };
  });
}

function langEdits(file: PackFile, key: string, words: string): TextEdit[] {
  const { text } = contentOf(file);
  const lineEnd = lineEndOf(text);
  const written = [...text.matchAll(/^([^=\r\n]*)=(.*?)(?:\t#.*)?$(\r?\n)?/gm)].findLast((line) => line[1] === key);
  if (written) {
    const start = written.index;
    if (words === '') return [{ start, end: start + written[0].length, text: '' }];
    return [{ start, end: start + `${key}=${written[2]}`.length, text: langLineOf(key, words) }];
  }
  const line = `${text === '' || text.endsWith('\n') ? '' : lineEnd}${langLineOf(key, words)}${lineEnd}`;
  return words === '' ? [] : [{ start: text.length, end: text.length, text: line }];
}

export function captionEdits(file: PackFile, key: string, words: string): TextEdit[] {
  if (!file.path.endsWith('.json')) return langEdits(file, key, words);
  return words === '' ? removeValue(editableJsonOf(file), [key]) : setValue(editableJsonOf(file), [key], words);
}

/** Sets one caption, making the language's file if there is none. */
export function captionChange(languages: Languages, { key, language, text }: z.output<typeof captionInput>): Change {
  const file = fileFor(languages, language, key);
  const path = file?.path ?? languages.pathFor(language);
  const isJson = path.endsWith('.json');
  if (!isJson && !fitsLangFile(key))
    throw new InputError(`"${key}" cannot be a key of ${path}. Leave out the = or the # at its start.`);
  const change: FileChange = file
    ? { kind: 'edit', path, edits: captionEdits(file, key, text) }
    : { kind: 'create', path, text: isJson ? printJsonFile(new Map([[key, text]])) : `${langLineOf(key, text)}\n` };
  return { title: 'Change caption', files: [change] };
}
