import { OLD_BIOME_NAMES } from '#shared/minecraft/old-biomes.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import { block, blockCounts, flag, NOT_DEFINED, sheet, whole, words } from './declare.ts';
import type { IndexFacts, SheetFacts } from './declare.ts';

const AIR = 'minecraft:air';
const FAR = 30_000;
/** What the mod reports for a kind of entity that it has never met. */
const NEVER_SEEN = '2147483647';

function entitiesWithin(radius: number): [string, SheetFacts] {
  const label = `Entities within ${radius} blocks`;
  const open = { names: 'entity', max: 20 } as const;
  return [`detect_radius${radius}`, { label, unset: NEVER_SEEN, deltaUnset: NOT_DEFINED, indexes: {}, open }];
}

function timedRandom(seconds: number): [string, IndexFacts] {
  const isShort = seconds < 60;
  const count = String(isShort ? seconds : seconds / 60);
  const digits = count.padStart(2, '0');
  const facts = whole(`Drawn every ${count} ${isShort ? 's' : 'min'}`, 0, 99, 50);
  const index = `timed_random_${isShort ? `00m${digits}s` : `${digits}minutes`}`;
  return [index, { ...facts, redrawTicks: seconds * TICKS_PER_SECOND }];
}

const die = (letter: string): [string, IndexFacts] => [
  `dice_${letter}`,
  { ...whole(`Die ${letter.toUpperCase()}`, 1, 100, 50), redrawTicks: 1 },
];

/** What MAtmos 36 senses of the place. */
export const WORLD_SHEETS: Readonly<Record<string, SheetFacts>> = {
  w_general: sheet('Time and weather', {
    time_modulo24k: whole('Time of day', 0, 24_000, 6000),
    rain: flag('Raining'),
    thunder: flag('Thundering'),
    rain_force1k: whole('Rain strength ×1000', 0, 1000),
    thunder_force1k: whole('Thunder strength ×1000', 0, 1000),
    dimension: { ...whole('Dimension number', -1, 1), meanings: { 0: 'Overworld', 1: 'End', '-1': 'Nether' } },
    light_subtracted: whole('Dimming of the sky', 0, 11),
    moon_phase: whole('Moon phase', 0, 7),
    can_rain_on: flag('Open to the sky', 1),
    can_rain_here: flag('Warm and wet enough for rain', 1),
    can_snow_here: flag('Cold enough for snow'),
    biome_can_rain: flag('Biome has rain', 1),
    biome_is_snowy: flag('Biome is snowy'),
    biome_temperature: whole('Temperature ×1000', -500, 2000, 800),
    biome_rainfall: whole('Humidity ×1000', 0, 1000, 400),
    remote: flag('Client world', 1),
  }),
  w_biome: sheet('Biome', {
    id: { ...whole('Biome number', 0, 255, 1), meanings: Object.fromEntries(OLD_BIOME_NAMES.entries()) },
    biome_name: words('Biome name', 'Plains'),
  }),
  cb_pos: sheet('Position', {
    y: whole('Height of the head', 0, 255, 65),
    x: whole('Position x', -FAR, FAR),
    z: whole('Position z', -FAR, FAR),
  }),
  cb_light: sheet('Light', {
    sky: whole('Sky light', 0, 15, 15),
    lamp: whole('Lamp light', 0, 15),
    final: whole('Overall light', 0, 15, 15),
    see_sky: flag('Sees the sky', 1),
  }),
  cb_column: sheet('Above and below', {
    y1: block('Block over the head', AIR),
    y0: block('Block at the head', AIR),
    'y-1': block('Block at the legs', AIR),
    'y-2': block('Block underfoot', 'minecraft:grass'),
    topmost_block: whole('Height of the surface', 0, 256, 64),
    thickness_overhead: whole('Depth under the surface', -256, 256, -1),
    can_rain_reach: flag('Rain can reach the head', 1),
  }),
  scan_small: blockCounts('Blocks close by', 2048),
  scan_small_p1k: blockCounts('Blocks close by, per 1000', 1000),
  scan_large: blockCounts('Blocks in a large area', 131_072),
  scan_large_p1k: blockCounts('Blocks in a large area, per 1000', 1000),
  scan_large_above: blockCounts('Blocks in a large area, from the head up', 131_072),
  scan_large_below: blockCounts('Blocks in a large area, below the head', 131_072),
  block_contact: blockCounts('Blocks touching the player', 12),
  scan_raycast: blockCounts('Blocks in sight', 2600, {
    '.is_outdoors': flag('Outdoors', 1),
    '.spaciousness': whole('Spaciousness', 0, 2_000_000, 1_000_000),
    '.__score': whole('Sky in sight', 0, 160_000, 80_000),
    '.__indirect_score': whole('Sky behind one wall', 0, 1400),
    '._is_near_surface_own': flag('Near the surface, by sight'),
  }),
  scan_raycast_w: blockCounts('Blocks in sight, by nearness', 100_000),
  scan_raycast_above: blockCounts('Blocks in sight, from the head up', 2600),
  scan_raycast_below: blockCounts('Blocks in sight, below the head', 2600),
  scan_air: blockCounts('Blocks in the air pocket', 29_791, {
    '.is_near_surface': flag('Near the surface', 1),
    '._is_near_surface_own': flag('Near the surface, by air', 1),
    '.__score': whole('Sunlit air nearby', 0, 1000, 210),
    '.__width': whole('Width of the sunlit air', 0, 31, 1),
    '.__height': whole('Height of the sunlit air', 0, 31),
    '.__depth': whole('Depth of the sunlit air', 0, 31, 1),
  }),
  scan_air_p1k: blockCounts('Blocks in the air pocket, per 1000', 1000),
  detect_mindist: {
    label: 'Distance to the nearest entity ×1000',
    unset: '0',
    deltaUnset: NOT_DEFINED,
    indexes: {},
    open: { names: 'entity', max: 60_000 },
  },
  ...Object.fromEntries([2, 5, 10, 20, 50].map(entitiesWithin)),
  timed_random: sheet(
    'Random numbers',
    Object.fromEntries([1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1200].map(timedRandom)),
  ),
  legacy_random: sheet('Dice', Object.fromEntries(['a', 'b', 'c', 'd', 'e', 'f'].map(die))),
  legacy_column: sheet('Above and below, as numbers', {
    y1_as_number: whole('Block number over the head', 0, 4095),
    y0_as_number: whole('Block number at the head', 0, 4095),
    'y-1_as_number': whole('Block number at the legs', 0, 4095),
    'y-2_as_number': whole('Block number underfoot', 0, 4095, 2),
  }),
  meta_option: sheet(
    'The player’s options',
    {
      altitudes_high: flag('Wants high-altitude sounds', 1),
      altitudes_low: flag('Wants low-altitude sounds', 1),
      override_rain: flag('The game’s rain is muted', 1),
    },
    { hasDelta: false },
  ),
  meta_mod: sheet('The mod', { mod_tick: whole('Ticks since the start', 0, 72_000) }),
  server_info: sheet(
    'Server',
    {
      has_server_info: flag('On a server'),
      addressinput_hashcode: words('Hash of the typed address'),
      motd_hashcode: words('Hash of the greeting'),
      name_hashcode: words('Hash of the server’s name'),
      ip_computed_hashcode: words('Hash of the IP address'),
      port_computed: words('Port'),
    },
    { hasDelta: false },
  ),
  __DEBUG: sheet('The mod’s own tests', {
    water: whole('Water in sight', 0, 2600),
    water_w: whole('Water in sight, by nearness', 0, 100_000),
  }),
};
