import { encodeText, isInWindows1252, type Encoding } from '../encoding.ts';
import type { TextRange } from '../text-edit.ts';

// The syntax of java.util.Properties.

export interface PropertyToken extends TextRange {
  /** With escapes and continued lines resolved. */
  readonly text: string;
}

/** From the start of its key to the end of its value, which may be some lines further down. */
export interface PropertyEntry extends TextRange {
  readonly key: PropertyToken;
  readonly value: PropertyToken;
}

/** Between entries and comments there is only white space, so nothing of the text is lost. */
export interface PropertiesDocument {
  readonly text: string;
  /** In file order, duplicates included. */
  readonly entries: readonly PropertyEntry[];
  readonly comments: readonly TextRange[];
  /** Each `\u` without four hex digits. Java refuses the file over one. */
  readonly badEscapes: readonly TextRange[];
}

export const CONTINUATION = String.raw`\\(?:\r\n?|\n)[ \t\f]*`;

const GAP = /[ \t\f\r\n]*/y;
const COMMENT = /[#!][^\r\n]*/y;
const KEY = new RegExp(String.raw`(?:[^\\=: \t\f\r\n]+|${CONTINUATION}|\\[^\r\n])*`, 'y');
const BLANKS = String.raw`(?:[ \t\f]+|${CONTINUATION})*`;
const SEPARATOR = new RegExp(`${BLANKS}[=:]?${BLANKS}`, 'y');
const VALUE = new RegExp(String.raw`(?:[^\\\r\n]+|${CONTINUATION}|\\[^\r\n]?)*`, 'y');
const HEX_DIGIT = String.raw`(?:${CONTINUATION})*[\da-fA-F]`;
const ESCAPE = new RegExp(String.raw`${CONTINUATION}|\\u(?:${HEX_DIGIT}){4}|\\[^]?`, 'g');
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const BYTE_ORDER_MARK = '\ufeff';

function characterOf(escape: string): string {
  const letter = escape.charAt(1);
  if (letter === '\r' || letter === '\n') return '';
  if (letter !== 'u' || escape.length === 2) return CONTROLS[letter] ?? letter;
  return String.fromCharCode(parseInt(escape.replaceAll(/[^\da-f]/gi, ''), 16));
}

export const unescapeProperty = (written: string): string => written.replaceAll(ESCAPE, characterOf);

/** Java reads a byte as a character, so that `é` saved as UTF-8 arrives as `Ã©`. */
function asLatin1(written: string, encoding: Encoding): string {
  return written.replaceAll(/[^\0-\x7f]/gu, (text) => {
    const isOneByte = encoding === 'windows-1252' && isInWindows1252(text);
    return String.fromCharCode(...encodeText({ text, encoding: isOneByte ? encoding : 'utf-8' }));
  });
}

/**
 * Reads any text. Given the encoding that it is saved in, keys and values are what Java makes of the bytes, and a
 * byte order mark is part of the first line. Ranges are always those of `text`.
 */
export function parseProperties(text: string, savedAs?: Encoding): PropertiesDocument {
  const entries: PropertyEntry[] = [];
  const comments: TextRange[] = [];
  const badEscapes: TextRange[] = [];
  const mark = savedAs === 'utf-8-bom' ? BYTE_ORDER_MARK : '';
  const source = mark + text;
  let position = 0;

  const rangeOf = (start: number, end: number): TextRange => ({
    start: Math.max(0, start - mark.length),
    end: Math.max(0, end - mark.length),
  });
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    const taken = pattern.exec(source)?.[0] ?? '';
    position += taken.length;
    return taken;
  };
  const takeToken = (pattern: RegExp): PropertyToken => {
    const start = position;
    const written = take(pattern);
    for (const { 0: escape, index } of written.matchAll(ESCAPE))
      if (escape === '\\u') badEscapes.push(rangeOf(start + index, start + index + escape.length));
    return { ...rangeOf(start, position), text: unescapeProperty(savedAs ? asLatin1(written, savedAs) : written) };
  };

  for (take(GAP); position < source.length; take(GAP)) {
    const start = position;
    if (take(COMMENT) !== '') {
      comments.push(rangeOf(start, position));
      continue;
    }
    const key = takeToken(KEY);
    take(SEPARATOR);
    const value = takeToken(VALUE);
    entries.push({ start: key.start, end: value.end, key, value });
  }
  return { text, entries, comments, badEscapes };
}
