import { roundTo } from '#shared/basics/numbers.ts';
import { decibelsOf, framesIn, type PcmChunk } from '../pcm.ts';
import type { AudioFacts } from './facts.ts';
import { LoopEndsMeter } from './loop-ends.ts';
import { LoudnessMeter } from './loudness.ts';
import { WaveformBuilder, type Waveform } from './waveform.ts';

const THUMBNAIL_BINS = 128;

export async function measure(chunks: AsyncIterable<PcmChunk>): Promise<AudioFacts> {
  const [loudness, loop, outline] = [new LoudnessMeter(), new LoopEndsMeter(), new WaveformBuilder(THUMBNAIL_BINS)];
  let [frames, sampleRateHz] = [0, 0];
  for await (const chunk of chunks) {
    for (const meter of [loudness, loop, outline]) meter.add(chunk);
    [frames, sampleRateHz] = [frames + framesIn(chunk), chunk.sampleRateHz];
  }
  const { channels } = outline.waveform;
  const peaks = Array.from(channels[0]?.lows ?? [], (_, bin) =>
    Math.max(...channels.flatMap(({ lows, highs }) => [-(lows[bin] ?? 0), highs[bin] ?? 0])),
  );
  const [peak, lufs] = [Math.max(0, ...peaks), loudness.integratedLufs];
  return {
    channels: channels.length,
    sampleRateHz,
    frames,
    loudnessLufs: lufs === null ? null : roundTo(lufs, 2),
    peakDecibels: peak > 0 ? roundTo(decibelsOf(peak), 2) : null,
    ...loop.ends,
    thumbnail: peaks.map((binPeak) => roundTo(Math.min(1, binPeak), 3)),
  };
}

export async function waveformOf(chunks: AsyncIterable<PcmChunk>, maxBins: number): Promise<Waveform> {
  const builder = new WaveformBuilder(maxBins);
  for await (const chunk of chunks) builder.add(chunk);
  return builder.waveform;
}
