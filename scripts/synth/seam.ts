import { decodeOgg, encodeOgg } from './ogg.ts';
import { addAt, framesIn, powerOf, type Signal } from './signal.ts';

/** Plain noise bends this much every hundred frames or so. */
export const INAUDIBLE_KINK = 2.5;
const NEIGHBOUR_FRAMES = framesIn(0.02);
const CUT_STEP_SECONDS = 0.07;
const MAX_CUTS = 150;

/** How sharply the wave bends where the end meets the start, as a multiple of how it bends on either side. */
export function kinkAtSeam(signal: Signal): number {
  const at = (frame: number): number => signal.at(frame) ?? 0;
  const bendAt = (frame: number): number => Math.abs(at(frame) - 2 * at(frame - 1) + at(frame - 2));
  const usualBendFrom = (startFrame: number): number =>
    Math.sqrt(powerOf(new Float32Array(NEIGHBOUR_FRAMES).map((_, index) => bendAt(startFrame + index))));
  return Math.max(bendAt(0), bendAt(1)) / Math.min(usualBendFrom(-NEIGHBOUR_FRAMES), usualBendFrom(2));
}

function rotate(signal: Signal, seconds: number): Signal {
  const rotated = new Float32Array(signal.length);
  addAt(rotated, signal, seconds);
  return rotated;
}

/**
 * Vorbis errs differently at a file's two ends, which ticks in a smooth sound even if the source was a perfect ring.
 * A ring can be cut anywhere, so this tries cuts until the decoded file joins cleanly.
 */
export async function encodeLoop(channels: readonly Signal[]): Promise<Uint8Array> {
  for (let cut = 0; cut < MAX_CUTS; cut++) {
    const bytes = await encodeOgg(channels.map((channel) => rotate(channel, cut * CUT_STEP_SECONDS)));
    if ((await decodeOgg(bytes)).every((channel) => kinkAtSeam(channel) < INAUDIBLE_KINK)) return bytes;
  }
  throw new Error(`The loop ticks at each of ${MAX_CUTS} cuts. Give it a little more treble to hide the seam.`);
}
