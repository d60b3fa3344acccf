import { memoize } from '#shared/basics/memoize.ts';
import { erasFrom, hasHabit, type Era } from '#shared/minecraft/eras.ts';
import { isLegalId } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { AUDIO_FILE, GAME_EVENT_KEY, SOUND_EVENT } from '#shared/pack/symbols.ts';
import { boolean, integer, list, map, number, object, text, union } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import type { Field, Typed, ValuesOf } from '#shared/schema/field.ts';
import { GAME_COERCION } from './coercion.ts';
import { EVENT_LAYERING } from './layering.ts';

export const DEFAULT_DISTANCE_BLOCKS = 16;
export const LOWEST_PITCH = 0.5;
export const HIGHEST_PITCH = 2;

const ENTRY_TYPES = {
  file: 'The name is an .ogg file.',
  event: 'The name is another sound event, and one of its sounds is played.',
};

const CATEGORIES = {
  master: 'Only the master slider applies.',
  music: 'Background music.',
  record: 'Jukeboxes and note blocks.',
  weather: 'Rain and thunder.',
  block: 'Blocks.',
  hostile: 'Hostile creatures.',
  neutral: 'Friendly creatures.',
  player: 'Players.',
  ambient: 'Caves and the environment.',
};

const oneOf =
  (key: string, choices: object) =>
  (value: string): string | undefined =>
    Object.hasOwn(choices, value)
      ? undefined
      : `"${key}" must be one of ${Object.keys(choices).join(', ')}, not "${value}".`;

/** The game keeps these as 32-bit floats, in which 1e-50 is 0. */
const aboveZero =
  (key: string, advice: string) =>
  (value: number): string | undefined =>
    Math.fround(value) > 0 ? undefined : `"${key}" must be above 0. ${advice}`;

export const ENTRY_FIELDS = {
  type: text({
    help: 'Whether the name is an audio file or another sound event.',
    default: 'file',
    initial: 'event',
    choices: ENTRY_TYPES,
    refuse: oneOf('type', ENTRY_TYPES),
  }),
  volume: number({
    help: 'How loud it plays. Above 1 it gets no louder, but is heard from further away.',
    default: 1,
    usual: [0.01, 1],
    isProminent: true,
    refuse: aboveZero('volume', 'To silence an event, give it "replace": true and no sounds.'),
  }),
  pitch: number({
    help: 'The playback speed: 2 is an octave higher and half as long, 0.5 an octave lower and twice as long.',
    default: 1,
    min: LOWEST_PITCH,
    max: HIGHEST_PITCH,
    outOfRange: 'The game plays nothing slower than 0.5 or faster than 2.',
    isProminent: true,
    refuse: aboveZero('pitch', 'Use 0.5 to 2.'),
  }),
  weight: integer({
    help: 'How often it is picked: a sound of weight 3 comes up three times as often as one of weight 1.',
    default: 1,
    usual: [1, 20],
    isProminent: true,
    refuse: aboveZero('weight', 'Use a whole number from 1 to 2147483647.'),
  }),
  stream: boolean({
    help: 'Read the file while it plays. Right for music and long loops, wrong for short effects: only about 8 sounds can stream at once.',
    default: false,
  }),
  attenuation_distance: integer({
    label: 'Heard within',
    help: 'The distance at which the sound has faded to silence. Only mono files fade.',
    default: DEFAULT_DISTANCE_BLOCKS,
    min: 1,
    outOfRange: 'Otherwise the sound does not fade with distance.',
    usual: [1, 128],
    unit: 'blocks',
    versions: erasFrom('1.13'),
  }),
  preload: boolean({
    help: 'Read the file when the packs load, so that it does not lag the first time it plays.',
    default: false,
    versions: erasFrom('1.13'),
  }),
};

const EVENT_FIELDS = {
  replace: boolean({
    help: 'Throw away the sounds and subtitle that lower packs and the game give this event. Otherwise these sounds join theirs.',
    default: false,
    widget: 'replace',
    isProminent: true,
  }),
  subtitle: text({
    help: 'What players read with subtitles on. The file holds a key of the language file, or the words themselves.',
    versions: erasFrom('1.9'),
    widget: 'subtitle',
    isProminent: true,
  }),
  category: text({
    help: 'The volume slider that applies. From 1.9, whatever plays the event chooses it.',
    default: 'master',
    choices: CATEGORIES,
    refuse: oneOf('category', CATEGORIES),
    versions: ['1.7'],
  }),
};

export type EntryValues = ValuesOf<typeof ENTRY_FIELDS> & { readonly name?: string };
export type EventValues = ValuesOf<typeof EVENT_FIELDS> & { readonly sounds?: readonly (string | EntryValues)[] };

export function refuseIllegalId(name: string): string | undefined {
  return isLegalId(name)
    ? undefined
    : `"${name}" is not a legal name. Use only lowercase letters, digits and _ . - / after the namespace.`;
}

export const eventFieldOf = memoize((era: Era): Field & Typed<EventValues> => {
  const name = text({
    help: 'The file, without sounds/ and .ogg: mypack:birds/owl is assets/mypack/sounds/birds/owl.ogg. From 1.9, a name without a namespace means minecraft.',
    refersTo: { kind: AUDIO_FILE, normalise: withNamespace },
    refuse: hasHabit(era, 'validatesIds') ? refuseIllegalId : undefined,
  });
  const entry = object(
    { name: { ...name, required: true, suggests: [SOUND_EVENT] }, ...ENTRY_FIELDS },
    { help: 'A sound with settings of its own.', noun: 'sound' },
  );
  const sounds = list(union([entry, name], { help: 'A file name alone, or a sound with settings.' }), {
    help: 'Each time the event plays, one of these is picked at random.',
    widget: 'weighted-list',
    isProminent: true,
  });
  return object(
    { sounds, ...EVENT_FIELDS },
    { help: 'Something that the game, a mod or /playsound can play.', noun: 'sound event', initial: { sounds: [] } },
  );
});

export const soundsJsonTypeOf = memoize((era: Era): JsonDocumentType => ({
  language: 'json',
  id: `sounds-${era.since}/events`,
  title: `sounds.json for Minecraft ${era.label}`,
  root: map(eventFieldOf(era), {
    help: 'The sound events of this namespace. Their keys are written without it.',
    keysSuggest: (path) => (path.endsWith('assets/minecraft/sounds.json') ? GAME_EVENT_KEY : undefined),
  }),
  version: era.since,
  dialect: era.dialect,
  coercion: GAME_COERCION,
  onNull: 'fault',
  layering: EVENT_LAYERING,
}));
