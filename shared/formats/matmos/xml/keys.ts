import { BLOCKS_1_12 } from '#shared/minecraft/blocks-1-12.ts';
import type { Cell } from '../sheets/catalogue.ts';

// An XML database names a reading by a sheet of 2012 and a number. This is how the mod's converter translates them.

/** By today's sheet: the keys of `Instants`, each followed by its index. */
const INSTANT_KEYS = {
  cb_light: '0 sky 1 lamp 2 final 9 see_sky',
  w_general: '3 time_modulo24k 5 dimension 7 rain 8 thunder 11 light_subtracted 12 remote 25 dimension 88 moon_phase',
  cb_pos: '4 y 20 x 21 z',
  ply_general: `6 in_water 19 wet 22 on_ground 39 burning 42 jumping 44 in_web 49 burning 57 on_ladder 60 blocking
    63 sprinting 64 sneaking 65 airborne 66 using_item 67 riding 70 creative`,
  legacy: `10 world_nether 24 player_health_ceil 30 seed_higher 31 seed_lower 32 player_current_item_as_number
    61 72000_minus_item_use_duration 68 riding_minecart 69 riding_boat 89 armor_0_as_number 90 armor_1_as_number
    91 armor_2_as_number 92 armor_3_as_number 97 gui_instanceof_container 100 riding_horse`,
  legacy_random: '13 dice_a 14 dice_b 15 dice_c 16 dice_d 17 dice_e 18 dice_f',
  ply_stats: `23 oxygen 50 armor 51 food 52 saturation1k 53 exhaustion1k 54 experience1k 55 experience_level
    56 experience_total`,
  cb_column: '26 can_rain_reach 27 topmost_block 28 thickness_overhead',
  ply_motion: '33 x_1k 34 y_1k 35 z_1k 45 sqrt_xx_zz',
  legacy_column: '36 y-1_as_number 37 y-2_as_number 94 y0_as_number 95 y1_as_number',
  meta_mod: '38 mod_tick',
  ply_action: '40 swing_progress16 41 swinging 43 fall_distance1k 58 item_use_duration',
  ply_inventory: '46 held_slot 62 current_damage',
  legacy_hitscan: '47 mouse_over_something 48 mouse_over_what_remapped 86 block_as_number 87 meta_as_number',
  ride_motion: '71 x_1k 72 y_1k 73 z_1k 74 sqrt_xx_zz',
  server_info: `75 has_server_info 76 addressinput_hashcode 77 motd_hashcode 78 name_hashcode 79 ip_computed_hashcode
    80 port_computed`,
  w_biome: '93 id',
  UNKNOWN: '29 unknown_29_biome_deprecated 59 unknown_59 96 unknown_96',
};

const INSTANTS: ReadonlyMap<string, Cell> = new Map(
  Object.entries(INSTANT_KEYS).flatMap(([sheet, pairs]) =>
    Array.from(pairs.matchAll(/(\d+) (\S+)/g), ([, key = '', index = '']) => [key, { sheet, index }] as const),
  ),
);

const BLOCK_SHEETS = new Map([
  ['LargeScan', 'scan_large'],
  ['SmallScan', 'scan_small'],
  ['LargeScanPerMil', 'scan_large_p1k'],
  ['SmallScanPerMil', 'scan_small_p1k'],
  ['ContactScan', 'scan_contact'],
]);

/** Their keys stay as they are, up to the given count. */
const NUMBERED_SHEETS = new Map<string, readonly [sheet: string, keyCount: number]>([
  ['CurrentItemEnchantments', ['ench_current', 256]],
  ...[1, 2, 3, 4].map((slot) => [`Armor${slot}Enchantments`, [`ench_armor${slot}`, 256]] as const),
  ['PotionEffectsPower', ['potion_power', 256]],
  ['PotionEffectsDuration', ['potion_duration', 256]],
  ['ConfigVars', ['legacy_configvars', 64]],
]);

const OPTIONS = ['altitudes_high', 'altitudes_low'];
const BLOCK_NUMBERS = 256;
const BLOCK_NAMES = new Map(Array.from(BLOCKS_1_12, ([name, number]) => [number, name]));

/** What it does not know stays as written. */
export function cellOfKey(sheet: string, key: string): Cell {
  const number = /^\d+$/.test(key) ? Number(key) : NaN;
  const [blockSheet, instant, option] = [BLOCK_SHEETS.get(sheet), INSTANTS.get(key), OPTIONS[number]];
  const [numberedSheet = sheet, keyCount = 0] = NUMBERED_SHEETS.get(sheet) ?? [];
  if (blockSheet)
    return { sheet: blockSheet, index: number < BLOCK_NUMBERS ? `minecraft:${BLOCK_NAMES.get(number) ?? 'air'}` : key };
  if (sheet === 'Instants' && instant) return instant;
  if (sheet === 'Deltas' && instant) return { ...instant, sheet: `${instant.sheet}_delta` };
  if (sheet === 'Options' && option) return { sheet: 'meta_option', index: option };
  return { sheet: number < keyCount ? numberedSheet : sheet, index: key };
}
