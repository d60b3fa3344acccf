import type { SoundStatus, Timing } from '#shared/format-kit/performer.ts';
import type { LegacyModel } from './model.ts';
import type { Readings } from './readings/section.ts';

/** A stream that should have a voice. */
export interface Part {
  /** The same object for as long as the stream lasts. */
  readonly stream: object;
  readonly soundId: string;
  readonly event: string;
  readonly gain: number;
  readonly pitch: number;
  readonly isLooping: boolean;
}

/** One version's engine, kept running through edits and changes of scenario. */
export interface VersionPerformer {
  update(model: LegacyModel, readings: Readings, timing: Timing): void;
  tick(): void;
  parts(): Part[];
  sounds(): SoundStatus[];
}
