import { modulo } from '#shared/basics/numbers.ts';
import { inSixties } from '#shared/basics/words.ts';
import { TICKS_PER_DAY } from './world.ts';

export const MINUTES_PER_DAY = 24 * 60;
/** The game's day starts at six in the morning. */
const MINUTE_OF_TICK_ZERO = 6 * 60;

/** Minutes since midnight. */
export function minuteOfDay(timeTicks: number): number {
  return modulo(Math.round((timeTicks / TICKS_PER_DAY) * MINUTES_PER_DAY) + MINUTE_OF_TICK_ZERO, MINUTES_PER_DAY);
}

export function ticksAtMinute(minute: number): number {
  return modulo(Math.round(((minute - MINUTE_OF_TICK_ZERO) / MINUTES_PER_DAY) * TICKS_PER_DAY), TICKS_PER_DAY);
}

export function clockText(timeTicks: number): string {
  const minute = minuteOfDay(timeTicks);
  return [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** Takes a clock time such as `18:30`, or game ticks as the `/time` command does. */
export function parseTime(typed: string): number | undefined {
  if (/^\s*\d+\s*$/.test(typed)) return Number(typed) % TICKS_PER_DAY;
  const clock = /^\s*([01]?\d|2[0-3]):([0-5]\d)\s*$/.exec(typed);
  return clock ? ticksAtMinute(Number(clock[1]) * 60 + Number(clock[2])) : undefined;
}

export const clockTime = (hour: number): string => inSixties(Math.round(hour * 60) % MINUTES_PER_DAY);

/** Takes an hour from 0 to 24, as `4:30`, `4.5` or `4,5`. NaN for anything else. */
export function parseHour(typed: string): number {
  const [, hours, minutes = '0'] = /^(\d+(?:[.,]\d+)?(?!:)|\d+)(?::([0-5]\d))?$/.exec(typed.trim()) ?? [];
  const hour = Number(hours?.replace(',', '.')) + Number(minutes) / 60;
  return hour <= 24 ? hour : NaN;
}
