import { expect, it } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { inChunks, rmsOf, sine } from '#shared/testing/signals.ts';
import { waveformOf } from '../measuring/measure.ts';
import { decodeWhole, framesIn, joinChunks } from '../pcm.ts';
import { decodeRecording } from '../recording/recording.ts';
import { cutsAtSilences, envelopeOf, takesAt } from './splitting.ts';

const RATE = 16_000;
const tone = (seconds, amplitude = 0.5) => sine({ seconds, amplitude, sampleRateHz: RATE });
const gap = (seconds) => tone(seconds, 0);
function withNoise(chunk, level) {
  const random = seededRandom(1);
  return { ...chunk, channels: [chunk.channels[0].map((sample) => sample + level * (2 * random() - 1))] };
}
const cutsOf = async (chunk, silence?) =>
  cutsAtSilences(envelopeOf(await waveformOf(inChunks(chunk), 2 ** 17), RATE), silence);
const startsOf = async (chunk, silence?) => (await cutsOf(chunk, silence)).map((cut) => cut.startSeconds.toFixed(1));

it.each([0, 0.001, 0.02])('finds the takes over noise of level %s', async (level) => {
  const whole = joinChunks([gap(0.4), tone(0.5), gap(0.6), tone(0.02), gap(0.98), tone(1, 0.2)]);
  expect(await startsOf(withNoise(whole, level))).toEqual(['0.4', '1.5', '2.5']);
});

it('keeps a quiet take, and a take with a short pause in it', async () => {
  const whole = joinChunks([tone(0.3), gap(0.1), tone(0.3), gap(0.5), tone(0.5, 0.01)]);
  expect(await startsOf(whole)).toEqual(['0.0', '1.2']);
  expect(await startsOf(whole, { belowDecibels: -30, minSeconds: 0.05 })).toEqual(['0.0', '0.4']);
});

it('measures the noise past the digital silence that a recorder starts with', async () => {
  const noisy = withNoise(joinChunks([tone(0.5), gap(0.5), tone(0.5)]), 0.01);
  expect(await startsOf(joinChunks([gap(1), noisy]))).toEqual(['1.0', '2.0']);
});

it('finds one take in a steady sound, and none in silence', async () => {
  expect(await cutsOf(tone(2))).toHaveLength(1);
  expect(await cutsOf(gap(2))).toEqual([]);
});

it.each([97, 5003, 10 ** 6])('cuts the same takes from chunks of %s frames, with soft ends', async (frames) => {
  const whole = joinChunks([tone(1, 0.8), tone(1, 0.2)]);
  const cuts = [
    { startSeconds: 0.25, endSeconds: 1 },
    { startSeconds: 1, endSeconds: 2.5 },
  ];
  const files = await takesAt(inChunks(whole, frames), cuts);
  const takes = await Promise.all(files.map((bytes) => decodeWhole(decodeRecording(fileFromBytes('', bytes)))));
  expect(takes.map(framesIn)).toEqual([0.75 * RATE, RATE]);
  expect(takes.map(({ channels }) => (rmsOf(channels[0]) * Math.SQRT2).toFixed(1))).toEqual(['0.8', '0.2']);
  expect(takes.flatMap(({ channels: [samples] }) => [samples[0], samples.at(-1)])).toEqual([0, 0, 0, 0]);
});
