import { InputError } from '#shared/basics/input-error.ts';
import type { AudioFacts } from '../measuring/facts.ts';
import { framesIn, joinChunks, partOf, type PcmChunk, type PcmChunks } from '../pcm.ts';
import { fadeGainAt, type Treatment } from './treatment.ts';

type Chunks = AsyncIterable<PcmChunk>;

/** The side of each speaker in WAV's order, by the number of channels. `-` is the bass, which is left out. */
const SPEAKERS: Readonly<Record<number, string>> = {
  3: 'LRC',
  4: 'LRLR',
  5: 'LRCLR',
  6: 'LRC-LR',
  7: 'LRC-CLR',
  8: 'LRC-LRLR',
};

/** The weights are scaled to a sum of 1, so that nothing clips. */
function mixOf(chunk: PcmChunk, weights: readonly number[]): Float32Array<ArrayBuffer> {
  const total = weights.reduce((sum, weight) => sum + weight);
  const mix = new Float32Array(framesIn(chunk));
  for (const [channel, samples] of chunk.channels.entries()) {
    const gain = (weights[channel] ?? 0) / total;
    for (let frame = 0; frame < mix.length; frame++) mix[frame] = (mix[frame] ?? 0) + (samples[frame] ?? 0) * gain;
  }
  return mix;
}

function atMostStereo(chunk: PcmChunk): PcmChunk {
  const speakers = SPEAKERS[chunk.channels.length];
  if (!speakers) return chunk;
  const weightsFor = (side: string): number[] =>
    Array.from(speakers, (speaker, index) =>
      speaker === side || speaker === 'C' ? (index < 2 ? 1 : Math.SQRT1_2) : 0,
    );
  return { ...chunk, channels: ['L', 'R'].map((side) => mixOf(chunk, weightsFor(side))) };
}

/** Mixes down to stereo at most, which is what the game plays. */
export async function* mixedDown(chunks: Chunks, isMono = false): PcmChunks {
  for await (const original of chunks) {
    const chunk = atMostStereo(original);
    yield isMono && chunk.channels.length > 1 ? { ...chunk, channels: [mixOf(chunk, [1, 1])] } : chunk;
  }
}

async function* trimmed(chunks: Chunks, startFrame: number, endFrame: number): PcmChunks {
  let frame = 0;
  for await (const chunk of chunks) {
    const part = partOf(chunk, Math.max(0, startFrame - frame), endFrame - frame);
    if (framesIn(part) > 0) yield part;
    if ((frame += framesIn(chunk)) >= endFrame) return;
  }
}

/** Rewrites the samples from `startFrame` up to `endFrame`, which `rewrite` counts from 0. */
async function* rewritten(
  chunks: Chunks,
  [startFrame, endFrame]: readonly [number, number],
  rewrite: (sample: number, frame: number, channel: number) => number,
): PcmChunks {
  let firstFrame = 0;
  for await (const original of chunks) {
    const [from, to] = [Math.max(0, startFrame - firstFrame), Math.min(framesIn(original), endFrame - firstFrame)];
    const chunk = from < to ? joinChunks([original]) : original;
    for (const [channel, samples] of chunk.channels.entries())
      for (let at = from; at < to; at++) samples[at] = rewrite(samples[at] ?? 0, firstFrame + at - startFrame, channel);
    firstFrame += framesIn(chunk);
    yield chunk;
  }
}

/** An equal-power fade, which suits the unrelated ends of a recording. */
const riseAt = (share: number): number => Math.sin((share * Math.PI) / 2);

/** Moves the first frames to the end and crossfades them in, so that the end leads into the new start. */
function crossfaded(chunks: Chunks, frames: number, overlapFrames: number): PcmChunks {
  const headParts: PcmChunk[] = [];
  let head: PcmChunk | undefined;
  async function* afterHead(): PcmChunks {
    let frame = 0;
    for await (const chunk of chunks) {
      const wanted = Math.max(0, overlapFrames - frame);
      if (wanted > 0) headParts.push(partOf(chunk, 0, wanted));
      if (wanted < framesIn(chunk)) yield partOf(chunk, wanted);
      frame += framesIn(chunk);
    }
  }
  return rewritten(afterHead(), [frames - 2 * overlapFrames, frames - overlapFrames], (sample, frame, channel) => {
    const share = (frame + 1) / overlapFrames;
    head ??= joinChunks(headParts);
    return sample * riseAt(1 - share) + (head.channels[channel]?.[frame] ?? 0) * riseAt(share);
  });
}

/** Trims, crossfades and fades. `facts` are those of the chunks. */
export function retimed(chunks: Chunks, treatment: Treatment, { frames, sampleRateHz }: AudioFacts): PcmChunks {
  const framesOf = (seconds = 0): number => Math.min(frames, Math.round(seconds * sampleRateHz));
  const [startFrame, endFrame] = [framesOf(treatment.startSeconds), framesOf(treatment.endSeconds ?? Infinity)];
  const [keptFrames, overlapFrames] = [endFrame - startFrame, framesOf(treatment.crossfadeSeconds)];
  if (keptFrames <= 0) throw new InputError('That trim would leave nothing.');
  if (2 * overlapFrames > keptFrames) throw new InputError('The crossfade can be at most half as long as the audio.');
  const finalFrames = keptFrames - overlapFrames;
  const fadeFramesOf = (seconds?: number): number => Math.min(finalFrames, framesOf(seconds));
  const [inFrames, outFrames] = [fadeFramesOf(treatment.fadeInSeconds), fadeFramesOf(treatment.fadeOutSeconds)];
  const looped = crossfaded(trimmed(chunks, startFrame, endFrame), keptFrames, overlapFrames);
  const fadedIn = rewritten(looped, [0, inFrames], (sample, frame) => sample * fadeGainAt(frame / inFrames));
  return rewritten(
    fadedIn,
    [finalFrames - outFrames, finalFrames],
    (sample, frame) => sample * fadeGainAt(1 - (frame + 1) / outFrames),
  );
}
