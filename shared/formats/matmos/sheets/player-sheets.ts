import { block, flag, flags, sheet, whole, words, type IndexFacts, type SheetFacts } from './declare.ts';

const ARMOUR = ['Boots', 'Leggings', 'Chestplate', 'Helmet'];
const TOP_SPEED = 4000;
const TOP_ITEM_NUMBER = 4095;
const LONGEST_USE_TICKS = 72_000;
const INT_MAX = 2 ** 31 - 1;

function itemIndexes(prefix: string, label: string): [string, IndexFacts][] {
  return [
    [`${prefix}_item`, words(label)],
    [`${prefix}_damage`, whole(`${label}: damage`, -1, 0, -1)],
    [`${prefix}_name_display`, words(`${label}: shown name`)],
    [`${prefix}_powermeta`, words(`${label}: name^damage`)],
  ];
}

function levels(label: string, names: 'effect' | 'enchantment', max: number): SheetFacts {
  return { label, unset: '0', deltaUnset: '0', indexes: {}, open: { names, max } };
}

const speed = (label: string, rest = 0): IndexFacts => whole(label, -TOP_SPEED, TOP_SPEED, rest);

/** What MAtmos 36 senses of the player. */
export const PLAYER_SHEETS: Readonly<Record<string, SheetFacts>> = {
  ply_general: sheet('Player', {
    on_ground: flag('On the ground', 1),
    ...flags({
      in_water: 'In water',
      under_water: 'Eyes under water',
      wet: 'Wet',
      burning: 'Burning',
      jumping: 'Jumping',
      in_web: 'In a cobweb',
      on_ladder: 'On a ladder',
      blocking: 'Blocking',
      sprinting: 'Sprinting',
      sneaking: 'Sneaking',
      airborne: 'Thrown into the air',
      using_item: 'Using an item',
      riding: 'Riding',
      creative: 'In creative mode',
      flying: 'Flying',
    }),
  }),
  ply_action: sheet('Actions', {
    swinging: flag('Swinging an arm'),
    swing_progress16: whole('Arm swing, in sixteenths', 0, 16),
    fall_distance1k: whole('Fall distance ×1000', 0, 30_000),
    item_use_duration: whole('Ticks of item use left', 0, LONGEST_USE_TICKS),
  }),
  ply_stats: sheet('Health and hunger', {
    health1k: whole('Health ×1000', 0, 20_000, 20_000),
    oxygen: whole('Breath', -20, 300, 300),
    armor: whole('Armour', 0, 20),
    food: whole('Food', 0, 20, 20),
    saturation1k: whole('Saturation ×1000', 0, 20_000, 5000),
    exhaustion1k: whole('Exhaustion ×1000', 0, 40_000),
    experience1k: whole('Experience bar ×1000', 0, 1000),
    experience_level: whole('Experience level', 0, 100),
    experience_total: whole('Total experience', 0, 30_000),
  }),
  ply_motion: sheet('Movement', {
    sqrt_xx_zz: whole('Speed over the ground', 0, TOP_SPEED),
    sqrt_xx_yy_zz: whole('Total speed', 0, TOP_SPEED, 78),
    x_1k: speed('Speed along x'),
    y_1k: speed('Speed upward', -78),
    z_1k: speed('Speed along z'),
  }),
  ply_inventory: sheet('In the hand', {
    held_slot: whole('Hotbar slot', 0, 8),
    ...Object.fromEntries([...itemIndexes('current', 'Held item'), ...itemIndexes('item_in_cursor', 'Cursor item')]),
  }),
  ply_armor: sheet('Armour', Object.fromEntries(ARMOUR.flatMap((piece, slot) => itemIndexes(`${slot}`, piece)))),
  ply_hitscan: sheet('Crosshair', {
    mouse_over_something: flag('Aiming at something'),
    mouse_over_what: { ...words('Kind of target'), choices: ['', 'block', 'entity'] },
    block: block('Block aimed at'),
    meta: words('Metadata aimed at'),
    powermeta: words('Block^metadata aimed at'),
    entity_id: words('Entity aimed at'),
  }),
  ply_leash: sheet('Leads', { total: whole('Creatures on a lead', 0, 20) }),
  gui_general: sheet(
    'Open screen',
    flags({
      open: 'Any screen',
      is_container: 'A screen with slots',
      is_inventory: 'Inventory screen',
      is_creative: 'Creative screen',
      is_beacon: 'Beacon screen',
      is_brewing: 'Brewing screen',
      is_chest: 'Chest screen',
      is_crafting: 'Crafting screen',
      is_dispenser: 'Dispenser screen',
      is_enchantment: 'Enchanting screen',
      is_furnace: 'Furnace screen',
      is_hopper: 'Hopper screen',
      is_npc_trade: 'Trading screen',
      is_anvil: 'Anvil screen',
      is_horse: 'Horse screen',
      is_shulker: 'Shulker box screen',
      is_commandblock: 'Command block screen',
    }),
  ),
  ride_general: sheet('Mount', {
    ...flags({
      minecart: 'In a minecart',
      boat: 'In a boat',
      pig: 'On a pig',
      horse: 'On a horse',
      player: 'On a player',
      burning: 'Mount is burning',
    }),
    entity_id: words('Kind of mount'),
  }),
  ride_motion: sheet('Movement of the mount', {
    sqrt_xx_zz: whole('Mount’s speed over the ground', 0, TOP_SPEED),
    x_1k: speed('Mount’s speed along x'),
    y_1k: speed('Mount’s speed upward'),
    z_1k: speed('Mount’s speed along z'),
  }),
  ride_horse: sheet('Horse', {
    ...flags({
      jumping: 'Horse jumps',
      rearing: 'Horse rears',
      saddled: 'Saddled',
      leashed: 'On a lead',
      chested: 'Carries a chest',
      tame: 'Tame',
      type: 'Undead',
      leashed_to_player: 'Led by a player',
      leashed_to_owner: 'Led by its owner',
      ridden_by_owner: 'Ridden by its owner',
      reproduced: 'Has bred',
      bred: 'Grazing',
    }),
    variant: whole('Coat number', 0, 1030),
    health1k: whole('Horse’s health ×1000', 0, 30_000),
    leash_distance: whole('Length of the lead ×1000', 0, 10_000),
    temper: whole('Taming', 0, 100),
    name_tag: words('Name tag'),
    owner_name: words('Owner’s name'),
    owner_uuid: { label: 'Owner’s id', type: 'text' },
  }),
  potion_power: levels('Effect level', 'effect', 5),
  potion_duration: levels('Effect ticks left', 'effect', 9600),
  ench_current: levels('Enchantments in use', 'enchantment', 5),
  ...Object.fromEntries(
    ARMOUR.map((piece, slot) => [`ench_armor${slot}`, levels(`${piece}: enchantments`, 'enchantment', 5)]),
  ),
  legacy: sheet('Older readings', {
    player_health_ceil: whole('Health', 0, 20, 20),
    player_current_item_as_number: whole('Held item number', -1, TOP_ITEM_NUMBER, -1),
    '72000_minus_item_use_duration': whole('Ticks of drawing a bow', 0, LONGEST_USE_TICKS, LONGEST_USE_TICKS),
    ...flags({
      world_nether: 'In the Nether',
      riding_minecart: 'Riding a minecart',
      riding_boat: 'Riding a boat',
      riding_horse: 'Riding a horse',
      gui_instanceof_container: 'Container open',
    }),
    ...Object.fromEntries(
      ARMOUR.map((piece, slot) => [`armor_${slot}_as_number`, whole(`${piece} number`, -1, TOP_ITEM_NUMBER, -1)]),
    ),
    seed_higher: whole('Seed, upper half', -INT_MAX, INT_MAX),
    seed_lower: whole('Seed, lower half', -INT_MAX, INT_MAX),
  }),
  legacy_hitscan: sheet('Crosshair, as numbers', {
    mouse_over_something: flag('Has a target'),
    mouse_over_what_remapped: whole('Target (0 block, 1 entity)', -1, 1, -1),
    block_as_number: whole('Block number aimed at', 0, 4095),
    meta_as_number: whole('Metadata number aimed at', 0, 15),
  }),
};
