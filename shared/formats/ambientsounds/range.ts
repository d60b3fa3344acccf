import { figure } from '#shared/basics/numbers.ts';

export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly fade?: number;
}

/** 0 outside the bounds and 1 inside. The fade runs inwards, so with one the value at a bound is 0. */
export function rangeValue({ min, max, fade }: Range, reading: number): number {
  if ((min !== undefined && reading < min) || (max !== undefined && reading > max)) return 0;
  if (fade === undefined) return 1;
  const rise = min === undefined ? 1 : (reading - min) / fade;
  const fall = max === undefined ? 1 : (max - reading) / fade;
  return Math.min(1, rise, fall);
}

/** Completes "needs to be": "7 or less", "above 15 (full from 35)". */
export function describeRange({ min, max, fade }: Range): string {
  if (min !== undefined && max !== undefined) {
    return fade ? `between ${min} and ${max} (fading over ${fade} at each end)` : `from ${min} to ${max}`;
  }
  if (min !== undefined) return fade ? `above ${min} (full from ${figure(min + fade)})` : `${min} or more`;
  if (max !== undefined) return fade ? `below ${max} (full from ${figure(max - fade)})` : `${max} or less`;
  return 'anything';
}
