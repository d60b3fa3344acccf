import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { MISMATCH, parseJavaDouble, type Coercion } from '#shared/schema/coercion.ts';
import { boolean, inSection, integer, lazy, list, number, object, text, union } from '#shared/schema/declare.ts';
import type { Common, Field, Fields, TextField, Typed, ValuesOf } from '#shared/schema/field.ts';
import { textOf, type JsonNode } from '#shared/text/json/tree.ts';
import type { Document } from '../../ambientsounds/documents.ts';
import { declared, PLACEHOLDER_EVENT } from '../../ambientsounds/fields/conditions.ts';
import { texts } from '../../ambientsounds/fields/parts.ts';
import { BIOME_CHOICES } from '../game/biomes.ts';
import { isUnknownBlock, TOP_BLOCK_CHOICES } from '../game/blocks.ts';
import { ENGINE_DIALECT, FORMAT_ID, REGION } from '../names.ts';
import { lowerCaseId } from '../patterns.ts';
import { equationRefusal } from './equation.ts';

export const DEFAULT_FADE = 0.002;

function numberIn(node: JsonNode): number | undefined {
  if (node.kind === 'number') return node.value;
  return node.kind === 'string' ? parseJavaDouble(node.value) : undefined;
}

/** Where the mod is stricter than this about numbers in quotes or bare ones as text, the loader says so. */
const COERCION: Coercion = {
  decimal: (node) => numberIn(node) ?? MISMATCH,
  integer(node) {
    const value = numberIn(node);
    return value === undefined ? MISMATCH : Math.trunc(value);
  },
  boolean: (node) => (node.kind === 'boolean' ? node.value : MISMATCH),
  text: (node) => textOf(node) ?? MISMATCH,
};

const SHARE = { min: 0, usual: [0, 1], whenAbsent: '1', initial: 1 } as const;
const STEP = { min: 0, usual: [0, 0.1], unit: 'per tick', initial: 0.01 } as const;
const PAUSE = { min: 0, usual: [0, 2400], unit: 'ticks', whenAbsent: '0' } as const;

/** They count on a sound, and on an item of its selector's list. */
const PROPERTY_FIELDS = {
  ...inSection('Volume', {
    volume: number({ help: 'How loud it is.', ...SHARE }),
    day: number({ help: 'Scales the volume by day. 0 is silent.', ...SHARE }),
    night: number({ help: 'Scales the volume at night. 0 is silent.', ...SHARE }),
    mute: number({ help: 'How far it turns other sounds down. It counts twice.', min: 0, usual: [0, 1], initial: 0.5 }),
  }),
  ...inSection('Playback', {
    minPause: integer({
      help: 'The shortest silence after each play. Without pauses it loops.',
      ...PAUSE,
      initial: 100,
    }),
    maxPause: integer({ help: 'The longest silence. It must be above the shortest.', ...PAUSE, initial: 400 }),
    fade: number({ help: 'How fast the volume changes.', whenAbsent: `${DEFAULT_FADE}`, ...STEP }),
    fadeIn: number({ help: 'How fast the volume rises.', whenAbsent: 'the fade', ...STEP }),
    fadeOut: number({ help: 'How fast the volume falls.', whenAbsent: 'the fade', ...STEP }),
    length: number({ help: 'Not used.', unused: 'A file always plays to its end.' }),
  }),
};

export type Properties = ValuesOf<typeof PROPERTY_FIELDS>;
export const PROPERTY_KEYS = Object.keys(PROPERTY_FIELDS) as (keyof Properties)[];

const unused = 'It counts only on the sound, or on an item of a selector that is a list.';
const IGNORED_PROPERTIES: Fields = Object.fromEntries(
  Object.entries(PROPERTY_FIELDS).map(([key, field]) => [key, { unused, ...field }]),
);

const equation = (options: Common & { initial: string }): TextField & Typed<string> =>
  text({ widget: 'equation', refuse: equationRefusal, ...options });

const BIOME_PATTERN = {
  help: 'Any part of a biome’s name, in lowercase, with spaces in place of _. * stands for anything.',
  choices: BIOME_CHOICES['1.12'],
};
const REGION_NAME = { help: 'The name of a region.', refersTo: { kind: REGION } };
const DIMENSION_ID = integer({ help: 'The number of a dimension: 0 is the Overworld, -1 the Nether and 1 the End.' });
const WORLD = union(
  [
    text({
      help: 'The game’s constant for a dimension. It is not the name of an entry.',
      choices: { OVERWORLD: 'The Overworld', NETHER: 'The Nether', THE_END: 'The End' },
    }),
    DIMENSION_ID,
  ],
  { help: 'A dimension, by the game’s constant or by its number.' },
);

