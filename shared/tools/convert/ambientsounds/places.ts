import { sentenceCase } from '#shared/basics/words.ts';
import { BIOME_IDS, END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { keyOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import { dimensionOfBiome } from '#shared/world/biome-places.ts';
import { completeWorld, type World } from '#shared/world/world.ts';

/** A scenario in no version's terms. */
export interface Place {
  readonly title: string;
  readonly world: World;
  /** A second biome, `NEIGHBOUR_BLOCKS` away. */
  readonly neighbour?: string;
  /** How far the ground nearby lies above and below its average. */
  readonly reliefBlocks?: number;
}

export const NEIGHBOUR_BLOCKS = 10;
const MIDNIGHT = 18_000;
const MOST_MODDED_PLACES = 40;

const nameOf = (id: string): string => sentenceCase(keyOf(id));

function place(biome: string, words: string, world: Partial<World> = {}, more: Partial<Place> = {}): Place {
  return {
    title: `${nameOf(biome)}${words}`,
    world: completeWorld({ dimension: dimensionOfBiome(biome), biome, ...world }),
    ...more,
  };
}

function inEveryBiome(biome: string): Place[] {
  if (dimensionOfBiome(biome) !== OVERWORLD) return [place(biome, '')];
  if (/caves|deep_dark/.test(biome)) return [place(biome, '', { height: -40 })];
  return [place(biome, ' by day'), place(biome, ' at night', { time: MIDNIGHT })];
}

const inWeather = (biome: string): Place[] => [
  place(biome, ' in bad weather', { rain: 1 }),
  place(biome, ' in a storm at night', { rain: 1, thunder: true, time: MIDNIGHT }),
];

const STANDARD_PLACES: readonly Place[] = [
  ...BIOME_IDS.flatMap(inEveryBiome),
  ...['forest', 'plains', 'jungle', 'swamp', 'desert', 'snowy_taiga', 'beach'].flatMap(inWeather),
  ...[-7, -13, -25, -55].map((height) => place('forest', `, ${-height} blocks down`, { height })),
  place('plains', ', in a cave under rough ground', { height: -16 }, { reliefBlocks: 14 }),
  place('plains', ', in a cave during a storm', { height: -20, rain: 1, thunder: true }),
  ...[14, 24, 70].map((height) => place('forest', `, ${height} blocks up`, { height })),
  ...[1, 8].map((underwater) => place('ocean', `, ${underwater} deep`, { underwater, height: -underwater - 1 })),
  place('ocean', ', diving in a storm', { underwater: 3, height: -4, rain: 1, thunder: true }),
  ...[
    ['forest', 'river'],
    ['plains', 'forest'],
    ['beach', 'ocean'],
    ['desert', 'savanna'],
  ].map(([biome = '', neighbour = '']) =>
    place(biome, ` beside ${withoutMinecraft(neighbour)}`, {}, { neighbour: `minecraft:${neighbour}` }),
  ),
];

/** The game's biomes, weathers and heights, and the biomes and worlds of mods that the pack names in plain words. */
export function placesFor(biomePatterns: readonly string[], dimensionPatterns: readonly string[]): Place[] {
  const modded = (patterns: readonly string[], known: readonly string[]): string[] => {
    const paths = patterns
      .filter((pattern) => /^[\w :]+$/.test(pattern))
      .map((pattern) => pattern.toLowerCase().replaceAll(' ', '_'));
    const unknown = paths.filter((path) => !known.some((id) => id.includes(path)));
    return [...new Set(unknown.map((path) => (path.includes(':') ? path : `mod:${path}`)))].slice(
      0,
      MOST_MODDED_PLACES,
    );
  };
  return [
    ...STANDARD_PLACES,
    ...modded(biomePatterns, BIOME_IDS).map((biome) => place(biome, ' of a mod')),
    ...modded(dimensionPatterns, [OVERWORLD, NETHER, END]).map((dimension) =>
      place('plains', ` in the world ${nameOf(dimension)}`, { dimension }),
    ),
  ];
}
