import { expect, test } from 'vitest';
import { LineIndex } from './lines.ts';

test.each([
  ['a', 1, 1],
  ['b', 2, 1],
  ['c', 3, 2],
  ['d', 5, 1],
])('with mixed line ends, %s is at line %i, column %i, and back', (letter, line, column) => {
  const text = 'a\r\nb\r c\n\nd';
  expect(new LineIndex(text).positionAt(text.indexOf(letter))).toEqual({ line, column });
  expect(new LineIndex(text).offsetAt({ line, column })).toBe(text.indexOf(letter));
});