const TEST_FIELDS = {
  ...inSection('Biome', {
    biomes: texts(BIOME_PATTERN, { help: 'Plays only near one of these biomes.', isProminent: true }),
    'bad-biomes': texts(BIOME_PATTERN, { help: 'Silent near any of these biomes.', label: 'Not in biomes' }),
    temperature: equation({
      help: 'Plays only near a biome of this temperature: 0 is snowy, 0.8 plains, 2 desert.',
      initial: '>0.5',
      reading: 'temperature',
    }),
    treesPerChunk: equation({
      help: 'Plays only near a biome with this many trees in a chunk. A forest has 10.',
      initial: '>4',
      reading: 'treesPerChunk',
    }),
    'top-block': text({
      help: 'Plays only near a biome whose ground is covered by this block.',
      choices: TOP_BLOCK_CHOICES['1.12'],
      refuse: (id) => (isUnknownBlock(lowerCaseId(id)) ? `Minecraft 1.12 has no block "${id}".` : undefined),
    }),
  }),
  ...inSection('Place', {
    regions: texts(REGION_NAME, { help: 'Plays only where one of these regions matches. The first match is used.' }),
    'bad-regions': texts(REGION_NAME, { help: 'Silent where any of these regions matches.', label: 'Not in regions' }),
    position: object(
      {
        relativePosition: equation({
          help: 'How far the player is above the average ground. Standing on flat ground is 1.',
          label: 'Above the ground',
          initial: '>=-10&<=20',
          reading: 'relativeHeight',
          isProminent: true,
        }),
        absolutePosition: equation({ help: 'The y of the player.', label: 'Height', initial: '>=0', reading: 'y' }),
        fadeValue: number({
          help: 'Fades out when the height above the ground is this near to any number of either equation.',
          label: 'Fade',
          default: 0,
          initial: 5,
          usual: [0, 32],
          unit: 'blocks',
        }),
      },
      { help: 'Plays only at these heights.', initial: { relativePosition: '>=-10&<=20' } },
    ),
    dimensions: list(WORLD, { help: 'Plays only in one of these dimensions.' }),
    'bad-dimensions': list(WORLD, { help: 'Silent in these dimensions.', label: 'Not in dimensions' }),
  }),
  ...inSection('Weather and water', {
    isRaining: boolean({ help: 'Whether rain must be falling on the player.', label: 'Raining', reading: 'raining' }),
    isStorming: boolean({ help: 'Whether there must be a thunderstorm.', label: 'Storming', reading: 'storming' }),
    underwater: boolean({ help: 'Whether the head must be under water.' }),
    'underwater-pitch': object(
      {
        max: number({ help: 'The pitch at the surface.', default: 2, usual: [0.5, 2], isProminent: true }),
        min: number({ help: 'The lowest pitch.', default: 0.5, usual: [0.5, 2], isProminent: true }),
        pitchPerBlock: number({ help: 'How far it falls a block.', default: 0.3, usual: [0, 1], isProminent: true }),
      },
      { help: 'Plays only under water, and lowers the pitch with the depth.' },
    ),
  }),
  always: boolean({
    help: 'With No it never plays. Yes changes nothing, since the other keys still apply.',
    section: 'Logic',
  }),
};

export interface ConditionObject extends ValuesOf<typeof TEST_FIELDS>, Properties {
  readonly variants?: ConditionValue;
}

/** An object holds if all of its keys do, a list if any of its items does. */
export type ConditionValue = ConditionObject | readonly ConditionValue[];

export interface RegionValue extends ConditionObject {
  readonly name?: string;
}

export interface SoundValue extends Properties {
  readonly source?: string;
  readonly full?: boolean;
  readonly selector?: ConditionValue;
}

const ALL = {
  help: 'Matches if all of its keys match. The last key decides which biomes set the volume.',
  noun: 'condition',
};
const ANY = { help: 'Matches if any item matches. The first match is used.' };

function choiceOf(item: Field, alone: Field, common: Common): Field {
  const nested: Field = union(
    [
      item,
      list(
        lazy(() => nested),
        ANY,
      ),
    ],
    ANY,
  );
  return union([alone, list(nested, ANY)], common);
}

