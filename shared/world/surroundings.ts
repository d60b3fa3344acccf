import { clamp } from '#shared/basics/numbers.ts';
import {
  biomeFacts,
  blockTagsOf,
  END,
  NETHER,
  precipitationOf,
  type BiomeFacts,
} from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { caveGrowthOf, landscapeOf } from './biome-places.ts';
import { DEEP_ROCK, END_GROUND, NETHER_GROUND, ROCK, type Landscape } from './landscapes.ts';
import { FULL_LIGHT } from './scene/light.ts';
import { EYE_HEIGHT_BLOCKS, isRaining, type World } from './world.ts';

/** How far, in steps along the axes, the blocks of a place are counted. */
export const REACH_BLOCKS = 24;

export interface NearbyBlock {
  readonly id: string;
  /** How many are exposed to air or water within `REACH_BLOCKS`. Bare flat ground has about 1,000 in all. */
  readonly count: number;
  readonly tags: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
}

/** The typical place that the sliders imply, in no mod's terms. */
export interface Surroundings {
  readonly eyeY: number;
  /** The eyes are below the ground, in a cave. Diving is not that. */
  readonly isUnderground: boolean;
  /** Most frequent first. */
  readonly blocks: readonly NearbyBlock[];
  /** Near 0 in a tunnel, 1 outdoors. */
  readonly openness: number;
  /** How much open sky is near, from 0 to 1. */
  readonly sky: number;
  readonly skyLight: number;
  readonly blockLight: number;
  readonly temperature: number;
  /** The world has rain or snow, whether or not any falls here. */
  readonly hasWeather: boolean;
  readonly isRainOnHead: boolean;
  readonly isSnowing: boolean;
  readonly isThundering: boolean;
}

/** Daylight and the surface's blocks reach this far down into a cave mouth. */
const CAVE_MOUTH_BLOCKS = 6;
const CAVE_OPENNESS = 0.3;
const NETHER_OPENNESS = 0.8;
const SHALLOW_WATER_BLOCKS = 1500;
const WATER_PER_BLOCK_OF_DEPTH = 500;
const DEEP_WATER_BLOCKS = 9000;

function blockOf(name: string, count: number): NearbyBlock {
  const id = withNamespace(name);
  const tags = blockTagsOf(id);
  const properties: Record<string, string> = {};
  // Packs tell a grown tree from a hedge by this state.
  if (tags.includes('minecraft:leaves')) properties.persistent = 'false';
  if (tags.includes('minecraft:logs')) properties.axis = 'y';
  if (name === 'water' || name === 'lava') properties.level = '0';
  return { id, count: Math.round(count), tags, properties };
}

function blend(...parts: (readonly [Landscape, share: number])[]): NearbyBlock[] {
  const counts = new Map<string, number>();
  for (const [landscape, share] of parts) {
    for (const [name, count] of Object.entries(landscape)) counts.set(name, (counts.get(name) ?? 0) + count * share);
  }
  const blocks = Array.from(counts, ([name, count]) => blockOf(name, count));
  return blocks.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count);
}

/** `enclosure` runs from 0 on the surface to 1 past the mouth of a cave. */
function blocksAround(world: World, biome: BiomeFacts, eyeY: number, enclosure: number): NearbyBlock[] {
  if (world.underwater > 0) {
    const water = Math.min(DEEP_WATER_BLOCKS, SHALLOW_WATER_BLOCKS + world.underwater * WATER_PER_BLOCK_OF_DEPTH);
    return blend([{ water, sand: 250, gravel: 200, seagrass: 60 }, 1]);
  }
  const ownGround = { [NETHER]: NETHER_GROUND, [END]: END_GROUND }[world.dimension];
  const surface = landscapeOf(world.biome, ownGround, biome);
  const cave = ownGround ?? (eyeY < 0 ? DEEP_ROCK : ROCK);
  // The ground in reach is a diamond that shrinks with the height.
  const groundInReach = clamp(1 - world.height / REACH_BLOCKS, 0, 1) ** 2;
  return blend(
    [surface, (1 - enclosure) * groundInReach],
    [cave, enclosure],
    [caveGrowthOf(world.biome, biome) ?? {}, enclosure],
  );
}

export function surroundingsOf(world: World, biome = biomeFacts(world.biome)): Surroundings {
  const eyeHeight = world.height + EYE_HEIGHT_BLOCKS;
  const eyeY = world.groundY + eyeHeight;
  const isUnderground = eyeHeight < 0 && world.underwater === 0;
  const enclosure = isUnderground ? clamp(-eyeHeight / CAVE_MOUTH_BLOCKS, 0, 1) : 0;
  const hasDaylight = world.dimension !== NETHER && world.dimension !== END;
  const hasWeather = hasDaylight && isRaining(world);
  const precipitation = precipitationOf(biome);
  const surfaceOpenness = world.dimension === NETHER ? NETHER_OPENNESS : 1;
  const skyLight = hasDaylight ? Math.max(0, Math.round(FULL_LIGHT * (1 - enclosure) - world.underwater)) : 0;
  return {
    eyeY,
    isUnderground,
    blocks: blocksAround(world, biome, eyeY, enclosure),
    openness: surfaceOpenness * (1 - enclosure) + CAVE_OPENNESS * enclosure,
    sky: skyLight / FULL_LIGHT,
    skyLight,
    blockLight: world.light > skyLight ? world.light : 0,
    temperature: biome.temperature,
    hasWeather,
    isRainOnHead: hasWeather && precipitation === 'rain' && !isUnderground && world.underwater === 0,
    isSnowing: hasWeather && precipitation === 'snow',
    isThundering: hasWeather && world.thunder,
  };
}
