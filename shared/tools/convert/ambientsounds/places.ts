import { BIOME_IDS, END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import {
  biomeInWords,
  gameBiome,
  MIDNIGHT,
  placeAt,
  specialPlaces,
  worldInBiome,
  type Place,
} from '../../compare/places.ts';

/** With what no slider says, and each version's readings say in their own way. */
export interface Landscaped extends Place {
  /** A second biome, `NEIGHBOUR_BLOCKS` away. */
  readonly neighbour?: string;
  /** How far the ground nearby lies above and below its average. */
  readonly reliefBlocks?: number;
}

export const NEIGHBOUR_BLOCKS = 10;
const MOST_MODDED_PLACES = 40;
const BORDERS = { forest: 'river', plains: 'forest', beach: 'ocean', desert: 'savanna' };

/** Also at night, where there is a sky. */
function inBiome(id: string): Place[] {
  const world = worldInBiome(gameBiome(withoutMinecraft(id)));
  return [placeAt(world), ...((world.dimension ?? world.height) ? [] : [placeAt({ ...world, time: MIDNIGHT })])];
}

const standardPlaces = (): Landscaped[] => [
  ...BIOME_IDS.flatMap(inBiome),
  ...specialPlaces(),
  { ...placeAt({ height: -16 }), title: 'Plains, in a cave under rough ground', reliefBlocks: 14 },
  ...Object.entries(BORDERS).map(([name, neighbour]) => {
    const biome = `minecraft:${name}`;
    return {
      ...placeAt({ biome }),
      title: `${biomeInWords(biome)} beside ${neighbour}`,
      neighbour: `minecraft:${neighbour}`,
    };
  }),
];

/** The game's biomes, weathers and heights, and the biomes and worlds of mods that the pack names in plain words. */
export function placesFor(biomePatterns: readonly string[], dimensionPatterns: readonly string[]): Landscaped[] {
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
    ...standardPlaces(),
    ...modded(biomePatterns, BIOME_IDS).map((biome) => placeAt({ biome })),
    ...modded(dimensionPatterns, [OVERWORLD, NETHER, END]).map((dimension) => placeAt({ dimension })),
  ];
}
