import { audioPathOf, keyOf } from '#shared/minecraft/ids.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import { audioFileOf, soundEventsOf, soundOf } from '../sound-path.ts';
import { moveAudio } from './relocate-audio.ts';
import { playersOf, type Player } from './sound-players.ts';

export interface Placement {
  /** For the database. */
  readonly path: string;
  /** Of the audio file, once `moves` are made. */
  readonly id: string;
  readonly moves: readonly FileChange[];
}

/** b to z, then ba, bb and so on. */
const lettersFor = (count: number): string =>
  Array.from(count.toString(26), (digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');

function firstFit(name: string, fits: (stem: string) => boolean): string {
  const base = /[a-z]/.test(name) ? name : `sound_${name}`;
  let stem = base;
  for (let count = 1; !fits(stem); count++) stem = `${base}_${lettersFor(count)}`;
  return stem;
}

/**
 * Finds paths for the audio files of one step. The mod drops digits, so a file whose name would make it one sound with
 * what plays elsewhere gets letters.
 */
export class Placer {
  private readonly streamSounds = new Set<string>();
  private readonly eventSounds = new Set<string>();
  private readonly newFiles = new Set<string>();

  constructor(private readonly stack: PackStack) {}

  /** A stream's path need be no file, so its file stays where it is. */
  stream(id: string): Placement {
    const stem = firstFit(keyOf(id), (tried) => {
      const sound = soundOf(tried);
      const isOwn = this.targetsOf(sound)?.every((target) => target === id) ?? !this.isDefined(sound);
      return isOwn && !this.streamSounds.has(sound) && !this.eventSounds.has(sound);
    });
    this.streamSounds.add(soundOf(stem));
    return { path: `${stem}.ogg`, id, moves: [] };
  }

  /** An event's path must be that of its file, under `minecraft`. `player` is the event, unless it is new. */
  event(id: string, player?: Player): Placement {
    const stem = firstFit(keyOf(id), (tried) => {
      const [sound, file] = [soundOf(tried), audioFileOf(`${tried}.ogg`)];
      const isInPlace = file === audioPathOf(id);
      if (isInPlace && this.targetsOf(sound)?.includes(id)) return true;
      if (this.newFiles.has(file) || (!isInPlace && this.stack.own.files.has(file))) return false;
      const players = playersOf(this.stack, sound);
      const isOurs = players.length > 0 && players.every((other) => other === player);
      return !this.streamSounds.has(sound) && (isOurs || !this.isDefined(sound));
    });
    this.eventSounds.add(soundOf(stem));
    this.newFiles.add(audioFileOf(`${stem}.ogg`));
    const newId = `minecraft:${stem}`;
    return { path: `${stem}.ogg`, id: newId, moves: newId === id ? [] : moveAudio(this.stack, id, newId) };
  }

  private isDefined(sound: string): boolean {
    return soundEventsOf(this.stack).has(sound);
  }

  private targetsOf(sound: string): string[] | undefined {
    return registryOf(asGameSees(this.stack))
      .events.get(sound)
      ?.entries.map(({ target }) => target);
  }
}
