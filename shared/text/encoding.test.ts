import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText, ENCODINGS } from './encoding.ts';

test.each([
  ['utf-8', [0xc3, 0xa9, 0xe2, 0x82, 0xac]],
  ['utf-8-bom', [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0xe2, 0x82, 0xac]],
  ['utf-16le', [0xff, 0xfe, 0xe9, 0x00, 0xac, 0x20]],
  ['utf-16be', [0xfe, 0xff, 0x00, 0xe9, 0x20, 0xac]],
  ['windows-1252', [0xe9, 0x80]],
])('%s is recognised', (encoding, bytes) => {
  expect(decodeText(Uint8Array.from(bytes))).toEqual({ text: 'é€', encoding });
});

test.each(['utf-16le-no-bom', 'utf-16be-no-bom'] as const)('%s is recognised by its zeros', (encoding) => {
  expect(decodeText(encodeText({ text: '{"é€"}', encoding }))).toEqual({ text: '{"é€"}', encoding });
});

test('any bytes come back as they were, whatever mark they start with', () => {
  const mark = fc.constantFrom<number[]>([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0, 0x7b], [0x7b, 0]);
  const property = fc.property(mark, mark, fc.uint8Array(), (first, second, rest) => {
    const bytes = Uint8Array.from([...first, ...second, ...rest]);
    expect(encodeText(decodeText(bytes))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(ENCODINGS.filter((encoding) => /^utf(?!.*no-bom)/.test(encoding)))('%s holds any text', (encoding) => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
    expect(decodeText(encodeText({ text, encoding }))).toEqual({ text, encoding });
  });
  fc.assert(property, { seed: 1 });
});

test.each(['雨', '🌧'])('Windows-1252 refuses %s by name', (text) => {
  expect(() => encodeText({ text, encoding: 'windows-1252' })).toThrow(`has no "${text}"`);
});
