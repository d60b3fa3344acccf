import { describe, expect, test } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import type { Encoding } from '../encoding.ts';
import { editProperties, removeProperty, setProperty } from './edit.ts';
import { parseProperties } from './parse.ts';

const valuesOf = (text: string, encoding?: Encoding) =>
  new Map(parseProperties(text, encoding).entries.map(({ key, value }) => [key.text, value.text]));

describe('reading', () => {
  test.each([
    ['a=1\rb : 2\r\n  c 3 \nd', { a: '1', b: '2', c: '3 ', d: '' }],
    ['# a=1\\\n! b=2\nc=3 # 4\n// x', { c: '3 # 4', '//': 'x' }],
    ['a=1\\\n   #2\\\\\nb=\\\n\nc=3\\', { a: '1#2\\', b: '', c: '3' }],
    ['a\\ b\\==:\\t\\d\\u00e9', { 'a b=': ':\tdé' }],
    ['a=1\na=2', { a: '2' }],
    ['a=\\u00\\\n  e9', { a: 'é' }],
  ])('%j', (text, values) => {
    expect(Object.fromEntries(valuesOf(text))).toEqual(values);
  });

  test('finds broken \\u escapes outside comments', () => {
    expect(parseProperties('#\\u\na=\\\\u \\u12').badEscapes).toEqual([{ start: 10, end: 12 }]);
  });

  test('reads the bytes as Java does when told the encoding', () => {
    expect(valuesOf('a=é', 'utf-8').get('a')).toBe('Ã©');
    expect(valuesOf('a=é€', 'windows-1252').get('a')).toBe('é\x80');
    expect(parseProperties('a=1', 'utf-8-bom').entries[0]?.key).toEqual({ start: 0, end: 1, text: 'ï»¿a' });
  });
});

describe('editing', () => {
  test.each([
    ['a = \\u00C9x \\\n    y\n', 'a', 'Éx y z', 'a = \\u00C9x \\\n    y z\n'],
    ['a=1\n# note\na=2', 'a', 'Zoë\\', 'a=1\n# note\na=Zo\\u00eb\\\\'],
    ['a', 'a', '1', 'a=1'],
    ['a : 1\r\n', 'b c', ' 2', 'a : 1\r\nb\\ c : \\ 2\r\n'],
    ['a=1\\', 'b', '2', 'a=1\\\n\nb=2\n'],
  ])('sets a value in %j', (text, key, value, after) => {
    expect(editProperties(text, (document) => setProperty(document, key, value))).toBe(after);
  });

  test('any edit of any text changes that one key, and keeps every comment', () => {
    const random = seededRandom(4);
    const pieces = ['a', 'b', 'é', '=', ':', ' ', '\t', '\\', '\\\\', '\\u0041', '\n', '\n', '\r\n', '\r', '#', '!'];
    const jumble = (most: number) =>
      Array.from({ length: Math.floor(random() * most) }, () => pieces[Math.floor(random() * pieces.length)]).join('');
    const commentsOf = (text: string) => parseProperties(text).comments.map(({ start, end }) => text.slice(start, end));
    for (let round = 0; round < 1500; round++) {
      const text = jumble(30);
      const { entries, comments } = parseProperties(text);
      const ranges = [...entries, ...comments].sort((a, b) => b.start - a.start);
      expect(ranges.reduce((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text).trim()).toBe('');

      const key = entries[Math.floor(random() * (entries.length + 1))]?.key.text ?? `k${jumble(4)}`;
      const value = random() < 0.2 ? undefined : jumble(6);
      const after = editProperties(text, (document) =>
        value === undefined ? removeProperty(document, key) : setProperty(document, key, value),
      );
      const expected = valuesOf(text);
      if (value === undefined) expected.delete(key);
      else expected.set(key, value);
      expect(valuesOf(after), JSON.stringify({ text, key, value, after })).toEqual(expected);
      expect(commentsOf(after)).toEqual(commentsOf(text));
    }
  });
});
