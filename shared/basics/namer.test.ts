import { expect, it } from 'vitest';
import { caselessNamer, namer } from './namer.ts';

it('gives no name twice, nor one that was taken', () => {
  expect(['a', 'b', 'b', 'b_2'].map(namer(['a']))).toEqual(['a_2', 'b', 'b_2', 'b_2_2']);
});

it('keeps capitals, but takes no notice of them', () => {
  expect(['Owl', 'OWL'].map(caselessNamer())).toEqual(['Owl', 'OWL_2']);
});
