import { roundTo } from '#shared/basics/numbers.ts';
import type { Move } from '#shared/format-kit/coverage/search-space.ts';
import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import type { Biome } from '#shared/minecraft/linked-biomes.ts';
import { dimensionOfBiome, typicalWorldOf } from '#shared/world/biome-places.ts';
import { EYE_HEIGHT_BLOCKS, sunHourAt, ticksAtSunHour, typicalBiomeOf, type World } from '#shared/world/world.ts';
import type { Program } from '../engine/compile.ts';
import { FORMAT_ID } from '../names.ts';
import type { Readings } from '../readings/section.ts';
import { rangesOf, type RangeKey } from './contradictions.ts';
import { biomesFor, entitiesFor, fittingBiome, hourFor, valueWithin, worldFor } from './fitting.ts';
import type { Way } from './ways.ts';

/** A quarter of an hour, which is the time slider's own step. */
const TIME_STEP_TICKS = 250;

export const GAUGES = {
  light: 'light',
  'sky-light': 'skyLight',
  'block-light': 'blockLight',
  air: 'air',
  sky: 'sky',
  temperature: 'temperature',
  underwater: 'underwater',
} as const satisfies Partial<Record<RangeKey, keyof Readings>>;

/** Slider positions that each meet some of a way's conditions. */
export function sliderHintsFor(
  { conditions, dimension }: Way,
  program: Program,
  world: World,
  linkedBiomes: readonly Biome[],
): Partial<World>[] {
  const hints: Partial<World>[] = [];
  const hint = (keys: readonly RangeKey[], near: number, slide: (value: number) => Partial<World>[]): void => {
    const ranges = keys.flatMap((key) => rangesOf(conditions, key));
    const value = valueWithin(ranges, near);
    if (value !== near) hints.push(...slide(value));
  };
  // Sliders move in whole steps, and only one of the two neighbours may be within the range.
  const wholes = (value: number): number[] => [...new Set([Math.floor(value), Math.ceil(value)])];
  const eyeHeight = world.height + EYE_HEIGHT_BLOCKS;
  hint(['light'], world.light, (value) =>
    wholes(value).flatMap((light) => (light >= 0 && light <= 15 ? { light } : [])),
  );
  hint(['underwater'], world.underwater, (value) => wholes(Math.max(0, value)).map((underwater) => ({ underwater })));
  hint(['relative-height', 'min-height-relative', 'max-height-relative'], eyeHeight, (value) =>
    wholes(value - EYE_HEIGHT_BLOCKS).map((height) => ({ height })),
  );
  hint(['absolute-height'], world.groundY + eyeHeight, (value) =>
    wholes(value - world.groundY - eyeHeight).flatMap((rise) => [
      { groundY: world.groundY + rise },
      { height: world.height + rise },
    ]),
  );
  if (conditions.some(({ time }) => time !== undefined))
    hints.push(
      ...wholes(ticksAtSunHour(hourFor(conditions, sunHourAt(world.time))) / TIME_STEP_TICKS).map((steps) => ({
        time: steps * TIME_STEP_TICKS,
      })),
    );

  const own = program.dimensions.find(({ name }) => name === dimension);
  const worldId = own && worldFor(own, program, world.dimension);
  if (worldId !== undefined) hints.push({ dimension: worldId, biome: typicalBiomeOf(worldId) });
  const linked = fittingBiome(conditions, program.engine.version, linkedBiomes);
  if (linked) hints.push(typicalWorldOf(linked));
  for (const { id, tags } of biomesFor(conditions, program.engine.version)) {
    if (BIOME_IDS.includes(id)) hints.push({ biome: id, dimension: worldId ?? dimensionOfBiome(id) });
    else if (tags.length === 0 && !linked) hints.push({ biome: id });
  }
  return hints.filter(({ groundY = 0 }) => groundY >= 0);
}

function heightsFor({ conditions }: Way, program: Program, now: Readings): Partial<Readings> {
  const keys = ['absolute-height', 'relative-height', 'min-height-relative', 'max-height-relative'] as const;
  const [absolute = [], average = [], min = [], max = []] = keys.map((key) => rangesOf(conditions, key));
  if ([absolute, average, min, max].flat().length === 0) return {};
  const above = valueWithin(average, valueWithin([...average, ...min, ...max], now.eyeY - now.averageHeight));
  const eyeY = valueWithin(absolute, now.averageHeight + above);
  const [highest, lowest] = program.engine.version === '6' ? [min, max] : [max, min];
  return {
    eyeY,
    averageHeight: roundTo(eyeY - above, 4),
    minHeight: roundTo(eyeY - valueWithin(lowest, above), 4),
    maxHeight: roundTo(eyeY - valueWithin(highest, above), 4),
  };
}

function weatherFor({ conditions }: Way): Partial<Readings> {
  const [raining, worldRaining, snowing, thundering] = (
    ['raining', 'overall-raining', 'snowing', 'storming'] as const
  ).map((key) => conditions.find((condition) => condition[key] !== undefined)?.[key]);
  return { raining, worldRaining, thundering, snowing: snowing ?? (thundering ? false : undefined) };
}

function featuresFor({ conditions }: Way, { engine }: Program): [name: string, strength: number][] {
  const banned = conditions.flatMap((condition) => condition['bad-features'] ?? []);
  const isUsable = (name: string): boolean =>
    !banned.includes(name) && engine.features.some((one) => one.name === name);
  const wanted = conditions.flatMap(({ features }) => features?.find(isUsable) ?? []);
  return [...banned.map((name): [string, number] => [name, 0]), ...wanted.map((name): [string, number] => [name, 1])];
}

export const featurePin = (name: string, value: number): Move[number] => ({
  path: [FORMAT_ID, 'features', name],
  value,
});

/** The readings that meet all of a way's conditions at once. The search takes out those that make no difference. */
export function pinsFor(way: Way, program: Program, now: Readings): Move {
  const { conditions } = way;
  const dimension = program.dimensions.find(({ name }) => name === way.dimension);
  const biomes = biomesFor(conditions, program.engine.version);
  const entities = conditions.flatMap(({ entity }) => (entity ? entitiesFor(entity) : []));
  const readings: Record<string, unknown> = {
    ...Object.fromEntries(
      Object.entries(GAUGES).map(([key, reading]) => [
        reading,
        valueWithin(rangesOf(conditions, key as RangeKey), now[reading]),
      ]),
    ),
    ...heightsFor(way, program, now),
    ...weatherFor(way),
    dimension: dimension && worldFor(dimension, program, now.dimension),
    hour: hourFor(conditions, now.hour),
    biomes: biomes.length > 0 ? biomes : undefined,
    entities: entities.length > 0 ? entities : undefined,
  };
  const changed = Object.entries(readings).filter(
    ([key, value]) => value !== undefined && value !== now[key as keyof Readings],
  );
  return [
    ...changed.map(([key, value]) => ({ path: [FORMAT_ID, key], value })),
    ...featuresFor(way, program).map(([name, strength]) => featurePin(name, strength)),
  ];
}
