import { boolean, inSection, lazy, list, number, object } from '#shared/schema/declare.ts';
import type { Common, Fields, NumberField, ObjectField, Typed } from '#shared/schema/field.ts';
import { LIGHT, PITCH, range, RELATIVE, SHARE, texts, underwaterPitch } from '../../ambientsounds/fields/parts.ts';
import { FADE_RATE, PROPERTY_FIELDS } from '../../ambientsounds/fields/properties.ts';
import { BIOME_FIELDS, TEST_FIELDS } from '../../ambientsounds/fields/tests.ts';
import type { Range } from '../../ambientsounds/range.ts';
import { BIOME_CHOICES } from '../game/biomes.ts';
import { TOP_BLOCK_CHOICES } from '../game/blocks.ts';
import { MATERIALS } from '../game/materials.ts';
import { REGION, type Game } from '../names.ts';
import { GROWTH_KEYS, type Condition, type Side } from './values.ts';

export const ONLY_1_12: readonly Game[] = ['1.12'];

const REGION_NAME = { help: 'The name of a region.', refersTo: { kind: REGION } };

function limits(usual: readonly [number, number], common: Common): ObjectField & Typed<Range> {
  const fields = {
    min: number({ help: 'The lowest value that fits.', whenAbsent: 'no lower limit', usual, isProminent: true }),
    max: number({ help: 'The highest value that fits.', whenAbsent: 'no upper limit', usual, isProminent: true }),
  };
  return object(fields, { noun: 'pair of limits', initial: { min: usual[0] }, ...common });
}

function specialBiomes(game: Game): ObjectField {
  const growth = Object.keys(GROWTH_KEYS).map((key) => {
    const help = `How much the game grows in a chunk of the biome: ${key.replace('-per-chunk', '')}.`;
    // The 1.16 build still reads the number of trees, and never finds it.
    return [key, limits([0, 50], { help, versions: key === 'trees-per-chunk' ? undefined : ONLY_1_12 })];
  });
  return object(
    {
      temperature: limits([-1, 2], { help: 'The biome’s temperature: 0 is snowy, 0.8 plains, 2 desert.' }),
      'top-block': texts(
        { help: 'The id of a block.', choices: TOP_BLOCK_CHOICES[game] },
        { help: 'The block that covers the biome’s ground. On a sound it crashes the game.' },
      ),
      ...Object.fromEntries(growth),
    },
    { help: 'Plays only near a biome that has all of these traits.', label: 'Biome traits', noun: 'set of traits' },
  );
}

function placeFields(game: Game, side: Side): Fields {
  const pattern = {
    help: `Any part of a biome’s ${game === '1.16' ? 'category' : 'name'}, in lowercase, with spaces in place of _. * stands for anything.`,
    choices: BIOME_CHOICES[game],
  };
  const material = {
    help: 'The name of a material.',
    choices: Object.fromEntries(MATERIALS[game].map((name) => [name, ''])),
  };
  const unused = side === 'sound' ? 'It works only on a region.' : undefined;
  return {
    biomes: texts(pattern, { ...BIOME_FIELDS.biomes, isProminent: side === 'region' }),
    'bad-biomes': texts(pattern, BIOME_FIELDS['bad-biomes']),
    'special-biomes': specialBiomes(game),
    regions: texts(REGION_NAME, {
      help: 'Plays only where one of these regions fits. The loudest sets the volume, leaving out its variants.',
      unused,
    }),
    'bad-regions': texts(REGION_NAME, {
      help: 'Silent while one of these regions is playing, until it has faded out completely.',
      label: 'Not with regions',
      unused,
    }),
    blocks: object(
      {
        materials: texts(material, { help: 'One of these must be there.', isProminent: true }),
        'bad-materials': texts(material, { help: 'None of these may be there. It needs "materials" beside it.' }),
      },
      {
        help: 'The first solid block above, below and to each side of the head. On a sound it crashes the game.',
        initial: { materials: ['rock'] },
      },
    ),
    outside: boolean({ help: 'Yes is louder the more open the place is, and No the more enclosed.' }),
    light: range({ help: 'The light level around the player, from 0 to 15.', ...LIGHT, reading: 'light' }),
  };
}

