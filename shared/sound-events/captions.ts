import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit, unusedName } from '#shared/basics/words.ts';
import { hasHabit, type Era } from '#shared/minecraft/eras.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { removeValue, setValue } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { nodeAt, textOf } from '#shared/text/json/tree.ts';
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
  /** In lowercase: `en_us`. */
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
    /** Where the event's `subtitle` is written, or would be. */
    keyAt: z.object({ path: z.string(), jsonPath: z.array(z.union([z.string(), z.int()])).readonly() }).optional(),
  }),
);

export const languageOf = ({ path }: Pick<PackFile, 'path'>): string =>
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
function captionWrite(languages: Languages, key: string, language: string, text: string): FileChange {
  const file = fileFor(languages, language, key);
  const path = file?.path ?? languages.pathFor(language);
  const isJson = path.endsWith('.json');
  if (!isJson && !fitsLangFile(key))
    throw new InputError(`"${key}" cannot be a key of ${path}. Leave out the = or the # at its start.`);
  return file
    ? { kind: 'edit', path, edits: captionEdits(file, key, text) }
    : { kind: 'create', path, text: isJson ? printJsonFile(new Map([[key, text]])) : `${langLineOf(key, text)}\n` };
}

/** The key that an event gets when it has none. */
export const subtitleKeyFor = (event: string): string =>
  `subtitles.${withoutMinecraft(event).replaceAll(/[^\w.-]/g, '.')}`;

/** What an edition knows about the event whose subtitle is changed. */
export interface SubtitleContext {
  readonly stack: PackStack;
  readonly languages: Languages;
  /** What the key says in English now, in the whole stack. */
  readonly english: string | undefined;
  /** The keys of all other events. Empty if this event cannot have a key of its own. */
  readonly otherKeys: ReadonlySet<string | undefined>;
}

/** Changes the words of this event alone. If others have its key, it gets a new one, with all the translations. */
export function captionChange(context: SubtitleContext, input: z.output<typeof captionInput>): Change {
  const { stack, languages, english, otherKeys } = context;
  const { event, language, text, keyAt } = input;
  const eventFile = keyAt && stack.fileAt({ path: keyAt.path });
  const isShared = eventFile !== undefined && otherKeys.has(input.key);
  const isTaken = (key: string): boolean =>
    otherKeys.has(key) || languages.files.some((file) => textsOf(file)?.has(key));
  const key = isShared ? unusedName(subtitleKeyFor(event), isTaken) : input.key;
  const kept = isShared ? captionsOf(languages, input.key, english) : [];
  const texts = new Map(kept.map((caption) => [caption.language, caption.text ?? caption.inherited])).set(
    language,
    text,
  );
  const files = [...texts].flatMap(([code, words]) =>
    words === undefined ? [] : captionWrite(languages, key, code, words),
  );
  if (keyAt && eventFile) {
    const document = editableJsonOf(eventFile);
    if (textOf(nodeAt(document.root, keyAt.jsonPath)) !== key)
      files.push({ kind: 'edit', path: keyAt.path, edits: setValue(document, keyAt.jsonPath, key) });
  }
  return { title: 'Change subtitle', files };
}
