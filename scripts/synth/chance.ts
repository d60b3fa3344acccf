import type { Random } from '#shared/basics/random.ts';
import type { Curve } from './signal.ts';

export const between = (random: Random, low: number, high: number): number => low + (high - low) * random();

/** Even in octaves, as the ear hears pitch and level. */
export const logBetween = (random: Random, low: number, high: number): number => low * (high / low) ** random();

/** When independent events fall, such as raindrops. `density`, from 0 to 1, thins them out. */
export function randomTimes(random: Random, seconds: number, perSecond: number, density: Curve = () => 1): number[] {
  const times = Array.from({ length: Math.round(seconds * perSecond) }, () => random() * seconds);
  return times.filter((time) => random() < density(time));
}

/** When something that keeps a loose rhythm happens, such as a bird's song. `looseness` goes from 0 to 1. */
export function looseTimes(random: Random, seconds: number, count: number, looseness: number): number[] {
  const offset = random();
  return Array.from({ length: count }, (_, index) => ((index + offset + looseness * random()) * seconds) / count);
}
