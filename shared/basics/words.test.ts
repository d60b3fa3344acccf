import { expect, test } from 'vitest';
import { byName, inSixties, someOf } from './words.ts';

test('someOf names the first few and counts the rest', () => {
  expect([[], ['a', 'b'], ['a', 'b', 'c']].map((names) => someOf(names, 2))).toEqual(['', 'a, b', 'a, b and 1 more']);
});

test('inSixties drops fractions and never wraps', () => {
  expect([0, 59.9, 187, 1440].map(inSixties)).toEqual(['0:00', '0:59', '3:07', '24:00']);
});

test('byName orders numbers by their value', () => {
  expect(['take10', 'Take3', 'take2'].sort(byName)).toEqual(['take2', 'Take3', 'take10']);
});
