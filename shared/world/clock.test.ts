import { expect, it } from 'vitest';
import { clockText, parseHour, parseTime } from './clock.ts';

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

it('reads an hour as a clock time or a decimal', () => {
  expect(['4:30', ' 04:30', '4.5', '4,5', '20', '24:00'].map(parseHour)).toEqual([4.5, 4.5, 4.5, 4.5, 20, 24]);
  for (const typed of ['', '25', '24:01', '4:60', '4.5:30', '-1']) expect(parseHour(typed), typed).toBeNaN();
});
