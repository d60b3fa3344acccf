import { inSection, integer, list, number, object, text } from '#shared/schema/declare.ts';
import type { Fields, ValueOf, ValuesOf } from '#shared/schema/field.ts';
import { BIOME_TYPE, BUILT_IN_ENGINE, ONLY_6, type Version } from '../names.ts';
import { declared, type Declared } from './conditions.ts';
import { blockEntries, texts } from './parts.ts';
import { FADE_RATE } from './properties.ts';

export const CONFIG = object(
  {
    engines: texts(
      { help: 'The name of an engine’s folder.' },
      { help: 'The engines that the player can choose from.', required: true, isProminent: true },
    ),
    'default-engine': text({
      help: `The engine of a fresh install. While "${BUILT_IN_ENGINE}" is listed, that one is used instead.`,
      default: BUILT_IN_ENGINE,
      isProminent: true,
    }),
  },
  { help: 'Lists the engines. Only the highest pack’s copy counts.', noun: 'config' },
);

export type Config = ValueOf<typeof CONFIG>;

const TICKS = { min: 0, usual: [1, 100], unit: 'ticks', isProminent: true } as const;
const BLOCKS = { min: 0, usual: [1, 64], unit: 'blocks' } as const;
const GRID_COUNT = { min: 0, usual: [1, 10] } as const;
const later = (help: string): { help: string; versions: readonly Version[] } => ({
  help: `${help} Only releases after 6.1.3 read it.`,
  versions: ONLY_6,
});

const SETTING_FIELDS = {
  name: text({ help: 'Must be exactly the name of the engine’s folder.', required: true, isProminent: true }),
  version: text({ help: 'Shown in the mod’s debug overlay, and nowhere else.', isProminent: true }),
  ...inSection('Timing', {
    'sound-tick-time': integer({ help: 'How often the conditions are checked.', default: 4, ...TICKS }),
    'environment-tick-time': integer({
      help: 'How often blocks, light and biomes are scanned.',
      default: 40,
      ...TICKS,
    }),
    'fade-volume': number({
      help: 'How fast volumes change, unless a sound says otherwise. At 0.005 a full fade takes 10 seconds.',
      default: 0.005,
      isProminent: true,
      onNull: 'fault',
      ...FADE_RATE,
    }),
    'fade-pitch': number({
      help: 'How fast pitches change, unless a sound says otherwise.',
      default: 0.005,
      ...FADE_RATE,
    }),
  }),
  ...inSection('Biomes', {
    'biome-types': texts(
      { help: 'A name, such as surface.' },
      { help: 'Kinds of biome test. A dimension can scale each with a "<type>-selector".', onNull: 'fault' },
    ),
    'default-biome-type': text({ help: 'The type of biome tests that name none.', refersTo: { kind: BIOME_TYPE } }),
    'biome-scan-distance': integer({
      help: 'The spacing of the grid on which biomes are sampled.',
      default: 5,
      ...BLOCKS,
      min: 1,
    }),
    'biome-scan-count': integer({
      help: 'The points of that grid to each side.',
      default: 3,
      ...GRID_COUNT,
      min: 1,
      outOfRange: 'With less, no biome is ever heard.',
    }),
  }),
  ...inSection('Ground', {
    'average-height-scan-distance': integer({
      help: 'The spacing of the grid on which the ground is measured.',
      default: 2,
      ...BLOCKS,
    }),
    'average-height-scan-count': integer({ help: 'The points of that grid to each side.', default: 5, ...GRID_COUNT }),
  }),
  ...inSection('Block scan', {
    'air-pocket-count': integer({
      help: 'How many steps the scan of nearby blocks may take.',
      default: 50_000,
      min: 1,
      outOfRange: 'With less, the scan finds nothing.',
      usual: [1000, 100_000],
    }),
    'air-pocket-distance': integer({
      help: 'How far air is counted, in releases up to 6.1.3.',
      default: 25,
      ...BLOCKS,
    }),
    'air-pocket-groups': list(
      object(
        {
          distance: integer({
            help: 'How thick this ring is.',
            default: 0,
            isProminent: true,
            ...BLOCKS,
            min: 1,
            outOfRange: 'A thinner ring covers no block.',
          }),
          weight: number({
            help: 'How much a block in it counts.',
            default: 0,
            min: 0,
            outOfRange: 'Below 0 its blocks are taken off the counts.',
            usual: [0, 10],
            isProminent: true,
          }),
        },
        { help: 'One ring around the player.', noun: 'ring', initial: { distance: 5, weight: 1 } },
      ),
      { help: 'Rings from the player outwards that weigh the blocks. Without any, no block counts.', onNull: 'fault' },
    ),
    'air-distance': integer({ ...later('How far air is counted.'), default: 25, ...BLOCKS }),
    'air-sky-distance': integer({ ...later('Open sky nearer than this adds to the air.'), default: 13, ...BLOCKS }),
    'air-sky-weight': number({
      ...later('The air that each column of open sky adds.'),
      default: 50,
      min: 0,
      usual: [0, 100],
    }),
    'air-min': number({ ...later('The share of air that reads as 0.'), default: 0.1, min: 0, max: 1, usual: [0, 1] }),
    'air-max': number({ ...later('The share of air that reads as 1.'), default: 0.5, min: 0, usual: [0, 1] }),
    'sky-distance': number({ ...later('Open sky nearer than this counts.'), default: 20, ...BLOCKS }),
    'sky-min-count': integer({ ...later('The count of sky that reads as 0.'), default: 10, min: 0, usual: [0, 200] }),
    'sky-max-count': integer({ ...later('The count of sky that reads as 1.'), default: 100, min: 0, usual: [0, 200] }),
    water: texts({ help: 'A fluid tag without #, such as minecraft:water.' }, later('The fluids that count as water.')),
    'block-scan-distance': integer({
      help: 'Not used.',
      unused: 'The rings of "air-pocket-groups" set the reach of the scan.',
    }),
  }),
};

export interface Settings extends ValuesOf<typeof SETTING_FIELDS> {
  readonly solids?: readonly string[];
}

/** What the mod uses for the keys that an engine.json leaves out. */
export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTING_FIELDS).flatMap(([key, field]) => ('default' in field ? [[key, field.default]] : [])),
) as unknown as Settings;

export function declareSettings(version: Version): Declared<Settings> {
  const solids = blockEntries(version, {
    help: 'Blocks that stop the scan although they are not full cubes, such as doors.',
    section: 'Block scan',
    onNull: 'fault',
  });
  const fields: Fields = { ...SETTING_FIELDS, solids };
  return declared(fields, { help: 'The settings of an engine. Only the highest pack’s copy counts.', noun: 'engine' });
}
