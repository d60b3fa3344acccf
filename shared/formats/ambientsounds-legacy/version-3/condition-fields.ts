import { boolean, inSection, integer, lazy, list, number, object } from '../../../schema/declare.ts';
import type { Common, Fields, NumberField, ObjectField, Typed } from '../../../schema/field.ts';
import { range, SHARE, texts, tickSpan } from '../../ambientsounds/fields/parts.ts';
import { DEFAULT_TRANSITION_TICKS, FADE_RATE } from '../../ambientsounds/fields/properties.ts';
import type { Range } from '../../ambientsounds/range.ts';
import { biomeChoices } from '../game/biomes.ts';
import { TOP_BLOCK_CHOICES } from '../game/blocks.ts';
import { MATERIALS } from '../game/materials.ts';
import { REGION, type Game } from '../names.ts';
import { GROWTH_KEYS, type Condition, type Side } from './values.ts';

export const ONLY_1_12: readonly Game[] = ['1.12'];

const REGION_NAME = { help: 'The name of a region.', refersTo: { kind: REGION } };
const RELATIVE = { usual: [-64, 128], unit: 'blocks' } as const;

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
    help: `Any part of a biome’s ${game === '1.16' ? 'category' : 'name'}, in small letters and with spaces for _. * stands for anything.`,
    choices: biomeChoices(game),
  };
  const material = {
    help: 'The name of a material.',
    choices: Object.fromEntries(MATERIALS[game].map((name) => [name, ''])),
  };
  const unused = side === 'sound' ? 'It works only on a region.' : undefined;
  return {
    biomes: texts(pattern, {
      help: 'Plays only near one of these biomes, louder the nearer it is.',
      isProminent: side === 'region',
    }),
    'bad-biomes': texts(pattern, {
      help: 'Silent near one of these biomes. Beside "biomes", only the biomes matched there are looked at.',
      label: 'Not in biomes',
    }),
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
    outside: boolean({ help: 'On: louder the more open the place is. Off: louder the more enclosed.' }),
    light: range({ help: 'The light level around the player, from 0 to 15.', usual: [0, 15], reading: 'light' }),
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
  pitch: number({ help: 'The speed and pitch, from 0.5 to 2.', whenAbsent: '1', initial: 1, usual: [0.5, 2] }),
  length: tickSpan({
    help: 'How long one file loops before it pauses, or gives way to another.',
    whenAbsent: 'the whole file',
  }),
  pause: tickSpan({ help: 'The silence between plays. The sound begins with one.', whenAbsent: 'no pause' }),
  transition: integer({
    help: 'How long the crossfade between two files takes. It needs a length, several files and no pause.',
    whenAbsent: `${DEFAULT_TRANSITION_TICKS} ticks`,
    initial: DEFAULT_TRANSITION_TICKS,
    usual: [0, 400],
    unit: 'ticks',
  }),
  'underwater-pitch': object(
    {
      min: number({ help: 'The start of the span of depth.', default: 0, usual: [0, 32], unit: 'blocks' }),
      max: number({ help: 'The end of the span of depth.', default: 0, usual: [0, 32], unit: 'blocks' }),
      'distance-factor': number({
        help: 'What is added to the pitch for each such span of depth. It does not stop at max.',
        default: 1,
        usual: [-1, 1],
        isProminent: true,
      }),
    },
    { help: 'Bends the pitch with the depth under water.', initial: { min: 0, max: 10, 'distance-factor': -0.3 } },
  ),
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
  const share = side === 'region' ? SHARE : ({ usual: [0, 1] } as const);
  const fields: Fields = {
    ...inSection('Volume', {
      volume: number({ help: 'How loud it is.', default: 1, isProminent: true, ...share }),
      always: boolean({ help: 'On: plays whatever the other conditions say. Off: never plays.' }),
      mute: number({ help: 'How far it turns quieter sounds down. 1 silences them.', initial: 0.5, ...share }),
    }),
    ...inSection('Place', placeFields(game, side)),
    ...inSection('Time and weather', {
      day: number({ help: 'Scales the volume by day. 0 is silent.', default: 1, ...share }),
      night: number({ help: 'Scales the volume at night. 0 is silent.', default: 1, ...share }),
      raining: boolean({ help: 'Whether rain must be falling on the player.', reading: 'raining' }),
      'overall-raining': boolean({
        help: 'Whether the world must have rain or snow, even with a roof overhead.',
        label: 'Bad weather',
        reading: 'overallRaining',
      }),
      snowing: boolean({ help: 'Whether it must be snowing here.', reading: 'snowing' }),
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
