// What engines emit, and all that the Web Audio player and the offline renderer know.

/**
 * Blocks from the listener: x to the right, y up, z behind. It sets direction only; distance is already in the gain.
 */
export type Position = readonly [x: number, y: number, z: number];

export interface AudioSource {
  /** The path at which the stack of packs serves the file. */
  readonly path: string;
  /** Differs whenever the content may, so that decoded audio can be cached by it. */
  readonly revision: string;
  readonly sizeBytes: number;
  readonly durationSeconds: number;
}

interface Timed {
  readonly atSeconds: number;
  readonly voice: number;
}

export interface StartCommand extends Timed {
  readonly type: 'start';
  /** Voices of one sound share a meter, solo and mute: `<format id>:<sound id>`. */
  readonly track: string;
  readonly source: AudioSource;
  readonly isLooping: boolean;
  /** Into the file, at its own speed. */
  readonly offsetSeconds: number;
  /** Linear. At 1 the file comes out at its own level. */
  readonly gain: number;
  /** Playback rate. */
  readonly pitch: number;
  readonly position?: Position | undefined;
}

/** Ramps are linear, from the value at that moment, and replace any ramp still under way. */
export interface GainCommand extends Timed {
  readonly type: 'gain';
  readonly gain: number;
  readonly rampSeconds: number;
}

export interface PitchCommand extends Timed {
  readonly type: 'pitch';
  readonly pitch: number;
}

export interface PositionCommand extends Timed {
  readonly type: 'position';
  readonly position: Position;
}

/** Fades to silence over the ramp, then frees the voice. A file that plays to its end gets no such command. */
export interface StopCommand extends Timed {
  readonly type: 'stop';
  readonly rampSeconds: number;
}

export type VoiceCommand = StartCommand | GainCommand | PitchCommand | PositionCommand | StopCommand;

export const trackOf = (formatId: string, soundId: string): string => `${formatId}:${soundId}`;
