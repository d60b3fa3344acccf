import { keyOf } from './ids.ts';

/** The biomes of Minecraft 1.12 by number, as the game spells them. */
export const OLD_BIOME_NAMES: readonly string[] = (
  'Ocean,Plains,Desert,Extreme Hills,Forest,Taiga,Swampland,River,Hell,The End,FrozenOcean,FrozenRiver,Ice Plains,' +
  'Ice Mountains,MushroomIsland,MushroomIslandShore,Beach,DesertHills,ForestHills,TaigaHills,Extreme Hills Edge,' +
  'Jungle,JungleHills,JungleEdge,Deep Ocean,Stone Beach,Cold Beach,Birch Forest,Birch Forest Hills,Roofed Forest,' +
  'Cold Taiga,Cold Taiga Hills,Mega Taiga,Mega Taiga Hills,Extreme Hills+,Savanna,Savanna Plateau,Mesa,' +
  'Mesa Plateau F,Mesa Plateau'
).split(',');

const PLAINS = 1;

/** By words in a biome's id of today. The first match counts. */
const NEAREST: readonly (readonly [RegExp, number])[] = [
  [/nether|crimson|warped|soul_sand|basalt/, 8],
  [/(^|_)end(_|$)/, 9],
  [/frozen_ocean/, 10],
  [/frozen_river/, 11],
  [/deep_.*ocean/, 24],
  [/ocean/, 0],
  [/river/, 7],
  [/stony_shore/, 25],
  [/snowy_beach/, 26],
  [/beach|shore/, 16],
  [/swamp|marsh/, 6],
  [/wooded_badlands/, 38],
  [/badlands|mesa/, 37],
  [/desert/, 2],
  [/sparse_jungle/, 23],
  [/jungle/, 21],
  [/snowy_taiga|^grove$/, 30],
  [/old_growth_(pine|spruce)/, 32],
  [/taiga/, 5],
  [/birch/, 27],
  [/dark_forest|pale_garden/, 29],
  [/windswept_forest/, 34],
  [/forest|grove|wood/, 4],
  [/savanna_plateau/, 36],
  [/savanna/, 35],
  [/mushroom/, 14],
  [/stony_peaks|hills|mountain/, 3],
  [/peaks|slopes/, 13],
  [/snow|ice/, 12],
];

/** The number of the 1.12 biome that is most like this one. */
export function oldBiomeOf(id: string): number {
  const name = keyOf(id);
  return NEAREST.find(([words]) => words.test(name))?.[1] ?? PLAINS;
}
