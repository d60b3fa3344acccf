import { attempt, InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { editChange } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import { contentOf, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Symbols } from '#shared/pack/symbols.ts';
import { firstRefusal, type Dialect } from '#shared/text/json/syntax-issue.ts';
import type { JsonDocumentType } from './document-type.ts';
import type { Field, ValueOf } from './field.ts';
import type { ReadError } from './read-error.ts';
import { ValueReader } from './value-reader.ts';

export interface FileReading<Value> extends Symbols {
  readonly file: PackFile;
  /** With defaults filled in and values at fault left out. Undefined if the text cannot be parsed at all. */
  readonly value: Value | undefined;
  /** In the order in which the game meets them. A text that cannot be parsed has just the one. */
  readonly readErrors: readonly ReadError[];
  /** What the game accepts, but is probably a mistake. */
  readonly warnings: readonly Problem[];
}

/** Why a reader of this dialect cannot parse the file, if it cannot. */
export function parseReadError(file: PackFile, dialect: Dialect): ReadError | undefined {
  const content = attempt(() => contentOf(file));
  if (content instanceof InputError)
    return {
      kind: file.sizeBytes > LIMITS.textFileBytes ? 'limit' : 'encoding',
      location: locate(file),
      path: [],
      message: content.message,
    };
  if (content.encoding.startsWith('utf-16')) {
    const fix = { title: 'Save as UTF-8', files: [{ kind: 'encode', path: file.path, encoding: 'utf-8' }] } as const;
    return {
      kind: 'encoding',
      location: locate(file),
      path: [],
      message: 'This file is saved as UTF-16, and must be UTF-8.',
      fix,
    };
  }
  const refusal = firstRefusal(jsonOf(file).syntaxIssues, dialect);
  if (!refusal) return undefined;
  const fix = refusal.fix && editChange(refusal.fix.title, file, refusal.fix.edits);
  return {
    kind: refusal.kind === 'empty' || refusal.kind === 'limit' ? refusal.kind : 'syntax',
    location: locate(file, refusal),
    path: [],
    message: refusal.message,
    fix,
  };
}

const readerOf = memoize((type: JsonDocumentType) =>
  memoize((file: PackFile): FileReading<unknown> => {
    const readError = parseReadError(file, type.dialect);
    const root = readError ? undefined : jsonOf(file).root;
    const reader = new ValueReader(file, type);
    const value = root && reader.read(type.root, root);
    const { readErrors, warnings, definitions, references } = reader;
    return { file, value, readErrors: readError ? [readError] : readErrors, warnings, definitions, references };
  }),
);

/** Reads a file by its declarations. The result is cached and shared, so never change it. */
export function readFile<Root extends Field>(file: PackFile, type: JsonDocumentType<Root>): FileReading<ValueOf<Root>> {
  return readerOf(type)(file) as FileReading<ValueOf<Root>>;
}
