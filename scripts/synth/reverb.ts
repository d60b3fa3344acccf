import { framesIn, gainOf, mixStereo, powerOf, SAMPLE_RATE, stereoAtLevel, TURN, type Stereo } from './signal.ts';

export interface Space {
  /** Scales the time between echoes: 1 is a clearing. */
  readonly size: number;
  /** Until the tail is 60 dB down. */
  readonly decaySeconds: number;
  /** Above this, the tail dies sooner. */
  readonly dampingHertz: number;
  /** The tail's level, relative to the dry sound. */
  readonly wetDecibels: number;
}

/** Without common factors, so that echoes do not pile up into a pitch. */
const DELAYS_MILLISECONDS = [17.9, 23.3, 29.3, 31.7, 37.1, 41.9, 47.3, 53.9, 61.3, 67.9, 73.1, 83.9];

/** A feedback delay network. It goes round the ring twice, so the tail of the end is heard at the start. */
function tailOf(dry: Stereo, { size, decaySeconds, dampingHertz }: Space): Stereo {
  const frameCount = dry[0].length;
  const tail: Stereo = [new Float32Array(frameCount), new Float32Array(frameCount)];
  const smoothing = 1 - Math.exp((-TURN * dampingHertz) / SAMPLE_RATE);
  const lines = DELAYS_MILLISECONDS.map((milliseconds, index) => {
    const delaySeconds = (milliseconds * size) / 1000;
    return {
      memory: new Float32Array(framesIn(delaySeconds)),
      feedback: gainOf((-60 * delaySeconds) / decaySeconds),
      input: index % 2 === 0 ? dry[0] : dry[1],
      output: index % 4 < 2 ? tail[0] : tail[1],
      sign: index % 3 === 0 ? -1 : 1,
      echo: 0,
    };
  });
  for (let step = 0; step < 2 * frameCount; step++) {
    const frame = step % frameCount;
    let sum = 0;
    for (const line of lines) {
      line.echo += smoothing * ((line.memory[step % line.memory.length] ?? 0) * line.feedback - line.echo);
      sum += line.echo;
    }
    // A Householder reflection, passed on to the next line: it spreads each echo over all lines and loses no energy.
    let passedOn = lines.at(-1)?.echo ?? 0;
    for (const { memory, input, output, sign, echo } of lines) {
      memory[step % memory.length] = passedOn - (2 * sum) / lines.length + sign * (input[frame] ?? 0);
      passedOn = echo;
      if (step >= frameCount) output[frame] = (output[frame] ?? 0) + echo;
    }
  }
  return tail;
}

export function inSpace(dry: Stereo, space: Space): Stereo {
  const dryDecibels = 10 * Math.log10((powerOf(dry[0]) + powerOf(dry[1])) / 2);
  return mixStereo(dry, stereoAtLevel(tailOf(dry, space), dryDecibels + space.wetDecibels));
}

export const WOODS: Space = { size: 1.3, decaySeconds: 1.5, dampingHertz: 9000, wetDecibels: -8 };
export const OPEN_AIR: Space = { size: 1, decaySeconds: 0.7, dampingHertz: 8000, wetDecibels: -13 };
export const CAVERN: Space = { size: 2.1, decaySeconds: 4.2, dampingHertz: 5000, wetDecibels: 1 };
