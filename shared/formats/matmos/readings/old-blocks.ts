import { withNamespace } from '../../../pack/paths.ts';

// The mod's game is 1.12, from before blocks were renamed. The sliders and the scene speak today's names.

export interface OldBlock {
  /** With its namespace. */
  readonly name: string;
  readonly metadata: number;
  /** 0 where the studio does not know it. */
  readonly number: number;
}

/** The blocks of 1.12 from number 0 up, and then some later ones. */
const NUMBERED = (
  'air stone grass dirt cobblestone planks sapling bedrock flowing_water water flowing_lava lava sand gravel ' +
  'gold_ore iron_ore coal_ore log leaves sponge glass lapis_ore lapis_block dispenser sandstone noteblock bed ' +
  'golden_rail detector_rail sticky_piston web tallgrass deadbush piston piston_head wool piston_extension ' +
  'yellow_flower red_flower brown_mushroom red_mushroom gold_block iron_block double_stone_slab stone_slab ' +
  'brick_block tnt bookshelf mossy_cobblestone obsidian torch fire mob_spawner oak_stairs chest redstone_wire ' +
  'diamond_ore diamond_block crafting_table wheat farmland furnace lit_furnace standing_sign wooden_door ladder ' +
  'rail stone_stairs wall_sign lever stone_pressure_plate iron_door wooden_pressure_plate redstone_ore ' +
  'lit_redstone_ore unlit_redstone_torch redstone_torch stone_button snow_layer ice snow cactus clay reeds jukebox ' +
  'fence pumpkin netherrack soul_sand glowstone portal lit_pumpkin cake unpowered_repeater powered_repeater ' +
  'stained_glass trapdoor monster_egg stonebrick brown_mushroom_block red_mushroom_block iron_bars glass_pane ' +
  'melon_block pumpkin_stem melon_stem vine fence_gate brick_stairs stone_brick_stairs mycelium waterlily ' +
  'nether_brick nether_brick_fence nether_brick_stairs nether_wart enchanting_table brewing_stand cauldron ' +
  'end_portal end_portal_frame end_stone dragon_egg redstone_lamp lit_redstone_lamp double_wooden_slab wooden_slab ' +
  'cocoa sandstone_stairs emerald_ore ender_chest'
).split(' ');
const NUMBERS = new Map([
  ...NUMBERED.map((name, number) => [name, number] as const),
  ...Object.entries({ quartz_ore: 153, stained_hardened_clay: 159, leaves2: 161, log2: 162, hay_block: 170 }),
  ...Object.entries({ hardened_clay: 172, packed_ice: 174, double_plant: 175, magma: 213, nether_wart_block: 214 }),
]);

/** For pickers. It is not all of them. */
export const OLD_BLOCK_NAMES: readonly string[] = [...NUMBERS.keys()].sort().map(withNamespace);

const RENAMED = new Map(
  Object.entries({
    cave_air: 'air',
    grass_block: 'grass',
    moss_block: 'grass',
    short_grass: 'tallgrass^1',
    fern: 'tallgrass^2',
    tall_grass: 'double_plant^2',
    dead_bush: 'deadbush',
    dandelion: 'yellow_flower',
    poppy: 'red_flower',
    podzol: 'dirt^2',
    mud: 'dirt',
    granite: 'stone^1',
    diorite: 'stone^3',
    andesite: 'stone^5',
    red_sand: 'sand^1',
    terracotta: 'hardened_clay',
    snow: 'snow_layer',
    snow_block: 'snow',
    sugar_cane: 'reeds',
    lily_pad: 'waterlily',
    cobweb: 'web',
    bricks: 'brick_block',
    stone_bricks: 'stonebrick',
    nether_bricks: 'nether_brick',
    nether_quartz_ore: 'quartz_ore',
    magma_block: 'magma',
    soul_soil: 'soul_sand',
    oak_door: 'wooden_door',
    oak_slab: 'wooden_slab',
    spawner: 'mob_spawner',
  }),
);

/** What stands in for whole families that 1.12 lacks, or has under one name. */
const FAMILIES: readonly (readonly [RegExp, string])[] = [
  [/^deepslate_(\w+_ore)$/, '$1'],
  [/^(deepslate|tuff|calcite|dripstone_block|sculk)$/, 'stone'],
  [/^(basalt|blackstone|\w+_nylium)$/, 'netherrack'],
  [/^(\w*seagrass|kelp\w*)$/, 'water'],
  [/^(soul_fire|\w*campfire)$/, 'fire'],
  [/^(wall_torch|\w*lantern)$/, 'torch'],
  [/^\w+_terracotta$/, 'stained_hardened_clay'],
  [/^\w+_stained_glass$/, 'stained_glass'],
  [/^\w+_(wool|bed|planks)$/, '$1'],
];
const TREES = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'dark_oak'];

/** As `name^metadata`, where the metadata may be left out. */
function oldSpellingOf(name: string): string {
  const [, tree, part] = /^(\w+)_(leaves|log)$/.exec(name) ?? [];
  if (tree !== undefined) {
    const kind = Math.max(0, TREES.indexOf(tree));
    return `${part}${kind < 4 ? '' : 2}^${kind % 4}`;
  }
  const family = FAMILIES.find(([pattern]) => pattern.test(name));
  return RENAMED.get(name) ?? (family ? name.replace(...family) : name);
}

export function oldBlockOf(id: string): OldBlock {
  const full = withNamespace(id);
  if (!full.startsWith('minecraft:')) return { name: full, metadata: 0, number: 0 };
  const [name = '', metadata = 0] = oldSpellingOf(full.slice('minecraft:'.length)).split('^');
  return { name: withNamespace(name), metadata: Number(metadata), number: NUMBERS.get(name) ?? 0 };
}
