import { clamp } from '#shared/basics/numbers.ts';
import { pickWeighted, type Random } from '#shared/basics/random.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { audioInfoOf } from './audio-info.ts';
import { trackOf, type AudioSource, type Position, type VoiceCommand } from './voice-command.ts';

/** A file that a sound event may play, with references already followed. */
export interface EventEntry {
  /** `assets/<namespace>/sounds/<path>.ogg` */
  readonly file: string;
  readonly weight: number;
  readonly volume: number;
  readonly pitch: number;
  readonly stream: boolean;
}

/** What there is to play. */
export interface SoundLibrary {
  readonly stack: PackStack;
  /** Undefined for an event that nothing defines. */
  entriesOf(event: string): readonly EventEntry[] | undefined;
  /** Every event with its entries as they are written, those whose file is missing included. */
  writtenEvents(): ReadonlyMap<string, readonly EventEntry[]>;
}

/** A mod's request to the game's sound system. */
export interface Cue {
  readonly soundId: string;
  /** A sound event, or the path of a file. */
  readonly plays: { readonly event: string } | { readonly file: string };
  readonly gain: number;
  readonly pitch: number;
  readonly isLooping?: boolean;
  /** Where to start, as a share of the file's length. As in the game, only streamed entries can. */
  readonly offsetShare?: number;
  /** For mods that take only the file from the event's entry. */
  readonly ignoresEntryLevels?: boolean;
  readonly position?: Position;
  /** Overrides the short ramp that keeps a start from clicking. */
  readonly fadeInSeconds?: number;
}

/** Changes shorter than this click. */
export const DECLICK_SECONDS = 0.05;
/** A cue that cannot be played stays listed for this long, unless it loops. */
const SILENT_VOICE_SECONDS = 2;

type Casting = { readonly entry: EventEntry; readonly source: AudioSource } | { readonly trouble: string };

interface Host {
  nowSeconds: number;
  library: SoundLibrary;
  readonly random: Random;
  readonly commands: VoiceCommand[];
  nextVoice: number;
}

function candidatesOf({ plays }: Cue, library: SoundLibrary): readonly EventEntry[] | undefined {
  return 'event' in plays
    ? library.entriesOf(plays.event)
    : [{ file: plays.file, weight: 1, volume: 1, pitch: 1, stream: true }];
}

function cast(
  cue: Cue,
  library: SoundLibrary,
  choose: (entries: readonly EventEntry[]) => EventEntry | undefined,
): Casting {
  const entries = candidatesOf(cue, library);
  const entry = entries && choose(entries);
  const name = 'event' in cue.plays ? cue.plays.event : cue.plays.file;
  if (!entry) return { trouble: entries ? `${name} has no audio file to play.` : `No linked pack defines ${name}.` };
  const file = library.stack.top(entry.file);
  if (!file) return { trouble: `${entry.file} is in no linked pack.` };
  const info = audioInfoOf(file);
  if ('defect' in info) return { trouble: `${entry.file} cannot be played. ${info.defect}` };
  const { revision, sizeBytes } = file;
  return { entry, source: { path: entry.file, revision, sizeBytes, durationSeconds: info.frames / info.sampleRateHz } };
}

/** What became of an entry after an edit. An event may list one file several times, at different levels. */
function successorOf(old: EventEntry, entries: readonly EventEntry[]): EventEntry | undefined {
  const distance = ({ volume, pitch }: EventEntry): number => Math.hypot(volume - old.volume, pitch - old.pitch);
  return entries.filter(({ file }) => file === old.file).sort((a, b) => distance(a) - distance(b))[0];
}

/** One playing cue. It applies the event entry's volume and pitch, and knows when its file ends. */
export class Voice {
  private id = 0;
  private casting: Casting = { trouble: '' };
  private gain: number;
  private pitch: number;
  private position: Position | undefined;
  private isStopped = false;
  /** The play position in the file at `markedAtSeconds`. */
  private fileSeconds = 0;
  private markedAtSeconds = 0;

  constructor(
    private readonly host: Host,
    readonly track: string,
    private readonly cue: Cue,
  ) {
    this.gain = cue.gain;
    this.pitch = cue.pitch;
    this.position = cue.position;
    this.begin(cue.fadeInSeconds ?? 0);
  }

  /** The file that plays, or why none does. */
  get status(): { readonly file: string } | { readonly trouble: string } {
    return 'trouble' in this.casting ? this.casting : { file: this.casting.source.path };
  }

  get hasEnded(): boolean {
    const durationSeconds = 'source' in this.casting ? this.casting.source.durationSeconds : SILENT_VOICE_SECONDS;
    return this.isStopped || (!this.cue.isLooping && this.positionSeconds >= durationSeconds);
  }

  setGain(gain: number, rampSeconds = DECLICK_SECONDS): void {
    if (gain === this.gain) return;
    this.gain = gain;
    this.emit({ type: 'gain', gain: this.outputGain, rampSeconds });
  }

