import { clamp } from '#shared/basics/numbers.ts';
import { numberOfDimension } from '#shared/minecraft/dimensions.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { surroundingsOf, type Surroundings } from '#shared/world/surroundings.ts';
import { sunHourAt, type World } from '#shared/world/world.ts';
import { oldBiomeOf } from '../game/biomes.ts';
import { materialOf } from '../game/materials.ts';
import type { Game, Version } from '../names.ts';
import type { Readings } from './section.ts';

/** The build of the mod that does the sensing. */
export interface Build {
  readonly version: Version;
  readonly game: Game;
}

export const DIMENSION_IDS: ReadonlyMap<string, number> = new Map([
  [OVERWORLD, 0],
  [NETHER, -1],
  [END, 1],
]);
/** A mod's dimension had some number that the game's own do not use. */
const MODDED_DIMENSION_ID = 2;

/** What the rays of a typical cave find: some 6 blocks from floor to roof, and 13 or more from wall to wall. */
const CAVE_OUTSIDE = 0.35;
const RAY_REACH_BLOCKS = 39;
const NOT_SOLID =
  /water|lava|leaves|grass$|fern|vine|kelp|bush|cane|fire|pad|dandelion|poppy|cactus|carpet|^minecraft:snow$/;

export function dimensionReadings(dimension: string, game: Game): Partial<Readings> {
  return {
    dimensionId: DIMENSION_IDS.get(dimension) ?? numberOfDimension(dimension) ?? MODDED_DIMENSION_ID,
    dimensionName: game === '1.16' ? dimension : keyOf(dimension),
  };
}

/** From the number of water blocks at and above the eyes. Version 2 counts the one at the feet too. */
const depthReading = (waterBlocks: number, version: Version): number =>
  waterBlocks > 0 && version === '2' ? waterBlocks + 1 : waterBlocks;

function materialsAround({ blocks }: Surroundings, world: World, game: Game): string[] {
  if (world.height > RAY_REACH_BLOCKS) return [];
  const solids = blocks.filter(({ id }) => !NOT_SOLID.test(id));
  const [commonest] = solids;
  const hit = solids.filter(({ count }) => count * 10 >= (commonest?.count ?? 0));
  return [...new Set(hit.map(({ id }) => materialOf(id, game)))];
}

export const isNightAt = (sunHour: number): boolean => sunHour < 6 || sunHour > 18;

export function readingsOfWorld(world: World, { version, game }: Build): Partial<Readings> {
  const place = surroundingsOf(world);
  return {
    minecraft: game,
    ...dimensionReadings(world.dimension, game),
    night: isNightAt(sunHourAt(world.time)),
    raining: place.isRainOnHead,
    snowing: place.isSnowing,
    storming: place.isThundering,
    // In clear weather it is left to follow rain and snow, in case one of them is pinned.
    ...(place.hasWeather ? { overallRaining: true } : {}),
    y: game === '1.16' ? place.eyeY : world.groundY + world.height,
    // The mod takes the y of the ground's top block, not of the feet upon it.
    averageHeight: world.groundY - 1,
    underwater: depthReading(Math.ceil(world.underwater), version),
    // The 1.16 build reads the light that blocks give off, by mistake.
    light: game === '1.16' ? 0 : world.light,
    outside: place.isUnderground ? clamp(place.sky, CAVE_OUTSIDE, 1) : 1,
    materials: materialsAround(place, world, game),
    biomes: [oldBiomeOf(world.biome, game)],
  };
}
