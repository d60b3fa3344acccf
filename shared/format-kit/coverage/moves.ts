import { once } from '#shared/basics/memoize.ts';
import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { caveGrowthOf, dimensionOfBiome, landscapeOf } from '#shared/world/biome-places.ts';
import { pinAt } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { completeWorld, TICKS_PER_DAY, type World } from '#shared/world/world.ts';
import type { Move, SearchSpace, Setting } from './search-space.ts';

/** What a change costs, in about the effort of moving one slider. */
const COSTS = { slider: 1, surface: 2, dimension: 2, moddedBiome: 4, unpin: 1.5, pin: 5, scene: 20 };
/** Moving a slider this far costs as much again. */
const SPANS: Partial<Record<string, number>> = { groundY: 256, height: 256, light: 15, rain: 1, underwater: 32 };

/** Tried for every sound. */
const stops = (): Partial<World>[] => [
  ...Array.from({ length: 12 }, (_, index) => ({ time: (index * TICKS_PER_DAY) / 12 })),
  ...[-100, -40, -10, 0, 30, 80, 160].map((height) => ({ height })),
  ...[0, 7, 15].map((light) => ({ light })),
  ...[0, 3, 20].map((underwater) => ({ underwater })),
  ...[64, 120, 200].map((groundY) => ({ groundY })),
  { rain: 0, thunder: false },
  { rain: 1, thunder: false },
  { rain: 1, thunder: true },
  ...BIOME_IDS.map((biome) => ({ biome, dimension: dimensionOfBiome(biome) })),
];

export const worldMove = (change: Partial<World>): Move =>
  Object.entries(change).map(([key, value]) => ({ path: ['world', key], value }));

export const stopMoves = once((): readonly Move[] => stops().map(worldMove));

const sceneryOf = (biome: string): unknown => caveGrowthOf(biome) ?? landscapeOf(biome);

/** The same with one biome for each kind of scenery. */
export const fewerStopMoves = once((): readonly Move[] => {
  const longestFirst = BIOME_IDS.toSorted((a, b) => b.length - a.length);
  const scenic = new Set(new Map(longestFirst.map((biome) => [sceneryOf(biome), biome])).values());
  return stopMoves().filter(([first]) => first?.path[1] !== 'biome' || scenic.has(String(first.value)));
});

export const worldIn = (scenario: Scenario): World => completeWorld(scenario.world ?? {});

/** Takes out all that would override the sliders. */
export function unpinningMove(scenario: Scenario, { section, fixedKeys = [] }: SearchSpace): Move {
  const keys = Object.keys(pinAt(scenario, [section]) ?? {}).filter((key) => !fixedKeys.includes(key));
  const paths = [
    ...keys.map((key) => [section, key]),
    ...['scene', 'place'].flatMap((key) => (scenario[key] ? [[key]] : [])),
  ];
  return paths.map((path) => ({ path, value: undefined }));
}

/** Puts the sliders that are set back to noon on the plains. */
export function resettingMove({ world = {} }: Scenario): Move {
  return worldMove(completeWorld({})).filter(({ path: [, key = ''] }) => key in world);
}

export function costOf({ path: [section, key = ''], value }: Setting, from: World): number {
  if (section === 'scene' || section === 'place') return COSTS.scene;
  if (section !== 'world') return value === undefined ? COSTS.unpin : COSTS.pin;
  if (key === 'dimension') return COSTS.dimension;
  // Where several biomes would do, the shortest name is the plainest: forest before birch_forest.
  if (key === 'biome')
    return BIOME_IDS.includes(String(value)) ? COSTS.slider + String(value).length / 1000 : COSTS.moddedBiome;
  // Going underground or coming up changes the light and all the blocks around too.
  if (key === 'height' && Number(value) < 0 !== from.height < 0) return COSTS.surface + Math.abs(Number(value)) / 1000;
  const distance = Math.abs(Number(value) - Number(pinAt(from, [key])));
  if (key !== 'time') return COSTS.slider + Math.min(1, distance / (SPANS[key] ?? Infinity));
  const share = (distance / TICKS_PER_DAY) % 1;
  return COSTS.slider + Math.min(share, 1 - share);
}
