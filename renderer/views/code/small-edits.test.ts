import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdits } from '#shared/text/text-edit.ts';
import { smallEditsBetween } from './small-edits.ts';

it('spares the lines between two changes', () => {
  expect(smallEditsBetween('a 1\nb\nc\nd 1\n', 'a 2\nb\nc\nd 22\n')).toEqual([
    { start: 2, end: 3, text: '2' },
    { start: 10, end: 11, text: '22' },
  ]);
});

it('reaches any text without splitting a character', () => {
  const text = fc.string({ unit: fc.constantFrom('\n', 'a\n', 'b\n', 'c\n', 'd', '😀', '😁', '🈀'), maxLength: 14 });
  const property = fc.property(text, text, (before, after) => {
    const edits = smallEditsBetween(before, after);
    expect(applyEdits(before, edits)).toBe(after);
    for (const edit of edits)
      expect(`${before.slice(edit.start, edit.end)} ${edit.text}`).not.toMatch(/\p{Surrogate}/u);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
