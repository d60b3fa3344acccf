import { withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { boolean, integer, list, number, object, text } from '#shared/schema/declare.ts';
import type { ValueOf } from '#shared/schema/field.ts';
import { naming } from './narrowing.ts';

/** The default `delay_max`, which in effect means once each time the machine switches on. */
export const TEN_DAYS_SECONDS = 864_000;

const VOLUME = { default: 1, min: 0, usual: [0, 1], isProminent: true } as const;
const PITCH = { default: 1, min: 0, usual: [0.5, 2] } as const;
const WAIT = { unit: 's', usual: [0, 120], isProminent: true } as const;

const LEVELS = {
  vol_min: number({
    ...VOLUME,
    label: 'Lowest volume',
    help: 'The lowest volume. Each play picks a random one in the range.',
  }),
  vol_max: number({
    ...VOLUME,
    label: 'Highest volume',
    help: 'The highest volume. Each play picks a random one in the range.',
  }),
  pitch_min: number({
    ...PITCH,
    label: 'Lowest pitch',
    help: 'The lowest pitch. Each play picks a random one in the range.',
  }),
  pitch_max: number({
    ...PITCH,
    label: 'Highest pitch',
    help: 'The highest pitch. Each play picks a random one in the range.',
  }),
};

export const EVENT = object(
  {
    path: list(text({ help: 'A file under assets/minecraft/sounds/, with its .ogg.' }), {
      label: 'Sounds',
      help: 'One of these is picked each time. Files whose names differ only in digits share one sounds.json entry.',
      onNull: 'fault',
      isProminent: true,
      widget: 'event-paths',
    }),
    ...LEVELS,
    distance: integer({
      help: 'Any number above 0 leaves the sound where the player stood; otherwise it stays centred. It never gets quieter.',
      default: 0,
    }),
  },
  { help: 'A short sound, which the timers of machines play.', noun: 'event', initial: { path: [] } },
);

export const TIMER = object(
  {
    event: text({ help: 'The event to play.', default: '', refersTo: naming('event'), isProminent: true }),
    delay_start: number({
      ...WAIT,
      label: 'First wait',
      help: 'Before the first shot. Below 0 it plays at once, and exactly 0 is a random wait up to the longest gap.',
      default: -1,
      usual: [-1, 120],
    }),
    delay_min: number({
      ...WAIT,
      label: 'Shortest gap',
      help: 'The least time between two shots.',
      min: 0,
      default: 0,
    }),
    delay_max: number({
      ...WAIT,
      label: 'Longest gap',
      help: 'The most time between two shots. Left at ten days, the event plays once each time the machine switches on.',
      min: 0,
      default: TEN_DAYS_SECONDS,
    }),
    vol_mod: number({ ...VOLUME, isProminent: false, label: 'Volume', help: 'Multiplies the event’s volume.' }),
    pitch_mod: number({ ...PITCH, label: 'Pitch', help: 'Multiplies the event’s pitch.' }),
  },
  { help: 'Plays an event again and again.', noun: 'timer', initial: { event: '', delay_min: 5, delay_max: 15 } },
);

export const STREAM = object(
  {
    path: text({
      label: 'Sound',
      help: 'Names a sounds.json entry: lake/waves2.ogg stands for lake.waves. Machines with one path share one playback.',
      default: '',
      isProminent: true,
      widget: 'stream-path',
    }),
    vol: number({ ...VOLUME, label: 'Volume', help: 'How loud it plays once it has faded in.' }),
    pitch: number({ ...PITCH, help: 'Speeds it up or slows it down.' }),
    looping: boolean({
      help: 'Repeats it. Without this it plays only once until the game reloads its packs.',
      default: false,
      isProminent: true,
    }),
    underwater: boolean({
      label: 'Heard under water',
      help: 'Under water the mod turns everything down to a hundredth, except streams with this.',
      default: false,
    }),
    pause: boolean({
      help: 'Meant to pause the sound while it is silent, but it restarts anyway. Without looping, the stream never plays.',
      default: false,
    }),
  },
  { help: 'A long sound that plays while the machine is on.', noun: 'stream', initial: { path: '', looping: true } },
);

export const TRIGGERS = { onplace: 'When the block is placed', onbreak: 'When the block is broken' };

export const BLOCK_CHANGE = object(
  {
    when: list(text({ help: 'What is done to the block.', choices: TRIGGERS }), {
      help: 'Placing, breaking or both.',
      onNull: 'fault',
      isProminent: true,
    }),
    blocks: list(text({ help: 'A block name of 1.12. minecraft: can be left out.' }), {
      help: 'The blocks that make this sound.',
      onNull: 'fault',
      isProminent: true,
      widget: 'block-names',
    }),
    sound: text({
      help: 'A sound event of sounds.json, by its exact name.',
      refersTo: { kind: SOUND_EVENT, normalise: withNamespace },
      whenAbsent: 'the game crashes',
      isProminent: true,
    }),
    ...LEVELS,
  },
  {
    help: 'A sound for placing or breaking a block. It works in single player only.',
    noun: 'block change',
    initial: { when: ['onplace'], blocks: [] },
  },
);

export type TimerValue = ValueOf<typeof TIMER>;
export type StreamValue = ValueOf<typeof STREAM>;
export type BlockChangeValue = ValueOf<typeof BLOCK_CHANGE>;
