import { memoizeByText } from '#shared/basics/memoize.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { BLOCKS_1_12 } from './blocks-1-12.ts';

// MAtmos runs on 1.12, from before blocks were renamed. The sliders and the scene use today's names.

export interface OldBlock {
  /** With its namespace. */
  readonly name: string;
  readonly metadata: number;
  /** 0 for a block that 1.12 lacks. */
  readonly number: number;
}

/** For pickers. */
export const OLD_BLOCK_NAMES: readonly string[] = [...BLOCKS_1_12.keys()].sort().map(withNamespace);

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
    jack_o_lantern: 'lit_pumpkin',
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
  const family = BLOCKS_1_12.has(name) ? undefined : FAMILIES.find(([pattern]) => pattern.test(name));
  return RENAMED.get(name) ?? (family ? name.replace(...family) : name);
}

/** By today's id, or by one of 1.12 with its metadata: `minecraft:log^2`. */
export const oldBlockOf = memoizeByText((id: string): OldBlock => {
  const full = withNamespace(id);
  const isGames = full.startsWith('minecraft:');
  const path = full.slice('minecraft:'.length);
  const [name = '', metadata = 0] = (!isGames ? full : path.includes('^') ? path : oldSpellingOf(path)).split('^');
  return { name: withNamespace(name), metadata: Number(metadata), number: (isGames && BLOCKS_1_12.get(name)) || 0 };
});