  setPitch(pitch: number): void {
    if (pitch === this.pitch) return;
    this.mark();
    this.pitch = pitch;
    this.emit({ type: 'pitch', pitch: this.outputPitch });
  }

  setPosition(position: Position): void {
    this.position = position;
    this.emit({ type: 'position', position });
  }

  stop(rampSeconds = DECLICK_SECONDS): void {
    this.emit({ type: 'stop', rampSeconds });
    this.isStopped = true;
  }

  /** Follows an edit of the packs. The voice restarts only if its own file changed or left the event. */
  recast(): void {
    const before = this.casting;
    const [gain, pitch] = [this.outputGain, this.outputPitch];
    const kept = cast(this.cue, this.host.library, (entries) =>
      'entry' in before ? successorOf(before.entry, entries) : undefined,
    );
    if ('source' in kept && 'source' in before && kept.source.revision === before.source.revision) {
      this.mark();
      this.casting = kept;
      if (this.outputGain !== gain) this.emit({ type: 'gain', gain: this.outputGain, rampSeconds: DECLICK_SECONDS });
      if (this.outputPitch !== pitch) this.emit({ type: 'pitch', pitch: this.outputPitch });
    } else if (this.cue.isLooping) {
      this.emit({ type: 'stop', rampSeconds: DECLICK_SECONDS });
      this.begin(DECLICK_SECONDS);
    } else if ('source' in before) this.stop();
  }

  /** Emits the commands that start it from where it now stands. */
  announce(fadeInSeconds = 0): void {
    if ('trouble' in this.casting) return;
    const { track, position, outputPitch: pitch } = this;
    const { source } = this.casting;
    const offsetSeconds = this.positionSeconds % source.durationSeconds || 0;
    // Mid-file, the first sample is not zero, and would click.
    const rampSeconds = offsetSeconds > 0 ? Math.max(fadeInSeconds, DECLICK_SECONDS) : fadeInSeconds;
    const gain = rampSeconds > 0 ? 0 : this.outputGain;
    const isLooping = this.cue.isLooping ?? false;
    this.emit({ type: 'start', track, source, isLooping, offsetSeconds, gain, pitch, position });
    if (gain !== this.outputGain) this.emit({ type: 'gain', gain: this.outputGain, rampSeconds });
  }

  private get entry(): EventEntry | undefined {
    return 'entry' in this.casting && !this.cue.ignoresEntryLevels ? this.casting.entry : undefined;
  }

  private get outputGain(): number {
    return clamp(this.gain * (this.entry?.volume ?? 1), 0, 1) || 0;
  }

  private get outputPitch(): number {
    return clamp(this.pitch * (this.entry?.pitch ?? 1), 0.5, 2) || 1;
  }

  private get positionSeconds(): number {
    return this.fileSeconds + (this.host.nowSeconds - this.markedAtSeconds) * this.outputPitch;
  }

  private mark(): void {
    this.fileSeconds = this.positionSeconds;
    this.markedAtSeconds = this.host.nowSeconds;
  }

  private begin(fadeInSeconds: number): void {
    const { host, cue } = this;
    this.id = host.nextVoice++;
    this.casting = cast(cue, host.library, (entries) => pickWeighted(entries, ({ weight }) => weight, host.random));
    this.markedAtSeconds = host.nowSeconds;
    if ('trouble' in this.casting) return;
    const { source, entry } = this.casting;
    this.fileSeconds = entry.stream ? (cue.offsetShare ?? 0) * source.durationSeconds : 0;
    this.announce(fadeInSeconds);
  }

  private emit(command: Untimed<VoiceCommand>): void {
    if ('trouble' in this.casting || this.hasEnded) return;
    this.host.commands.push({ ...command, atSeconds: this.host.nowSeconds, voice: this.id });
  }
}

type Untimed<Command> = Command extends unknown ? Omit<Command, 'atSeconds' | 'voice'> : never;

/** Stands in for the game's sound system: turns cues into voice commands. It has no clock of its own. */
export class Stage {
  private readonly host: Host;
  private voices: Voice[] = [];

  constructor(library: SoundLibrary, random: Random) {
    this.host = { nowSeconds: 0, library, random, commands: [], nextVoice: 1 };
  }

  /** The voices that have not ended. */
  get playing(): readonly Voice[] {
    return this.voices.filter((voice) => !voice.hasEnded);
  }

  advanceTo(nowSeconds: number): void {
    this.host.nowSeconds = nowSeconds;
    this.voices = [...this.playing];
  }

  setLibrary(library: SoundLibrary): void {
    this.host.library = library;
    for (const voice of this.playing) voice.recast();
  }

  play(formatId: string, cue: Cue): Voice {
    const voice = new Voice(this.host, trackOf(formatId, cue.soundId), cue);
    this.voices.push(voice);
    return voice;
  }

  /** Replaces the commands not yet taken with those that bring a listener who joins now up to date. */
  restate(): void {
    this.takeCommands();
    for (const voice of this.playing) voice.announce();
  }

  /** The commands since the last call, in order. */
  takeCommands(): VoiceCommand[] {
    return this.host.commands.splice(0);
  }
}
