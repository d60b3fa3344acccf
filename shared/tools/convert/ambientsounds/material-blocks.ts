const WOOL = ['#wool'];
const SNOW = ['snow_block'];

/** Only full, solid blocks could be found by their material. */
const BLOCKS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    rock: [
      '#base_stone_overworld',
      '#base_stone_nether',
      '#stone_bricks',
      '#terracotta',
      'cobblestone',
      'sandstone',
      'end_stone',
    ],
    grass: ['grass_block', 'mycelium', 'moss_block', 'hay_block'],
    ground: ['dirt', 'coarse_dirt', 'rooted_dirt', 'podzol', 'mud'],
    wood: ['#logs', '#planks', 'bookshelf'],
    sand: ['#sand', 'gravel', 'soul_sand'],
    leaves: ['#leaves'],
    cloth: WOOL,
    wool: WOOL,
    glass: ['#impermeable', 'glowstone', 'sea_lantern'],
    ice: ['ice'],
    packed_ice: ['packed_ice', 'blue_ice'],
    snow: SNOW,
    crafted_snow: SNOW,
    iron: ['#beacon_base_blocks', 'lapis_block', 'redstone_block'],
    clay: ['clay'],
    gourd: ['pumpkin', 'melon'],
    sponge: ['sponge', 'wet_sponge'],
    redstone_light: ['redstone_lamp'],
    tnt: ['tnt'],
  }),
);

/** The entries of a version 6 block group that stands for an old material. */
export const blocksOfMaterial = (material: string): readonly string[] => BLOCKS.get(material) ?? [];
