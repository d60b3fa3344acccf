import { DEFAULT_TRANSITION_TICKS, type Properties } from '../fields/properties.ts';
import type { Range } from '../range.ts';

/** One file, playing. */
export interface Stream {
  readonly fileIndex: number;
  readonly event: string | undefined;
  readonly isLooping: boolean;
  /** Before muting. */
  volume: number;
  output: number;
  pitch: number;
  ageTicks: number;
  durationTicks: number | undefined;
}

/** Everything that depends on random numbers or on the audio files. */
export interface Draws {
  /** For the settled state, in which no sound pauses or runs out. */
  readonly ignoresSpans?: boolean;
  /** From 0 to 1, for a `length` or a `pause`. */
  drawSpan(): number;
  /** From 0 up to, but not including, 1. */
  drawFile(): number;
  hasEnded(stream: Pick<Stream, 'ageTicks' | 'isLooping'>): boolean;
}

/** The state of a sound that its streams follow. */
export interface Drive {
  readonly events: readonly (string | undefined)[];
  readonly properties: Properties;
  readonly level: number;
  readonly targetPitch: number;
  /** How long the level would take to fall from its target to 0. */
  readonly fadeOutTicks: number;
  /**
   * As after AmbientSounds 6.1.3: a burst is silent instead of fading out, and both sides of a crossfade follow the
   * level.
   */
  readonly hasLaterRules?: boolean;
}

export interface Crossfade {
  readonly next: Stream;
  readonly totalTicks: number;
  elapsedTicks: number;
}

function drawTicks({ min = 0, max = min }: Range, share: number): number {
  return Math.trunc(min + share * (max - min));
}

const loops = ({ length, pause }: Properties, fileCount: number): boolean =>
  length !== undefined || (fileCount === 1 && !pause);

/** Opens, crossfades and closes the streams of one sound, and times its pauses. */
export class Streams {
  current: Stream | undefined;
  crossfade: Crossfade | undefined;
  /** Undefined until the next pause is drawn. Stopping the sound leaves it alone. */
  pauseTicks: number | undefined;

  get open(): Stream[] {
    if (!this.current) return [];
    return this.crossfade ? [this.current, this.crossfade.next] : [this.current];
  }

  close(): void {
    this.current = undefined;
    this.crossfade = undefined;
  }

  closeEnded(draws: Draws): void {
    if (this.current && draws.hasEnded(this.current)) this.finish();
    else if (this.crossfade && draws.hasEnded(this.crossfade.next)) this.crossfade = undefined;
  }

  /** Follows an edit: closes what the sound would no longer open, and shortens waits that it would no longer draw. */
  reconcile({ events, properties }: Drive): void {
    const isStale = ({ event, isLooping }: Stream): boolean =>
      !events.includes(event) || isLooping !== loops(properties, events.length);
    if (this.open.some(isStale)) {
      this.close();
      this.pauseTicks = 0;
    }
    const { length, pause } = properties;
    if (this.pauseTicks !== undefined) this.pauseTicks = Math.min(this.pauseTicks, pause ? drawTicks(pause, 1) : 0);
    if (length && this.current?.durationTicks !== undefined) {
      this.current.durationTicks = Math.min(this.current.durationTicks, drawTicks(length, 1));
    }
  }

  /** Goes to a new level and pitch at once, without losing its place in a burst or a crossfade. */
  jumpTo(drive: Drive, previousLevel: number, draws: Draws): void {
    this.reconcile(drive);
    for (const stream of this.open) {
      stream.volume = previousLevel > 0 ? drive.level * Math.min(1, stream.volume / previousLevel) : drive.level;
      stream.pitch = drive.targetPitch;
    }
    if (!this.current && this.pauseTicks === 0) this.waitOrOpen(drive, draws);
  }

  /** One tick. Returns whether the streams age in it, which a first stream does not in the tick that opens it. */
  advance(drive: Drive, draws: Draws): boolean {
    const { current, crossfade } = this;
    if (!current) this.waitOrOpen(drive, draws);
    else if (crossfade) this.advanceCrossfade(current, crossfade, drive);
    else this.advanceAlone(current, drive, draws);
    return current !== undefined;
  }

  private waitOrOpen(drive: Drive, draws: Draws): void {
    const { pause } = drive.properties;
    if (pause) this.pauseTicks ??= drawTicks(pause, draws.drawSpan());
    if (this.pauseTicks !== undefined && this.pauseTicks > 0) this.pauseTicks--;
    else this.current = openStream(drive, draws, Math.floor(draws.drawFile() * drive.events.length), drive.level);
  }

  private advanceAlone(stream: Stream, drive: Drive, draws: Draws): void {
    const { length, pause, transition = DEFAULT_TRANSITION_TICKS } = drive.properties;
    stream.volume = drive.level;
    stream.durationTicks = length && (stream.durationTicks ?? drawTicks(length, draws.drawSpan()));
    if (stream.durationTicks === undefined) return;
    const ticksLeft = stream.durationTicks - stream.ageTicks;
    const fileCount = drive.events.length;
    if (fileCount > 1 && !pause) {
      if (ticksLeft > 0) return;
      const otherFile = (stream.fileIndex + 1 + Math.floor(draws.drawFile() * (fileCount - 1))) % fileCount;
      this.crossfade = { next: openStream(drive, draws, otherFile, 0), totalTicks: transition, elapsedTicks: 0 };
    } else if (ticksLeft <= 0) this.finish();
    else if (ticksLeft < drive.fadeOutTicks)
      stream.volume = drive.hasLaterRules ? 0 : (drive.level * ticksLeft) / drive.fadeOutTicks;
  }

  private advanceCrossfade(old: Stream, crossfade: Crossfade, { level, hasLaterRules }: Drive): void {
    const { next, elapsedTicks, totalTicks } = crossfade;
    const progress = totalTicks === 0 ? 1 : elapsedTicks / totalTicks;
    old.volume = Math.max(0, Math.min(hasLaterRules ? level : old.volume, level * (1 - progress)));
    next.volume = Math.min(level, level * progress);
    crossfade.elapsedTicks++;
    if (elapsedTicks < totalTicks) return;
    this.current = next;
    this.crossfade = undefined;
  }

  private finish(): void {
    this.close();
    this.pauseTicks = undefined;
  }
}

function openStream(
  { events, properties, targetPitch }: Drive,
  draws: Draws,
  fileIndex: number,
  volume: number,
): Stream {
  return {
    fileIndex,
    event: events[fileIndex],
    isLooping: loops(properties, events.length),
    volume,
    output: volume,
    pitch: targetPitch,
    ageTicks: 0,
    durationTicks: properties.length && drawTicks(properties.length, draws.drawSpan()),
  };
}
