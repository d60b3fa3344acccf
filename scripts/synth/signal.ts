// Every signal is a ring: what runs past its end comes back in at its start. That is what makes the loops seamless.

export const SAMPLE_RATE = 44_100;
export const TURN = 2 * Math.PI;

export type Signal = Float32Array;
export type Stereo = readonly [left: Signal, right: Signal];
/** A value over time. */
export type Curve = (seconds: number) => number;

export const framesIn = (seconds: number): number => Math.round(seconds * SAMPLE_RATE);
export const gainOf = (decibels: number): number => 10 ** (decibels / 20);
export const silence = (seconds: number): Signal => new Float32Array(framesIn(seconds));
export const stereo = (makeSide: (side: 0 | 1) => Signal): Stereo => [makeSide(0), makeSide(1)];

/** Calls `curve` once for each frame, in order, so it may keep state. */
export function render(seconds: number, curve: Curve): Signal {
  return silence(seconds).map((_, frame) => curve(frame / SAMPLE_RATE));
}

export function amplify(signal: Signal, gain: number | Curve): Signal {
  return signal.map((sample, frame) => sample * (typeof gain === 'number' ? gain : gain(frame / SAMPLE_RATE)));
}

export function addAt(target: Signal, source: Signal, atSeconds = 0, gain = 1): void {
  const startFrame = framesIn(atSeconds) % target.length;
  source.forEach((sample, frame) => {
    const index = (startFrame + frame + target.length) % target.length;
    target[index] = (target[index] ?? 0) + sample * gain;
  });
}

/** As long as the first signal. */
export function mix(first: Signal, ...others: readonly Signal[]): Signal {
  const sum = first.slice();
  for (const other of others) addAt(sum, other);
  return sum;
}

export function mixStereo(first: Stereo, ...others: readonly Stereo[]): Stereo {
  return stereo((side) => mix(first[side], ...others.map((other) => other[side])));
}

/** Adds a mono sound at equal power, `pan` going from -1 (left) to 1 (right). */
export function place(target: Stereo, source: Signal, atSeconds: number, gain: number, pan: number): void {
  const angle = ((pan + 1) * Math.PI) / 4;
  addAt(target[0], source, atSeconds, gain * Math.cos(angle));
  addAt(target[1], source, atSeconds, gain * Math.sin(angle));
}

export const powerOf = (signal: Signal): number => signal.reduce((sum, sample) => sum + sample ** 2, 0) / signal.length;

/** Scales to a root mean square, so that layers are balanced in decibels whatever made them. */
export function atLevel(signal: Signal, decibels: number): Signal {
  return amplify(signal, gainOf(decibels) / Math.sqrt(powerOf(signal)));
}

export function stereoAtLevel(sound: Stereo, decibels: number): Stereo {
  const gain = gainOf(decibels) / Math.sqrt((powerOf(sound[0]) + powerOf(sound[1])) / 2);
  return stereo((side) => amplify(sound[side], gain));
}
