import { audioInfoOf } from '#shared/audio/audio-info.ts';
import { clamp, meanOf, roundTo } from '#shared/basics/numbers.ts';
import type { TimerValue } from '#shared/formats/matmos/fields/sounds.ts';
import { canPlay, type Machine } from '#shared/formats/matmos/logic/machines.ts';
import type { Expansion } from '#shared/formats/matmos/model.ts';
import { hasAudioFile, soundOf } from '#shared/formats/matmos/sound-path.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { isAudioPath } from '#shared/pack/paths.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import type { Json } from '../ambientsounds/job.ts';
import { unlessDefault } from '../unless.ts';
import type { Recordings } from './recordings.ts';

/** A stream or a timer of a machine. */
export interface Sound {
  readonly name: string;
  readonly kind: 'loop' | 'one-off stream' | 'timer' | 'one-off timer';
  /** The sound events that it plays, as the new pack calls them. */
  readonly events: readonly string[];
  readonly volume: number;
  readonly pitch: number;
  /** MAtmos turns all other sounds down to a hundredth under water. */
  readonly isForWater: boolean;
  readonly timer?: TimerValue;
  /** Of its audio on average, at its pitch. 0 if that is not known. */
  readonly seconds: number;
}

/** How often a machine that depends on a random number is on. */
export interface Chance {
  readonly share: number;
  readonly periodTicks: number;
}

/** A longer wait than this stands for once each time that the machine starts. */
const ONCE_SECONDS = 3600;
/** MAtmos lets a shot ring out, and AmbientSounds fades it with its region. */
const LEAST_SHOT_FADE_SECONDS = 3;
/** A machine that flickers faster than this is heard as steady. */
const LEAST_SPELL_TICKS = 200;
/** A stream that does not loop played once a session. This is the nearest to it. */
const ONE_OFF_PAUSE = { min: 1200, max: 12_000 };

const ticksOf = (seconds: number): number => Math.max(0, Math.round(seconds * TICKS_PER_SECOND));
const middleOf = (min: number, max: number): number => min + Math.max(0, max - min) / 2;

export function soundsOf({ streams, timers }: Machine, expansion: Expansion, recordings: Recordings): Sound[] {
  const { pack, database, value } = expansion;
  const levels = (
    volume: number,
    pitch: number,
    paths: readonly string[],
  ): Omit<Sound, 'name' | 'kind' | 'isForWater'> => {
    const sounds = [...new Set(paths.map(soundOf))];
    const lengths = sounds
      .flatMap((sound) => recordings.filesOf(sound))
      .map(audioInfoOf)
      .flatMap((info) => ('frames' in info ? info.frames / info.sampleRateHz : []));
    return {
      events: sounds.flatMap((sound) => recordings.eventFor(sound) ?? []),
      volume: clamp(roundTo(volume * value.volumemodifier, 3), 0, 1),
      pitch: clamp(roundTo(pitch, 3), 0.5, 2),
      seconds: lengths.length > 0 ? meanOf(lengths) / clamp(pitch, 0.5, 2) : 0,
    };
  };
  const streamed = streams.filter(canPlay).map(({ path, vol, pitch, looping, underwater }): Sound => ({
    name: keyOf(soundOf(path)).split('.').at(-1) ?? '',
    kind: looping ? 'loop' : 'one-off stream',
    isForWater: underwater,
    ...levels(vol, pitch, [path]),
  }));
  // A pack's repository often comes without its audio, which the author adds afterwards.
  const lacksAudio = ![...pack.files.keys()].some(isAudioPath);
  const timed = timers.flatMap((timer): Sound[] => {
    const event = database.value.event?.get(timer.event);
    if (!event) return [];
    const volume = middleOf(event.vol_min, event.vol_max) * timer.vol_mod;
    const pitch = middleOf(event.pitch_min, event.pitch_max) * timer.pitch_mod;
    const paths = (event.path ?? []).filter((path) => lacksAudio || hasAudioFile(pack, path));
    const kind = (timer.delay_min + timer.delay_max) / 2 > ONCE_SECONDS ? 'one-off timer' : 'timer';
    return [{ name: timer.event, kind, isForWater: false, timer, ...levels(volume, pitch, paths) }];
  });
  return [...streamed, ...timed].filter(({ events, volume }) => events.length > 0 && volume > 0);
}

/** The change per tick that covers the volume in that time. */
const rateOf = (volume: number, seconds: number): number =>
  Math.min(1, Number((volume / Math.max(0, ticksOf(seconds))).toPrecision(2)));

export function fadeKeysOf({ kind, volume }: Sound, { value: { fadein, fadeout } }: Machine): Json {
  const rising = rateOf(volume, fadein);
  const falling = rateOf(volume, kind === 'timer' ? Math.max(fadeout, LEAST_SHOT_FADE_SECONDS) : fadeout);
  return rising === falling ? { 'fade-volume': rising } : { 'fade-in-volume': rising, 'fade-out-volume': falling };
}

/** MAtmos counts a delay from the start of a shot, and AmbientSounds a pause from its end. */
function timerKeysOf({ events, seconds }: Sound, timer: TimerValue, share: number): Json {
  const [least = 0, most = 0] = [timer.delay_min, timer.delay_max].sort((a, b) => a - b).map((delay) => delay / share);
  const gap = (least + most) / 2 - seconds;
  if (gap > 0) {
    const min = Math.max(0, least - seconds);
    return { pause: { min: ticksOf(min), max: ticksOf(2 * gap - min) } };
  }
  if (ticksOf(least) === 0 || ticksOf(-gap) === 0) return {};
  // Shots that overlap make a bed of sound. Only a list of several files crossfades.
  return {
    files: events.length > 1 ? events : [...events, ...events],
    length: { min: ticksOf(least), max: ticksOf(most) },
    transition: ticksOf(Math.min(-gap, least)),
    'random-offset': false,
  };
}

function spellKeysOf(sound: Sound, machine: Machine, { share, periodTicks }: Chance): Json {
  if (periodTicks < LEAST_SPELL_TICKS) return {};
  // The mod silences the end of a burst for as long as a fade from full volume takes.
  const rate = Math.max(rateOf(sound.volume, machine.value.fadeout), rateOf(1, periodTicks / TICKS_PER_SECOND));
  const silentTicks = Math.ceil(1 / rate);
  const spell = (ending: number, extraTicks: number): Json => ({
    min: Math.max(0, periodTicks + extraTicks),
    max: Math.max(0, Math.round((2 / ending - 1) * periodTicks) + extraTicks),
  });
  return { length: spell(1 - share, silentTicks), pause: spell(share, -silentTicks), 'fade-out-volume': rate };
}

/** The keys that say when it is heard, and at what pitch. A variant would reset the pitch, so they go together. */
export function timingKeysOf(sound: Sound, machine: Machine, chance?: Chance): Json {
  const pitch = unlessDefault(sound.pitch, 1);
  if (sound.timer) return { pitch, ...timerKeysOf(sound, sound.timer, chance?.share ?? 1) };
  if (sound.kind === 'one-off stream') return { pitch, pause: ONE_OFF_PAUSE };
  return { pitch, ...(chance && spellKeysOf(sound, machine, chance)) };
}
