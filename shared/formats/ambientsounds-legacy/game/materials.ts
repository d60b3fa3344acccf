import { keyOf } from '#shared/minecraft/ids.ts';
import type { Game } from '../names.ts';

const COMMON = (
  'grass ground wood rock iron anvil water lava leaves plants sponge fire sand carpet glass tnt coral ice packed_ice ' +
  'snow cactus clay gourd dragon_egg portal cake web piston barrier structure_void'
).split(' ');

/** The names that `blocks` understands. */
export const MATERIALS: Readonly<Record<Game, readonly string[]>> = {
  '1.12': [...COMMON, 'cloth', 'vine', 'circuits', 'redstone_light', 'crafted_snow'],
  '1.16': [...COMMON, 'wool', 'tall_plants', 'miscellaneous'],
};

/** By words in a block's id. The first match counts, and the second name is that of 1.16. */
const RULES: readonly (readonly [RegExp, string, string?])[] = [
  [/leaves/, 'leaves'],
  [/^(grass_block|grass|mycelium|moss_block|hay_block|\w+_wart_block)$/, 'grass'],
  [/dirt|podzol|farmland|^mud$|soul_soil/, 'ground'],
  [/(^|_)sand$|gravel|concrete_powder/, 'sand'],
  [/_log$|_wood$|planks|_stem$|hyphae|bookshelf|crafting_table|mushroom_block|_roots$/, 'wood'],
  [/wool/, 'cloth', 'wool'],
  [/glass|glowstone|sea_lantern|beacon/, 'glass'],
  [/packed_ice|blue_ice/, 'packed_ice'],
  [/(^|_)ice$/, 'ice'],
  [/snow/, 'crafted_snow', 'snow'],
  [/^(iron|gold|diamond|emerald|copper|netherite|lapis|redstone)_block$/, 'iron'],
  [/pumpkin|melon|jack_o_lantern/, 'gourd'],
  [/^clay$|slime_block/, 'clay'],
  [/sponge/, 'sponge'],
  [/^tnt$/, 'tnt'],
];

/** The material of a full, solid block of today. Most that have no rule are stone of some kind. */
export function materialOf(blockId: string, game: Game): string {
  const path = keyOf(blockId);
  const [, material = 'rock', later = material] = RULES.find(([words]) => words.test(path)) ?? [];
  return game === '1.12' ? material : later;
}
