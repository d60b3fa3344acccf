import { expect, it } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { inChunks, sine } from '#shared/testing/signals.ts';
import { gainOfDecibels, joinChunks } from '../pcm.ts';
import { measure, waveformOf } from './measure.ts';

const tone = (decibels: number, seconds: number, sampleRateHz = 48_000) =>
  sine({ amplitude: gainOfDecibels(decibels), seconds, channels: 2, sampleRateHz });

it.each([22_050, 44_100, 48_000, 96_000])('reads the reference tone as -23 LUFS at %i Hz', async (rate) => {
  const { loudnessLufs, peakDecibels } = await measure(inChunks(tone(-23, 2, rate)));
  expect(loudnessLufs).toBeCloseTo(-23, 1);
  expect(peakDecibels).toBeCloseTo(-23, 1);
});

// The readings are those of ffmpeg's ebur128 filter for the same signals.
it.each([
  [8000, 1, -12.755],
  [44_100, 1, -12.014],
  [48_000, 2, -8.96],
  [96_000, 2, -8.892],
])('agrees with ffmpeg on gusts of noise and hum at %i Hz', async (sampleRateHz, channels, lufs) => {
  const random = seededRandom(1);
  const hum = sine({ hertz: 50, amplitude: 0.3, seconds: 4, sampleRateHz, channels });
  const gust = (sample: number, at: number) => (sample + random() - 0.5) * Math.sin((2 * at) / sampleRateHz) ** 8;
  const gusts = { channels: hum.channels.map((samples) => samples.map(gust)), sampleRateHz };
  expect((await measure(inChunks(gusts))).loudnessLufs).toBeCloseTo(lufs, 1);
});

it('gates out silence and quiet passages', async () => {
  const { loudnessLufs } = await measure(inChunks(joinChunks([tone(-80, 3), tone(-40, 3), tone(-23, 20)])));
  expect(loudnessLufs).toBeCloseTo(-23, 1);
});

it('measures a sound shorter than a block, and gives silence no figure', async () => {
  expect((await measure(inChunks(tone(-23, 0.15)))).loudnessLufs).toBeCloseTo(-23, 1);
  expect(await measure(inChunks(sine({ amplitude: 0 })))).toMatchObject({ loudnessLufs: null, peakDecibels: null });
});

it('finds silence at the ends, and hears no click in noise', async () => {
  const padded = await measure(inChunks(joinChunks([tone(-90, 0.25), tone(-10, 1), tone(-90, 0.5)])));
  expect(padded.leadingSilenceSeconds).toBeCloseTo(0.25, 3);
  expect(padded.trailingSilenceSeconds).toBeCloseTo(0.5, 3);
  const random = seededRandom(1);
  const noise = { channels: [Float32Array.from({ length: 9000 }, () => random() - 0.5)], sampleRateHz: 44_100 };
  expect((await measure(inChunks(noise, 100))).clicksAtSeam).toBe(false);
});

it('draws a waveform whose bins stay in place as it grows', async () => {
  const samples = new Float32Array(1000).fill(0.5, 700, 701).fill(-0.25, 10, 11);
  const { framesPerBin, channels } = await waveformOf(inChunks({ channels: [samples], sampleRateHz: 8000 }, 7), 8);
  expect(framesPerBin).toBe(128);
  expect([...channels[0]!.highs]).toEqual([0, 0, 0, 0, 0, 0.5, 0, 0]);
  expect([...channels[0]!.lows]).toEqual([-0.25, 0, 0, 0, 0, 0, 0, 0]);
});
