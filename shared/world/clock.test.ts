import { expect, it } from 'vitest';
import { clockText, parseTime } from './clock.ts';

it.each([
  [0, '06:00'],
  [6000, '12:00'],
  [18_000, '00:00'],
  [23_750, '05:45'],
])('tick %i is %s on the clock', (ticks, clock) => {
  expect(clockText(ticks)).toBe(clock);
  expect(clockText(ticks - 48_000)).toBe(clock);
  expect(parseTime(clock)).toBe(ticks);
  expect(parseTime(String(ticks))).toBe(ticks);
});

it.each(['', 'noon', '24:00', '7:5'])('"%s" is no time', (typed) => expect(parseTime(typed)).toBeUndefined());
