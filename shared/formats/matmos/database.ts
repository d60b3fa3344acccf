import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { ReadError } from '#shared/schema/read-error.ts';
import { readFile, type FileReading } from '#shared/schema/read.ts';
import { nodeAt } from '#shared/text/json/tree.ts';
import { DATABASE_TYPE, type DatabaseValue } from './documents.ts';

/** One file that a pointer names. */
export interface Database {
  readonly file: PackFile;
  /** Absent for the old XML format, which the studio only converts. */
  readonly reading: FileReading<DatabaseValue> | undefined;
  /** As much as could be read, even where the mod gives up. */
  readonly value: DatabaseValue;
  readonly hasFailed: boolean;
}

/** What the mod makes of a value that its declaration refuses. */
export type ReadErrorOutcome = 'harmless' | 'dropped' | 'no-stream' | 'fails' | 'crashes';

export function outcomeOf({ kind, path, location }: ReadError): ReadErrorOutcome {
  const [section, , key] = path;
  const isItem = typeof path.at(-1) === 'number';
  if (kind === 'null') {
    if (isItem && (path.at(-2) === 'path' || path.at(-2) === 'when')) return 'dropped';
    return (isItem && section === 'list') || (path.length > 2 && path.at(-1) === 'index') ? 'crashes' : 'fails';
  }
  if (kind !== 'mismatch') return 'fails';
  if (section === 'machine' && key === 'stream' && path.length === 3) return 'no-stream';
  const isNameMap = path.length === (section === 'soundeffects' ? 2 : 1);
  const node = nodeAt(jsonOf(location.file).root, path);
  return isNameMap && node?.kind === 'array' && node.items.length === 0 ? 'harmless' : 'fails';
}

const isFatal = (outcome: ReadErrorOutcome): boolean => outcome === 'fails' || outcome === 'crashes';

export const databaseOf = memoize((file: PackFile): Database => {
  const reading = file.path.endsWith('.xml') ? undefined : readFile(file, DATABASE_TYPE);
  const hasFailed = reading?.readErrors.some((readError) => isFatal(outcomeOf(readError))) ?? false;
  return { file, reading, value: reading?.value ?? {}, hasFailed };
});

/** What could not be read might name any entry, so tidying up would be guesswork. */
export function requireLoadable({ file, reading, hasFailed }: Database): void {
  if (!reading) throw new InputError(`${file.path} is in the old XML format, so convert it to JSON first.`);
  if (hasFailed) throw new InputError(`Fix the errors that keep ${file.path} from loading first.`);
}
