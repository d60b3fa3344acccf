import { boolean, inSection, integer, number, text } from '#shared/schema/declare.ts';
import type { NumberField, Typed, ValuesOf } from '#shared/schema/field.ts';
import { ONLY_5, ONLY_6 } from '../names.ts';
import { PITCH, SHARE, tickSpan, underwaterPitch } from './parts.ts';

export const DEFAULT_TRANSITION_TICKS = 60;

export const CHANNELS: Readonly<Record<string, string>> = {
  ambient: 'Ambient/Environment',
  weather: 'Weather',
  master: 'Master Volume',
  music: 'Music',
  record: 'Jukebox/Note Blocks',
  block: 'Blocks',
  hostile: 'Hostile Creatures',
  neutral: 'Friendly Creatures',
  player: 'Players',
  voice: 'Voice/Speech',
};

export const CHANNEL = {
  help: 'Which of the game’s volume sliders controls it.',
  whenAbsent: 'ambient',
  choices: CHANNELS,
  section: 'Playback',
};

export const FADE_RATE = {
  min: 0,
  outOfRange: 'Below 0 a fade runs the wrong way, and never ends.',
  usual: [0, 0.1],
  unit: 'per tick',
  initial: 0.01,
} as const;

function fadeRate(help: string, whenAbsent: string): NumberField & Typed<number> {
  return number({ help, whenAbsent, ...FADE_RATE });
}

/** The keys that say how a sound plays. Any condition may carry them, and passes them on to its sounds. */
export const PROPERTY_FIELDS = {
  ...inSection('Playback', {
    pitch: number({
      help: 'The speed and pitch, from 0.5 to 2. It counts only on a sound, or on the sound’s chosen variant if it has any.',
      default: 1,
      ...PITCH,
      onNull: 'clear',
    }),
    length: tickSpan({
      help: 'How long one file loops before it pauses, or switches to another.',
      whenAbsent: 'the whole file',
    }),
    pause: tickSpan({ help: 'The silence between plays. The sound starts with a pause.', whenAbsent: 'no pause' }),
    transition: integer({
      help: 'How long the crossfade between two files takes. It needs a length, several files and no pause.',
      whenAbsent: `${DEFAULT_TRANSITION_TICKS} ticks`,
      initial: DEFAULT_TRANSITION_TICKS,
      min: 0,
      usual: [0, 400],
      unit: 'ticks',
    }),
    'random-offset': boolean({ help: 'Starts a streamed loop at a random point.', default: true }),

    'underwater-pitch': underwaterPitch({
      fade: number({ help: 'Not used here.', unused: 'Only min, max and distance-factor shape the pitch.' }),
    }),
    channel: text({ ...CHANNEL, versions: ONLY_6 }),
  }),
  ...inSection('Fades', {
    'fade-volume': fadeRate('How fast the volume changes. At 0.005 a full fade takes 10 seconds.', 'the engine’s rate'),
    'fade-in-volume': fadeRate('How fast the volume rises.', 'the fade volume'),
    'fade-out-volume': fadeRate('How fast the volume falls.', 'the fade volume'),
    'fade-pitch': fadeRate('How fast the pitch changes.', 'the engine’s rate'),
    'fade-in-pitch': fadeRate('How fast the pitch rises.', 'the fade pitch'),
    'fade-out-pitch': fadeRate('How fast the pitch falls.', 'the fade pitch'),
  }),
  ...inSection('Muting', {
    mute: number({
      help: 'How far it turns other sounds down while it plays. 1 silences them.',
      initial: 0.5,
      ...SHARE,
    }),
    'mute-priority': number({
      help: 'A sound that mutes others is itself muted only by those of higher priority.',
      whenAbsent: '0',
      usual: [0, 10],
      versions: ONLY_6,
    }),
    'mute-resistant': boolean({ help: 'Other sounds cannot turn it down.', default: false, versions: ONLY_5 }),
  }),
};

export type Properties = Partial<ValuesOf<typeof PROPERTY_FIELDS>>;
