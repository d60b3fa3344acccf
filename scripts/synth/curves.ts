import { clamp } from '#shared/basics/numbers.ts';
import type { Random } from '#shared/basics/random.ts';
import type { Curve } from './signal.ts';

/** Eases from 0 to 1 as `progress` does, and stays there. */
function ease(progress: number): number {
  const within = clamp(progress, 0, 1);
  return within * within * (3 - 2 * within);
}

/** Passes smoothly through evenly spaced values. */
export function contour(seconds: number, values: readonly number[]): Curve {
  return (time) => {
    const position = clamp(time / seconds, 0, 1) * (values.length - 1);
    const from = values[Math.floor(position)] ?? 0;
    const to = values[Math.ceil(position)] ?? 0;
    return from + (to - from) * ease(position % 1);
  };
}

/** Wanders between 0 and 1, about `hertz` turns a second, and repeats after `seconds`. */
export function drift(random: Random, seconds: number, hertz: number): Curve {
  const values = Array.from({ length: Math.max(2, Math.round(seconds * hertz)) }, random);
  const once = contour(seconds, [...values, ...values.slice(0, 1)]);
  const offsetSeconds = (1 + random()) * seconds;
  return (time) => once((time + offsetSeconds) % seconds);
}

/** Slow swells with quicker flurries on top, from 0 to 1. */
export function gusts(random: Random, seconds: number, hertz: number): Curve {
  const swell = drift(random, seconds, hertz);
  const flurry = drift(random, seconds, hertz * 2.7);
  const flutter = drift(random, seconds, hertz * 9);
  return (time) => 0.62 * swell(time) + 0.28 * flurry(time) + 0.1 * flutter(time);
}

/** Rises, then dies away by a factor of e every `decaySeconds`. */
export function strike(attackSeconds: number, decaySeconds: number): Curve {
  return (time) => ease(time / attackSeconds) * Math.exp(-Math.max(0, time - attackSeconds) / decaySeconds);
}

/** Fades in, holds, and has faded out at `seconds`. */
export function gate(seconds: number, attackSeconds: number, releaseSeconds: number): Curve {
  return (time) => ease(time / attackSeconds) * ease((seconds - time) / releaseSeconds);
}
