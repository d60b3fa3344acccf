import { expect, test } from 'vitest';
import { KEYS_BY_SPELLING } from '#shared/formats/esf/conditions/index.ts';
import { nbtTestIn, printRanges, printText, rangesIn, textIn } from './value-shapes.ts';

const key = (id: string) => KEYS_BY_SPELLING.get(id)!;

test.each([
  ['heights', '(-64)-(-10) 70', '-64--10 70'],
  ['health', '0-50% 90', '0-50% 90%'],
  ['dayTime', '22000-2000', '22000-23999 0-2000'],
  ['minecraftVersion', '1.21-1.21.10', '1.21-1.21.10'],
  ['light', '1.5', undefined],
  ['health', '<10', undefined],
])('%s=%s is written back as %s', (id, value, printed) => {
  const ranges = rangesIn(key(id), value);
  expect(ranges && printRanges(key(id), ranges)).toBe(printed);
});

test.each(['river swamp', '!river !swamp', 'ipattern:Old *'])('%s has a control', (value) => {
  expect(printText(textIn(value)!)).toBe(value);
});

test('values that controls cannot hold are left as text', () => {
  expect(['!river swamp', 'print:river', '"Old Tom"'].map(textIn)).toEqual([undefined, undefined, undefined]);
  expect(['!range:1-2', 'print:x'].map(nbtTestIn)).toEqual([
    { mode: '!range:', body: '1-2' },
    { mode: '', body: 'print:x' },
  ]);
});
