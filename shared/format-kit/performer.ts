import type { Cue, Voice } from '#shared/audio/stage.ts';
import type { Random } from '#shared/basics/random.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** `instant` goes straight to the settled mix. `game` keeps the mod's own delays and fades. */
export type Timing = 'instant' | 'game';

/** All that a performer may touch. */
export interface SoundOutput {
  play(cue: Cue): Voice;
  readonly random: Random;
}

export interface SoundStatus {
  readonly soundId: string;
  /** As the mod sets it, before the event entry's own volume. During a pause, what it will be. */
  readonly volume: number;
  /** "Next in 12 s", "Crossfading". */
  readonly activity?: string | undefined;
  readonly isWaiting?: boolean;
  readonly isCrossfading?: boolean;
}

/** A format's engine, running. The live preview and the offline renderer drive it alike. */
export interface Performer<Model = unknown> {
  /**
   * Takes a new model, scenario or timing, without restarting what is unaffected. It is called before the first tick.
   * With `instant` timing the change is heard from this call on, without waiting for a tick.
   */
  update(model: Model, scenario: Scenario, timing: Timing): void;
  /** One game tick. */
  tick(): void;
  /** Something momentary, such as placing a block. Each format defines its shape. */
  trigger?(event: unknown): void;
  /** The sounds that are active, whether or not they have a voice just now. */
  sounds(): SoundStatus[];
}
