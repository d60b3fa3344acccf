import { anyJson, boolean, integer, list, map, number, object, text, union } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import type { ValueOf } from '#shared/schema/field.ts';
import { RawJson } from '#shared/text/json/print.ts';
import { BEDROCK_AUDIO, BEDROCK_EVENT, EVENTS_KEY } from '../names.ts';
import { BEDROCK_JSON } from './reader.ts';

export const DEFINITIONS_VERSION = '1.20.20';

export const CATEGORIES = {
  ambient: 'Caves and the environment.',
  block: 'Blocks.',
  bottle: 'Bottles being filled and emptied.',
  bucket: 'Buckets being filled and emptied.',
  hostile: 'Hostile creatures.',
  music: 'Background music.',
  neutral: 'Friendly creatures.',
  player: 'Players.',
  record: 'Jukeboxes and note blocks.',
  ui: 'Menus. It is heard at any distance.',
  weather: 'Rain and thunder.',
};

/** The game is reported to ignore a distance that has no decimal point. */
export const withDecimalPoint = (value: number): RawJson =>
  new RawJson(Number.isInteger(value) ? value.toFixed(1) : String(value));

const NAME = text({
  help: 'The path of the file from the top of the pack, without its extension: sounds/birds/owl is sounds/birds/owl.ogg, .wav or .fsb.',
  refersTo: { kind: BEDROCK_AUDIO },
});

const ENTRY = object(
  {
    name: { ...NAME, required: true },
    volume: number({ help: 'How loud it plays.', default: 1, min: 0, usual: [0, 1], isProminent: true }),
    pitch: number({
      help: 'The playback speed: 2 is an octave higher and half as long.',
      default: 1,
      min: 0,
      usual: [0.5, 2],
      isProminent: true,
    }),
    weight: integer({
      help: 'How often it is picked: a sound of weight 3 comes up three times as often as one of weight 1.',
      default: 1,
      min: 1,
      outOfRange: 'Otherwise it is never picked.',
      usual: [1, 20],
      isProminent: true,
    }),
    stream: boolean({ help: 'Read the file while it plays, which suits music and long loops.', default: false }),
    is3D: boolean({
      label: 'Has a direction',
      help: 'Switch it off to keep a stereo file in stereo. Music and menu sounds never have a direction.',
      default: true,
    }),
    interruptible: boolean({ help: 'Whether another sound may cut it short.', default: true }),
    load_on_low_memory: boolean({
      help: 'Keep it even on devices with little memory. Since 1.16 the game no longer needs it.',
      default: false,
    }),
  },
  { help: 'A sound with settings of its own.', noun: 'sound' },
);

const DISTANCE = { min: 0, usual: [0, 128], unit: 'blocks', widget: 'decimal' } as const;

const EVENT = object(
  {
    sounds: list(union([ENTRY, NAME], { help: 'A file name alone, or a sound with settings.' }), {
      help: 'Each time the event plays, one of these is picked at random. They replace all that lower packs give the event.',
      widget: 'weighted-list',
      isProminent: true,
    }),
    category: text({ help: 'The volume slider that applies.', choices: CATEGORIES, isProminent: true }),
    min_distance: number({
      ...DISTANCE,
      label: 'Fades from',
      help: 'The distance at which it starts to fade.',
      default: 0,
      initial: withDecimalPoint(0),
    }),
    max_distance: number({
      ...DISTANCE,
      label: 'Heard within',
      help: 'The distance at which the fading ends.',
      whenAbsent: 'about 16 blocks',
      initial: withDecimalPoint(16),
      isProminent: true,
    }),
    subtitle: text({
      help: 'What players read with subtitles on. The file holds a key of the language files in texts/.',
      widget: 'subtitle',
      isProminent: true,
    }),
    volume: number({ help: "A few of the game's own events have this. What it does is not known.", initial: 1 }),
    pitch: number({ help: "A few of the game's own events have this. What it does is not known.", initial: 1 }),
    __use_legacy_max_distance: anyJson({
      label: 'Legacy distance',
      help: 'Many of the game\'s own events set this to "true". What it does is not known.',
      initial: 'true',
    }),
  },
  {
    help: 'Something that the game, an add-on or /playsound can play.',
    noun: 'sound event',
    initial: { category: 'neutral', sounds: [] },
  },
);

export type EventValues = ValueOf<typeof EVENT>;
export type EntryValues = ValueOf<typeof ENTRY>;

const EVENTS = map(EVENT, {
  label: 'Sound events',
  help: 'The sound events, by the exact name that plays them.',
  keysDefine: { kind: BEDROCK_EVENT },
  keysSuggest: () => BEDROCK_EVENT,
});

const WRAPPER = object(
  {
    format_version: text({
      help: 'The layout of this file.',
      choices: { [DEFINITIONS_VERSION]: 'The current one.', '1.14.0': 'The earlier one, which is still read.' },
      isProminent: true,
    }),
    [EVENTS_KEY]: EVENTS,
  },
  { help: "The pack's sound events.", noun: 'file' },
);

export const WRAPPED_TYPE: JsonDocumentType<typeof WRAPPER> = {
  ...BEDROCK_JSON,
  id: 'bedrock/definitions',
  title: 'Bedrock sound definitions',
  root: WRAPPER,
};

export const FLAT_TYPE: JsonDocumentType<typeof EVENTS> = {
  ...BEDROCK_JSON,
  id: 'bedrock/flat-definitions',
  title: 'Bedrock sound definitions, old form',
  root: EVENTS,
};
