import { joinBytes } from '#shared/basics/bytes.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { encodeWav } from '../encoding/wav-encoder.ts';
import type { Waveform } from '../measuring/waveform.ts';
import { allOf, decibelsOf, framesIn, gainOfDecibels, joinChunks, partOf, type PcmChunk } from '../pcm.ts';
import { fadeGainAt } from './treatment.ts';

/** The part of a recording that becomes one take. */
export interface Cut {
  readonly startSeconds: number;
  readonly endSeconds: number;
}

/** The peak of each short stretch of a recording. */
export interface Envelope {
  readonly peaks: readonly number[];
  readonly stepSeconds: number;
}

/** What counts as a silence between two takes. */
export interface Silence {
  readonly belowDecibels: number;
  readonly minSeconds: number;
}

const USUAL_SILENCE_SECONDS = 0.25;
const STEP_SECONDS = 0.005;
/** The threshold lies this far above the noise, and within this range below the loudest peak. */
const [ABOVE_NOISE_DECIBELS, NEAREST_DECIBELS, FARTHEST_DECIBELS] = [8, 15, 50];
/** A stretch that stays this near to the threshold is a rustle, not a take. */
const RUSTLE_GAIN = gainOfDecibels(4);
/** Kept around each take, for the part of its attack and its tail that lies under the threshold. */
const [LEAD_SECONDS, TAIL_SECONDS] = [0.01, 0.06];
/** Prevents a click at the cut. */
const [FADE_IN_SECONDS, FADE_OUT_SECONDS] = [0.002, 0.01];

const highestOf = (peaks: readonly number[]): number => peaks.reduce((most, peak) => Math.max(most, peak), 0);

export function envelopeOf({ channels, framesPerBin }: Waveform, sampleRateHz: number): Envelope {
  const binsPerStep = Math.max(1, Math.round((STEP_SECONDS * sampleRateHz) / framesPerBin));
  const peaks: number[] = [];
  for (const { lows, highs } of channels) {
    for (const [bin, high] of highs.entries()) {
      const step = Math.floor(bin / binsPerStep);
      peaks[step] = Math.max(peaks[step] ?? 0, high, -(lows[bin] ?? 0));
    }
  }
  return { peaks, stepSeconds: (binsPerStep * framesPerBin) / sampleRateHz };
}

/** A threshold just above the recording's own noise, which is its quietest stretch between the first and last sound. */
export function silenceIn({ peaks, stepSeconds }: Envelope): Silence {
  const topDecibels = decibelsOf(highestOf(peaks) || 1);
  const isSound = (peak: number): boolean => decibelsOf(peak) > topDecibels - FARTHEST_DECIBELS;
  const inner = peaks.slice(peaks.findIndex(isSound), peaks.findLastIndex(isSound) + 1);
  const width = Math.ceil((0.8 * USUAL_SILENCE_SECONDS) / stepSeconds);
  let noise = 1;
  for (let step = 0; step + width <= inner.length; step++)
    noise = Math.min(noise, highestOf(inner.slice(step, step + width)));
  const [lowest, highest] = [topDecibels - FARTHEST_DECIBELS, topDecibels - NEAREST_DECIBELS];
  const belowDecibels = Math.round(clamp(decibelsOf(noise) + ABOVE_NOISE_DECIBELS, lowest, highest));
  return { belowDecibels, minSeconds: USUAL_SILENCE_SECONDS };
}

/** In order, and apart from each other. */
export function cutsAtSilences(
  envelope: Envelope,
  { belowDecibels, minSeconds }: Silence = silenceIn(envelope),
): Cut[] {
  const { peaks, stepSeconds } = envelope;
  const threshold = gainOfDecibels(belowDecibels);
  const runs: { startSeconds: number; endSeconds: number; peak: number }[] = [];
  for (const [step, peak] of peaks.entries()) {
    if (peak <= threshold) continue;
    const [last, startSeconds, endSeconds] = [runs.at(-1), step * stepSeconds, (step + 1) * stepSeconds];
    // The steps at both ends of a silence hold some sound too.
    if (!last || startSeconds - last.endSeconds >= Math.max(minSeconds - 2 * stepSeconds, stepSeconds / 2))
      runs.push({ startSeconds, endSeconds, peak });
    else Object.assign(last, { endSeconds, peak: Math.max(last.peak, peak) });
  }
  const takes = runs.filter(({ peak }) => peak > threshold * RUSTLE_GAIN);
  const starts = takes.map(({ startSeconds }, index) =>
    Math.max(startSeconds - LEAD_SECONDS, takes[index - 1]?.endSeconds ?? 0),
  );
  return takes.map(({ endSeconds }, index) => ({
    startSeconds: starts[index] ?? 0,
    endSeconds: Math.min(endSeconds + TAIL_SECONDS, starts[index + 1] ?? peaks.length * stepSeconds),
  }));
}

async function* withSoftEnds(take: PcmChunk): AsyncGenerator<PcmChunk, void> {
  const [frames, { sampleRateHz }] = [framesIn(take), take];
  const gainAt = (frame: number): number =>
    fadeGainAt(frame / sampleRateHz / FADE_IN_SECONDS) *
    fadeGainAt((frames - 1 - frame) / sampleRateHz / FADE_OUT_SECONDS);
  yield {
    sampleRateHz,
    channels: take.channels.map((samples) => samples.map((value, frame) => value * gainAt(frame))),
  };
}

/** A WAV file for each cut, in one pass over the recording. */
export async function takesAt(
  chunks: AsyncIterable<PcmChunk> | Iterable<PcmChunk>,
  cuts: readonly Cut[],
): Promise<Uint8Array[]> {
  const takes: Uint8Array[] = [];
  const parts: PcmChunk[] = [];
  const finishTake = async (): Promise<void> => {
    const take = joinChunks(parts.splice(0));
    takes.push(joinBytes(await allOf(encodeWav(withSoftEnds(take), framesIn(take)))));
  };
  let firstFrame = 0;
  for await (const chunk of chunks) {
    const frameAt = (seconds: number): number => Math.max(0, Math.round(seconds * chunk.sampleRateHz) - firstFrame);
    for (let cut = cuts[takes.length]; cut && frameAt(cut.startSeconds) < framesIn(chunk); cut = cuts[takes.length]) {
      parts.push(partOf(chunk, frameAt(cut.startSeconds), frameAt(cut.endSeconds)));
      if (frameAt(cut.endSeconds) > framesIn(chunk)) break;
      await finishTake();
    }
    firstFrame += framesIn(chunk);
  }
  if (parts.length > 0) await finishTake();
  return takes;
}