const variants: Field = choiceOf(
  lazy(() => plain),
  lazy(() => plain),
  { ...ANY, section: 'Logic', initial: [] },
);
const PLAIN_FIELDS: Fields = { ...TEST_FIELDS, variants, ...IGNORED_PROPERTIES };
const plain: Field = declared(PLAIN_FIELDS, ALL);
const alternative = declared(
  { ...TEST_FIELDS, variants, ...PROPERTY_FIELDS },
  { help: 'One case of the selector. Its settings replace those of the sound.', noun: 'case' },
);

const SOUND = declared<SoundValue>(
  {
    source: text({
      help: 'A sound event of a sounds.json. It is not the path of a file.',
      label: 'Sound event',
      refersTo: { kind: SOUND_EVENT, normalise: lowerCaseId },
      required: true,
      isProminent: true,
      initial: PLACEHOLDER_EVENT,
    }),
    full: boolean({ help: 'While it plays, later full sounds cannot use its biomes.', default: false }),
    selector: choiceOf(alternative, plain, {
      help: 'When it plays: one condition, or a list of cases where the first match is used.',
      whenAbsent: 'always',
      isProminent: true,
    }),
    ...PROPERTY_FIELDS,
    volume: { ...PROPERTY_FIELDS.volume, isProminent: true },
  },
  { help: 'Something to play while its selector matches.', noun: 'sound' },
);

const nameField = (noun: string, initial: string): TextField & Typed<string> =>
  text({ help: `The name of this ${noun}.`, required: true, isProminent: true, initial });
const LOCATION = text({ help: 'Matches if this text contains the dimension’s name in lowercase.' });

const DIMENSION_FIELDS = {
  name: nameField('entry', 'new_dimension'),
  ...inSection('Which worlds', {
    id: union([DIMENSION_ID, list(DIMENSION_ID, { help: 'Several dimensions.' })], {
      help: 'The numbers of the worlds that it applies to. The first entry that matches is the only one used.',
      whenAbsent: 'any number',
      isProminent: true,
    }),
    location: union([LOCATION, list(LOCATION, { help: 'Several names.' }), DIMENSION_ID], {
      help: 'The names of the worlds that it applies to. Beside an id, both must match.',
    }),
  }),
  ...inSection('Overrides', {
    rain: boolean({ help: 'Makes it always rain, or never.' }),
    storm: boolean({ help: 'Makes it always storm, or never.' }),
    isNight: boolean({ help: 'Makes it always night, or always day.', label: 'Night' }),
    'average-height': number({
      help: 'A fixed height above the ground, wherever the player is.',
      usual: [-64, 128],
      unit: 'blocks',
    }),
  }),
};

export interface DimensionValue extends ValuesOf<typeof DIMENSION_FIELDS> {
  readonly 'biome-selector'?: ConditionValue;
}

export interface EngineValue {
  readonly regions?: readonly RegionValue[];
  readonly dimensions?: readonly DimensionValue[];
  readonly sounds?: readonly SoundValue[];
}

const REGION_ENTRY = declared(
  { name: nameField('region', 'new_region'), ...PLAIN_FIELDS },
  { help: 'A condition with a name, for selectors to use.', noun: 'region' },
);
const DIMENSION_ENTRY = declared(
  {
    ...DIMENSION_FIELDS,
    'biome-selector': choiceOf(plain, plain, {
      help: 'While it fails no biome is detected, and its fades scale them all. It cannot see biomes itself.',
      section: 'Biomes',
    }),
  },
  { help: 'How the engine behaves in some worlds.', noun: 'dimension' },
);

export const DOCUMENT_2: Document<EngineValue> = {
  language: 'json',
  id: `${FORMAT_ID}/engine-2`,
  title: 'AmbientSounds 2 engine',
  root: declared<EngineValue>(
    {
      sounds: list(SOUND, { help: 'What can play, tested in order.', required: true }),
      regions: list(REGION_ENTRY, { help: 'Conditions that selectors can name.', required: true }),
      dimensions: list(DIMENSION_ENTRY, { help: 'Tried in order.', required: true }),
    },
    { help: 'The whole engine.', noun: 'engine' },
  ),
  dialect: ENGINE_DIALECT,
  coercion: COERCION,
  onNull: 'fault',
};