const HEIGHT_FIELDS = {
  'relative-height': range({
    help: 'How far the player is above the average ground nearby. Standing on flat ground is 1.',
    reading: 'relativeHeight',
    ...RELATIVE,
  }),
  'absolute-height': range({ help: 'The y of the player.', usual: [0, 256], unit: 'blocks', reading: 'y' }),
  'min-height-relative': range({
    help: 'How far the player is above the lowest ground nearby.',
    reading: 'minHeightRelative',
    ...RELATIVE,
  }),
  'max-height-relative': range({
    help: 'How far the player is above the highest ground nearby.',
    reading: 'maxHeightRelative',
    ...RELATIVE,
  }),
  underwater: range({
    help: 'The depth under water. 0 is dry.',
    usual: [0, 32],
    unit: 'blocks',
    reading: 'underwater',
  }),
};

const PLAYBACK_FIELDS = {
  pitch: number({ help: 'The speed and pitch, from 0.5 to 2.', whenAbsent: '1', initial: 1, ...PITCH }),
  length: PROPERTY_FIELDS.length,
  pause: PROPERTY_FIELDS.pause,
  transition: PROPERTY_FIELDS.transition,
  'underwater-pitch': underwaterPitch(),
};

function fadeFields(side: Side): Fields {
  const step = (help: string, more: Partial<NumberField>): NumberField => number({ help, ...FADE_RATE, ...more });
  const whenAbsent = side === 'region' ? 'the fade of both ways' : 'as on the region';
  const bothWays = (quantity: string): NumberField =>
    step(`How fast the ${quantity} changes. At 0.005 a change of 1 takes 10 seconds.`, {
      whenAbsent: '0.005',
      unused: side === 'sound' ? `On a sound, write "fade-in-${quantity}" and "fade-out-${quantity}".` : undefined,
    });
  return {
    'fade-volume': bothWays('volume'),
    'fade-in-volume': step('How fast the volume rises.', { whenAbsent }),
    'fade-out-volume': step('How fast the volume falls.', { whenAbsent }),
    'fade-pitch': bothWays('pitch'),
    'fade-in-pitch': step('How fast the pitch rises.', { whenAbsent }),
    'fade-out-pitch': step('How fast the pitch falls.', { whenAbsent }),
  };
}

/** The keys of a region or of a sound, which their variants share. */
export function conditionFields(game: Game, side: Side): Fields {
  const share = side === 'region' ? SHARE : ({ min: 0, usual: [0, 1] } as const);
  const fields: Fields = {
    ...inSection('Volume', {
      volume: number({ help: 'How loud it is.', default: 1, isProminent: true, ...share }),
      always: TEST_FIELDS.always,
      mute: number({ help: 'How far it turns quieter sounds down. 1 silences them.', initial: 0.5, ...share }),
    }),
    ...inSection('Place', placeFields(game, side)),
    ...inSection('Time and weather', {
      day: number({ help: 'Scales the volume by day. 0 is silent.', default: 1, ...share }),
      night: number({ help: 'Scales the volume at night. 0 is silent.', default: 1, ...share }),
      raining: TEST_FIELDS.raining,
      'overall-raining': boolean({
        help: 'Whether the world must have rain or snow, even with a roof overhead.',
        label: 'Bad weather',
        reading: 'overallRaining',
      }),
      snowing: TEST_FIELDS.snowing,
      storming: boolean({ help: 'Whether there must be a thunderstorm.', reading: 'storming' }),
    }),
    ...inSection('Height', HEIGHT_FIELDS),
    variants: list(
      lazy<Condition>(() => variant),
      { help: 'Alternatives: at least one must fit, and the loudest applies with its settings.', section: 'Variants' },
    ),
    ...inSection('Playback', PLAYBACK_FIELDS),
    ...inSection('Fades', fadeFields(side)),
  };
  const variant = object(fields, {
    help: 'One alternative, with conditions and settings of its own.',
    noun: side === 'region' ? 'variant' : 'sound variant',
  });
  return fields;
}
