import { attempt, InputError } from '#shared/basics/input-error.ts';
import { LIMITS, requireSizeWithin } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { decodeText, encodeText, type DecodedText } from '#shared/text/encoding.ts';
import { parseJson, type JsonDocument } from '#shared/text/json/parse.ts';
import { LineIndex } from '#shared/text/lines.ts';

/** One state of one file. It never changes: an edit makes a new one, so whatever is derived from it can be cached. */
export interface PackFile {
  /** Relative to its pack, with `/`. */
  readonly path: string;
  /** The base pack that holds it, or undefined for a file of the opened pack. */
  readonly basePack: string | undefined;
  readonly sizeBytes: number;
  /** Differs whenever the content may. */
  readonly revision: string;
  /**
   * Reads the whole file or a part. Throws an `InputError` if it cannot be read. The result may be a view of `buffer`,
   * which must be large enough.
   */
  read(startByte?: number, endByte?: number, buffer?: Uint8Array): Uint8Array;
}

const knownTexts = new WeakMap<PackFile, DecodedText>();
let memoryRevision = 0;

export function fileFromBytes(path: string, bytes: Uint8Array, basePack?: string): PackFile {
  return {
    path,
    basePack,
    sizeBytes: bytes.length,
    revision: `memory-${++memoryRevision}`,
    read: (startByte, endByte) => bytes.subarray(startByte, endByte),
  };
}

/** A file of the opened pack as it stands in the editor. */
export function fileFromText(path: string, content: DecodedText): PackFile {
  let bytes: Uint8Array;
  try {
    bytes = encodeText(content);
  } catch {
    // Saving will ask for another encoding. Until then the text should still be checked and heard.
    bytes = encodeText({ ...content, encoding: 'utf-8' });
  }
  const file = fileFromBytes(path, bytes);
  knownTexts.set(file, content);
  return file;
}

/** Throws an `InputError` if the file cannot be read, or is too large to be taken as text. */
export const contentOf = memoize((file: PackFile): DecodedText => {
  const known = knownTexts.get(file);
  if (known) return known;
  requireSizeWithin(LIMITS.textFileBytes, file.sizeBytes, file.path);
  return decodeText(file.read());
});

/** A file that cannot be read is a document that no reader accepts. */
export const jsonOf = memoize((file: PackFile): JsonDocument => {
  const content = attempt(() => contentOf(file));
  if (!(content instanceof InputError)) return parseJson(content.text);
  const refusal = { kind: 'syntax', start: 0, end: 0, message: content.message } as const;
  return { text: '', root: undefined, syntaxIssues: [refusal], typos: [] };
});

export const linesOf = memoize((file: PackFile): LineIndex => new LineIndex(contentOf(file).text));
