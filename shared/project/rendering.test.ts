import { expect, it } from 'vitest';
import { Limiter, peakOf } from '#shared/audio/mixing/limiter.ts';
import { decodeWhole, joinChunks } from '#shared/audio/pcm.ts';
import { enginePack } from '#shared/formats/ambientsounds/testing/engines.ts';
import { testStack } from '#shared/testing/packs.ts';
import { inChunks, largestStepIn, rmsOf, sine } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { Project } from './project.ts';
import { Rendering } from './rendering.ts';

const RATE = 44_100;
const TONE_RMS = 0.5 / Math.SQRT2;

function projectOf(file: Uint8Array, keys: object = {}, soundCount = 1) {
  const sounds = Array.from({ length: soundCount }, (_, index) => ({ name: `s${index}`, files: ['t:tone'], ...keys }));
  return new Project(
    testStack({
      ...enginePack({ 'regions/r.json': { sounds } }),
      'assets/t/sounds.json': { tone: { sounds: [{ name: 't:tone', stream: true }] } },
      'assets/t/sounds/tone.ogg': file,
    }),
  );
}

async function render(project: Project, seconds: number, scenario = {}) {
  const rendering = new Rendering(project, scenario, seconds);
  const { channels } = await decodeWhole(rendering.chunks());
  const between = (from: number, to: number, side = 0) => channels[side]!.subarray(from * RATE, to * RATE);
  return { rendering, channels, between };
}

it.each([
  [1, 44_100, 1],
  [2, 48_000, 1],
  [2, 22_050, 21],
] as const)('loops %i channels at %i Hz at their own level, without a step', async (channels, sampleRate, seconds) => {
  const { between, ...mix } = await render(projectOf(await oggTone({ hertz: 400, channels, sampleRate, seconds })), 20);
  expect(mix.channels.map(({ length }) => length)).toEqual([20 * RATE, 20 * RATE]);
  for (const side of [0, 1]) expect(rmsOf(between(15, 20, side)) / TONE_RMS).toBeCloseTo(1, 1);
  expect(largestStepIn(between(0, 20))).toBeLessThan((1.5 * 0.5 * 2 * Math.PI * 400) / RATE);
  expect(rmsOf(between(0, 1)), "the mod's own fade in").toBeLessThan(TONE_RMS / 4);
});

it('gives the same mix for the same seed only', async () => {
  const project = projectOf(await oggTone(), { pause: { min: 5, max: 60 } });
  const take = async (seed: number) => Buffer.from((await render(project, 8, { seed })).channels[0]!.buffer);
  expect((await take(1)).equals(await take(1))).toBe(true);
  expect((await take(1)).equals(await take(2))).toBe(false);
});

it('follows a journey', async () => {
  const project = projectOf(await oggTone(), { raining: true, 'fade-volume': 0.1 });
  const { between } = await render(project, 12, { world: {}, journey: [{ at: 4 }, { at: 5, world: { rain: 1 } }] });
  expect(rmsOf(between(0, 4))).toBe(0);
  expect(rmsOf(between(10, 12)) / TONE_RMS).toBeCloseTo(1, 1);
});

it('holds a loud mix to full scale, and tells its real peak', async () => {
  const { rendering, channels } = await render(projectOf(await oggTone(), { 'random-offset': false }, 4), 15);
  expect(rendering.peak).toBeGreaterThan(1.9);
  expect(peakOf({ channels, sampleRateHz: RATE })).toBeCloseTo(1, 5);
});

it('names a file that cannot be decoded, and goes on', async () => {
  const { rendering, channels } = await render(projectOf((await oggTone()).fill(0xff, 400, 2000)), 2);
  expect([...rendering.troubles].join()).toMatch(/tone\.ogg cannot be played.*damaged/);
  expect(channels[0]).toHaveLength(2 * RATE);
});

it('limits without a click, and leaves what is far from a peak untouched', async () => {
  const parts = [0.3, 3, 0.3].map((amplitude) => sine({ amplitude, hertz: 100 }));
  const limited = await decodeWhole(new Limiter(0.9).process(inChunks(joinChunks(parts))));
  expect(peakOf(limited)).toBeLessThan(0.9001);
  expect(largestStepIn(limited.channels[0]!)).toBeLessThan(0.05);
  expect(limited.channels[0]!.subarray(0, 4000)).toEqual(parts[0]!.channels[0]!.subarray(0, 4000));
  expect(limited.channels[0]!.subarray(-4000)).toEqual(parts[2]!.channels[0]!.subarray(-4000));
});
