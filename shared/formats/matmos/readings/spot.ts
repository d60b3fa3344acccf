import { modulo } from '#shared/basics/numbers.ts';
import { numberOfDimension } from '#shared/minecraft/dimensions.ts';
import { biomeFacts, END, NETHER, precipitationOf } from '#shared/minecraft/game-facts.ts';
import { OLD_BIOME_NAMES, oldBiomeOf } from '#shared/minecraft/old-biomes.ts';
import { oldBlockOf } from '#shared/minecraft/old-blocks.ts';
import { skyDarkeningOf, TICKS_PER_DAY, type World } from '#shared/world/world.ts';
import type { SheetValues } from '../sheets/readout.ts';

/** Where the player stands, by the sliders or in a scene. */
export interface Spot {
  readonly head: readonly [x: number, y: number, z: number];
  /** The ids of the floor, and of the blocks at the legs, at the head and over it. */
  readonly column: readonly [string, string, string, string];
  /** The first free y above the column's highest solid block. */
  readonly surfaceY: number;
  readonly seesSky: boolean;
  readonly skyLight: number;
  readonly lampLight: number;
  readonly isInWater: boolean;
  readonly isUnderWater: boolean;
  readonly biome: string;
  /** In place of that of today's biome. */
  readonly temperature?: number | undefined;
  readonly dimension: string;
  readonly hasWeather: boolean;
}

/** The time and the weather, which a `Spot` does not hold. */
export type Sky = Pick<World, 'time' | 'rain' | 'thunder'>;

const COLUMN_INDEXES = ['y-2', 'y-1', 'y0', 'y1'];
const SNOW_BELOW = 0.15;
const COOLING_FROM_Y = 64;
const COOLING_PER_BLOCK = 0.05 / 30;
const THUNDER_ABOVE = 0.9;
const MOON_PHASES = 8;
/** Breath runs out over time. This stands for some way into a dive. */
const BREATH_WHILE_DIVING = 200;
const FULL_BREATH = 300;

/** Every reading that is no count of blocks. */
export function sheetsOfSpot(spot: Spot, sky: Sky): SheetValues {
  const { head, column, surfaceY, seesSky, skyLight, lampLight, isInWater, isUnderWater, dimension, hasWeather } = spot;
  const [x, y, z] = head;
  const biome = biomeFacts(spot.biome);
  const temperature = (spot.temperature ?? biome.temperature) - Math.max(0, y - COOLING_FROM_Y) * COOLING_PER_BLOCK;
  const precipitation = precipitationOf(biome);
  const canRainHere = precipitation === 'rain' && temperature > SNOW_BELOW;
  const canRainReach = seesSky && surfaceY <= y;
  const thunder = sky.thunder ? sky.rain : 0;
  const lightSubtracted = skyDarkeningOf(sky);
  const blocks = column.map((id, layer) => [COLUMN_INDEXES[layer], oldBlockOf(id)] as const);
  const biomeNumber = oldBiomeOf(spot.biome);
  return {
    cb_pos: { x, y, z },
    cb_light: {
      sky: skyLight,
      lamp: lampLight,
      final: Math.max(lampLight, skyLight - lightSubtracted),
      see_sky: seesSky,
    },
    cb_column: {
      ...Object.fromEntries(blocks.map(([index, { name }]) => [index, name])),
      topmost_block: surfaceY,
      thickness_overhead: surfaceY - y,
      can_rain_reach: canRainReach,
    },
    legacy_column: Object.fromEntries(blocks.map(([index, { number }]) => [`${index}_as_number`, number])),
    w_general: {
      time_modulo24k: modulo(Math.floor(sky.time), TICKS_PER_DAY),
      moon_phase: modulo(Math.floor(sky.time / TICKS_PER_DAY), MOON_PHASES),
      light_subtracted: lightSubtracted,
      rain: hasWeather,
      rain_force1k: 1000 * sky.rain,
      thunder: thunder > THUNDER_ABOVE,
      thunder_force1k: 1000 * thunder,
      dimension: { [NETHER]: -1, [END]: 1 }[dimension] ?? numberOfDimension(dimension) ?? 0,
      can_rain_on: seesSky,
      can_rain_here: canRainHere,
      can_snow_here: temperature < SNOW_BELOW,
      biome_can_rain: precipitation === 'rain',
      biome_is_snowy: precipitation === 'snow',
      biome_temperature: 1000 * temperature,
      biome_rainfall: 1000 * biome.downfall,
    },
    w_biome: { id: biomeNumber, biome_name: OLD_BIOME_NAMES.get(biomeNumber) ?? '' },
    ply_general: {
      in_water: isInWater,
      under_water: isUnderWater,
      wet: isInWater || (hasWeather && canRainReach && canRainHere),
    },
    ply_stats: { oxygen: isUnderWater ? BREATH_WHILE_DIVING : FULL_BREATH },
    legacy: { world_nether: dimension === NETHER },
  };
}
