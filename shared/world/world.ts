import * as z from 'zod';
import { clamp } from '#shared/basics/numbers.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';

export const TICKS_PER_SECOND = 20;
export const TICKS_PER_DAY = 24_000;
export const EYE_HEIGHT_BLOCKS = 1.62;
const DARKEST_NIGHT = 11;
const RAINING_ABOVE = 0.2;

/** What the sliders hold. */
export const worldSchema = z.lazy(() =>
  z.strictObject({
    dimension: z.string(),
    biome: z.string(),
    /** Game ticks: 0 is sunrise, 6000 noon. */
    time: z.number(),
    /** The y of the feet when standing on the ground. */
    groundY: z.number(),
    /** Blocks from the ground up to the feet; negative underground. */
    height: z.number(),
    light: z.number().min(0).max(15),
    /** The game's rain level. */
    rain: z.number().min(0).max(1),
    thunder: z.boolean(),
    /** Depth in blocks. */
    underwater: z.number().min(0),
  }),
);

export type World = Readonly<z.output<typeof worldSchema>>;

const TYPICAL_BIOMES: Readonly<Record<string, string>> = {
  [NETHER]: 'minecraft:nether_wastes',
  [END]: 'minecraft:the_end',
};

export function typicalBiomeOf(dimension: string): string {
  return TYPICAL_BIOMES[withNamespace(dimension)] ?? 'minecraft:plains';
}

/** Fills in what was left out with what goes with the rest: no light underground, no plains in the Nether. */
export function completeWorld(given: Partial<World>): World {
  const dimension = withNamespace(given.dimension ?? OVERWORLD);
  const height = given.height ?? 0;
  return {
    dimension,
    biome: withNamespace(given.biome ?? typicalBiomeOf(dimension)),
    time: given.time ?? 6000,
    groundY: given.groundY ?? 64,
    height,
    light: given.light ?? (height < 0 ? 0 : 15),
    rain: given.rain ?? 0,
    thunder: given.thunder ?? false,
    underwater: given.underwater ?? 0,
  };
}

export const isRaining = (world: World): boolean => world.rain > RAINING_ABOVE;

/** The sun's angle as an hour, 0 at midnight and 12 at noon. The game's sun is not quite linear in ticks. */
export function sunHourAt(timeTicks: number): number {
  const sinceNoon = (((timeTicks / TICKS_PER_DAY - 0.25) % 1) + 1) % 1;
  const turns = (2 * sinceNoon + 0.5 - Math.cos(sinceNoon * Math.PI) / 2) / 3;
  return (turns * 24 + 12) % 24;
}

/** The inverse of `sunHourAt`, to the tick. */
export function ticksAtSunHour(hour: number): number {
  const sinceNoon = (sunHour: number): number => (sunHour + 12) % 24;
  const noonTicks = TICKS_PER_DAY / 4;
  let [low, high] = [0, TICKS_PER_DAY - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (sinceNoon(sunHourAt(noonTicks + middle)) < sinceNoon(hour) - 1e-9) low = middle + 1;
    else high = middle;
  }
  return (noonTicks + low) % TICKS_PER_DAY;
}

/** How many levels the night and the weather take off the sky's light. */
export function skyDarkeningOf({ time, rain, thunder }: Pick<World, 'time' | 'rain' | 'thunder'>): number {
  const sunHeight = -Math.cos((sunHourAt(time) / 24) * 2 * Math.PI);
  const throughClouds = 1 - (rain * 5) / 16;
  const brightness = clamp(2 * sunHeight + 0.5, 0, 1) * throughClouds * (thunder ? throughClouds : 1);
  return Math.trunc((1 - brightness) * DARKEST_NIGHT);
}
