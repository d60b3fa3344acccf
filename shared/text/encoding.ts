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

// Bytes 0x80 to 0x9f. Written out because some Node releases decode this code page as Latin-1.
export const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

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
  if (text !== undefined) return { text, encoding };
  const codeUnits = new DataView(new ArrayBuffer(bytes.length * 2));
  bytes.forEach((byte, index) => {
    codeUnits.setUint16(
      index * 2,
      byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252_HIGH.charCodeAt(byte - 0x80) : byte,
      true,
    );
  });
  return { text: new TextDecoder('utf-16le').decode(new Uint8Array(codeUnits.buffer)), encoding: 'windows-1252' };
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

function encodeWindows1252(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const highIndex = WINDOWS_1252_HIGH.indexOf(character);
    if (highIndex >= 0) return 0x80 + highIndex;
    const code = character.charCodeAt(0);
    if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
    throw new InputError(`The file is in Windows-1252, which has no "${character}". Change its encoding to UTF-8.`);
  });
}

export function encodeText({ text, encoding }: DecodedText): Uint8Array {
  switch (encoding) {
    case 'utf-8':
      return new TextEncoder().encode(text);
    case 'utf-8-bom':
      return new TextEncoder().encode(`\ufeff${text}`);
    case 'utf-16le':
    case 'utf-16be':
      return encodeUtf16(`\ufeff${text}`, encoding === 'utf-16le');
    case 'utf-16le-no-bom':
    case 'utf-16be-no-bom':
      return encodeUtf16(text, encoding === 'utf-16le-no-bom');
    case 'windows-1252':
      return encodeWindows1252(text);
  }
}
