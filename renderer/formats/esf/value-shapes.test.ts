import { expect, test } from 'vitest';
import { KEYS_BY_SPELLING } from '#shared/formats/esf/conditions/index.ts';
import { textTestOf } from '#shared/formats/esf/values/text.ts';
import { namesIn, nbtTestIn, printRanges, printText, rangesIn, textIn } from './value-shapes.ts';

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

test('the ends of a time of day can be typed in either order', () => {
  const typed = (value, end) => {
    const shape = rangesIn(key('dayTime'), value);
    return printRanges(key('dayTime'), { ...shape, ranges: shape.ranges.with(0, { ...shape.ranges[0], ...end }) });
  };
  expect(typed(typed('13000-23000', { to: '6000' }), { from: '1000' })).toBe('1000-6000');
});

test.each([
  ['', ['Mr Pig', 'Dr. (No)|2', 'Bob']],
  ['!', ['Mr', 'Pig', 'Mr Pig 2', 'Dr. (No)']],
])('a name with a space is matched whole in the mode %j', (mode, accepted) => {
  const names = ['Mr Pig', 'Dr. (No)|2', 'Bob'];
  const value = printText({ mode, body: '', names });
  const all = [...names, 'Mr', 'Pig', 'Mr Pig 2', 'Dr. (No)'];
  expect(all.filter((name) => textTestOf(value, false).matches(name))).toEqual(accepted);
  expect(namesIn(value)).toMatchObject({ mode, names });
});
