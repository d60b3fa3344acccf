import { withNamespace } from '#shared/pack/paths.ts';
import { WATER } from './block.ts';
import type { BlockKind, PaletteEntry } from './section.ts';

type Properties = Readonly<Record<string, string>>;

const endingIn = (words: string): RegExp => new RegExp(`(^|_)(${words.trim().split(/\s+/).join('|')})$`);

/** By the words of an id, so that a mod's `willow_leaves` are leaves too. The first match counts. */
const KINDS_BY_NAME: readonly (readonly [RegExp, BlockKind])[] = [
  [/^((cave_|void_)?air|structure_void)$/, 'air'],
  [/^(water|lava|bubble_column)$/, 'liquid'],
  [/^(sea_lantern|jack_o_lantern|tinted_glass|packed_ice|blue_ice|mushroom_stem|muddy_mangrove_roots)$/, 'full'],
  [endingIn('leaves'), 'leaves'],
  [endingIn('glass barrier beacon grate'), 'glass'],
  [endingIn('ice slime_block spawner mangrove_roots'), 'ice'],
  [endingIn('pane'), 'pane'],
  [endingIn('trapdoor'), 'trapdoor'],
  [endingIn('door'), 'door'],
  [endingIn('slab farmland dirt_path'), 'slab'],
  [endingIn('stairs'), 'stairs'],
  [/^potted_|^(attached_)?(melon|pumpkin)_stem$|dripleaf|^sculk_(vein|shrieker)$/, 'plant'],
  [
    endingIn(`grass seagrass fern bush sapling propagule flower flowers wildflowers tulip poppy dandelion orchid allium
      bluet daisy cornflower lily_of_the_valley rose lilac peony sunflower torchflower eyeblossom blossom petals litter
      mushroom fungus roots sprouts vine vines plant lichen hanging_moss kelp pickle coral fan lily_pad cane cactus bamboo
      azalea wheat carrots potatoes beetroots crop cocoa wart cobweb snow carpet torch lantern candle fire campfire rod
      fence gate wall bars chain ladder scaffolding rail button lever plate wire tripwire hook repeater comparator sensor
      detector sign banner bed chest anvil bell cauldron hopper lectern grindstone stonecutter stand enchanting_table pot
      cake head skull egg bud cluster pointed_dripstone portal conduit light`),
    'plant',
  ],
];

const LIGHT_BY_NAME: readonly (readonly [RegExp, number])[] = [
  [/^soul_(wall_)?(torch|lantern|fire|campfire)$|^crying_obsidian$/, 10],
  [/^redstone_(wall_)?torch$|^(glow_lichen|enchanting_table|ender_chest)$/, 7],
  [endingIn('lava glowstone lantern fire campfire shroomlight froglight beacon conduit'), 15],
  [endingIn('torch end_rod'), 14],
  [/^nether_portal$/, 11],
  [/^magma_block$/, 3],
];

/** These are dark unless their state says that they are lit. */
const LIGHT_WHEN_LIT: readonly (readonly [RegExp, number])[] = [
  [endingIn('lamp bulb'), 15],
  [endingIn('furnace smoker'), 13],
  [endingIn('redstone_ore'), 9],
  [endingIn('candle'), 3],
];

const GROWS_IN_WATER = endingIn('kelp kelp_plant seagrass bubble_column');

function byName<Value>(table: readonly (readonly [RegExp, Value])[], name: string): Value | undefined {
  return table.find(([words]) => words.test(name))?.[1];
}

function lightOf(name: string, { lit, berries }: Properties): number | undefined {
  if (berries === 'true') return 14;
  if (lit === 'false') return undefined;
  return byName(LIGHT_BY_NAME, name) ?? (lit === 'true' ? byName(LIGHT_WHEN_LIT, name) : undefined);
}

/** The states that packs ask about, as a block has them where it grew or was placed. */
function usualPropertiesOf(name: string): Properties {
  if (name.endsWith('leaves')) return { persistent: 'false' };
  if (name.endsWith('_log')) return { axis: 'y' };
  if (name.endsWith('campfire')) return { lit: 'true' };
  if (name.endsWith('door')) return { open: 'false' };
  return name === 'water' || name === 'lava' ? { level: '0' } : {};
}

/** Splits `oak_log[axis=x]`, which is how commands and schematics spell a block. */
export function parseBlockState(text: string): { id: string; properties: Properties } {
  const [id = '', states = ''] = text.replace(/\]\s*$/, '').split('[');
  const pairs = states.split(',').map((state) => state.split('=').map((part) => part.trim()));
  return {
    id: withNamespace(id.trim()),
    properties: Object.fromEntries(pairs.flatMap(([key, value]) => (key && value ? [[key, value]] : []))),
  };
}

/** A block of the game or of a mod, for the palette, where its name is `state`. What is unknown is a full cube. */
export function paletteEntryOf(state: string): PaletteEntry {
  const { id, properties: given } = parseBlockState(state);
  const name = id.slice(id.indexOf(':') + 1);
  const properties = { ...usualPropertiesOf(name), ...given };
  const kind = properties.type === 'double' ? 'full' : (byName(KINDS_BY_NAME, name) ?? 'full');
  const light = lightOf(name, properties);
  return {
    ...(id !== withNamespace(state) && { id }),
    ...(kind !== 'full' && { kind }),
    ...(Object.keys(properties).length > 0 && { properties }),
    ...(light && { light }),
    ...((properties.waterlogged === 'true' || GROWS_IN_WATER.test(name)) && { fluid: WATER }),
    gameTags: true,
  };
}
