import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editBetween } from './text-edit.ts';

const edit = (start: number, end: number, text: string) => ({ start, end, text });

test('edits apply in the order of the text, and insertions at one place in the order given', () => {
  const edits = [edit(2, 3, ''), edit(1, 1, 'x'), edit(1, 1, 'y'), edit(0, 1, 'AA')];
  expect(applyEdits('abcd', edits)).toBe('AAxybd');
});

test.each([
  ['overlap', [edit(0, 2, ''), edit(1, 3, '')]],
  ['leave the text', [edit(3, 9, '')]],
  ['run backwards', [edit(2, 1, '')]],
])('edits that %s are refused', (_, edits) => {
  expect(() => applyEdits('abcd', edits)).toThrow(RangeError);
});

test('the edit between two texts leaves their common head and tail alone', () => {
  expect(editBetween('volume: 0.5,', 'volume: 0.75,')).toEqual(edit(10, 10, '7'));
});

test('the edit between two texts splits no character and no line end', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\r\n', '\n', '\r', '🌧', '🌩', '\u{1f727}'), maxLength: 4 });
  const units = (text: string) => text.match(/\r\n|./gsu) ?? [];
  const property = fc.property(texts, texts, (before, after) => {
    const { start, end, text } = editBetween(before, after);
    const [head, tail] = [before.slice(0, start), before.slice(end)];
    expect([head, text, tail].flatMap(units)).toEqual(units(after));
    expect([head, before.slice(start, end), tail].flatMap(units)).toEqual(units(before));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('the edit between two long texts is as small, wherever it falls', () => {
  const lengths = [0, 1, 63, 64, 65, 4095, 4096, 4097, 9000];
  for (const head of lengths)
    for (const tail of lengths) {
      const textWith = (middle: string) => 'a'.repeat(head) + middle + 'b'.repeat(tail);
      expect(editBetween(textWith('x'), textWith('yz'))).toEqual(edit(head, head + 1, 'yz'));
    }
});
