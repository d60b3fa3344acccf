import { expect, test } from 'vitest';
import { closestWord } from './suggest.ts';

test.each([
  ['volme', 'volume'],
  ['FADE_VOLUME', 'fade-volume'],
  ['pich', 'pitch'],
  ['dog', undefined],
  ['loudness', undefined],
  ['volume', undefined],
])('%s suggests %s', (word, meant) => {
  expect(closestWord(word, ['fade-volume', 'volume', 'pitch', 'day'])).toBe(meant);
});
