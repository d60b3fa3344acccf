import { windows1252fromString, windows1252toString } from '@exodus/bytes/single-byte.js';
import { utf16fromStringLoose } from '@exodus/bytes/utf16.js';
import { InputError } from '#shared/basics/input-error.ts';

export const ENCODINGS = [
  'utf-8',
  'utf-8-bom',
  'utf-16le',
  'utf-16be',
  'utf-16le-no-bom',
  'utf-16be-no-bom',
  'windows-1252',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface DecodedText {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

function tryDecode(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zeros beside its first two letters. */
function apparentEncoding([first, second, third, fourth]: Uint8Array): Encoding {
  if (first && second === 0 && third && fourth === 0) return 'utf-16le-no-bom';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be-no-bom';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8-bom' : 'utf-8';
}

/** Never fails and never loses a byte: `encodeText(decodeText(bytes))` gives `bytes` back. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = apparentEncoding(bytes);
  const text = tryDecode(encoding.replace(/(-no)?-bom$/, ''), bytes);
  return text === undefined ? { text: windows1252toString(bytes), encoding: 'windows-1252' } : { text, encoding };
}

const WINDOWS_1252 = windows1252toString(Uint8Array.from({ length: 256 }, (_, byte) => byte));

export const isInWindows1252 = (character: string): boolean => WINDOWS_1252.includes(character);

function encodeWindows1252(text: string): Uint8Array {
  try {
    return windows1252fromString(text);
  } catch {
    const missing = [...new Set(text)].find((character) => !isInWindows1252(character));
    throw new InputError(`The file is in Windows-1252, which has no "${missing}". Change its encoding to UTF-8.`);
  }
}

export function encodeText({ text, encoding }: DecodedText): Uint8Array {
  switch (encoding) {
    case 'utf-8':
      return new TextEncoder().encode(text);
    case 'utf-8-bom':
      return new TextEncoder().encode(`\ufeff${text}`);
    case 'utf-16le':
      return utf16fromStringLoose(`\ufeff${text}`, 'uint8-le');
    case 'utf-16be':
      return utf16fromStringLoose(`\ufeff${text}`, 'uint8-be');
    case 'utf-16le-no-bom':
      return utf16fromStringLoose(text, 'uint8-le');
    case 'utf-16be-no-bom':
      return utf16fromStringLoose(text, 'uint8-be');
    case 'windows-1252':
      return encodeWindows1252(text);
  }
}
