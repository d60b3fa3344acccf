import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { Mixer } from '#shared/audio/mixing/mixer.ts';
import { packStreams } from '#shared/audio/mixing/pack-streams.ts';
import { decibelsOf, MIX_RATE_HZ } from '#shared/audio/pcm.ts';
import { Stage } from '#shared/audio/stage.ts';
import { seededRandom } from '#shared/basics/random.ts';
import { testStack } from '#shared/testing/packs.ts';
import { rmsOf } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { ROOT } from '../scripts/lib/root.ts';
import type { Score } from './support/player-probe.ts';
import { expect, measureOutput, test, writePack } from './support/studio.ts';

const RATE = 48_000;
const HERTZ = 400;
const AMPLITUDE = 0.5;
/** The most that the tone moves between two samples, with a margin for the codec. A gap or a click is far more. */
const SMOOTH_STEP = (1.5 * AMPLITUDE * 2 * Math.PI * HERTZ) / RATE;

const probe = buildSync({
  absWorkingDir: ROOT,
  entryPoints: ['e2e/support/player-probe.ts'],
  bundle: true,
  write: false,
}).outputFiles[0]!.text;

const samplesOf = (base64: string) => new Float32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer);

interface Take extends Partial<Omit<Score, 'commands' | 'files'>> {
  start?: object;
  later?: object[];
  channels?: 1 | 2;
  voices?: number;
}

/** Plays a one-second tone at 44.1 kHz into a 48 kHz context. Levels are relative to the file's own. */
async function play(page: Page, { start, later = [], channels = 1, voices = 1, ...options }: Take) {
  const file = Buffer.from(await oggTone({ hertz: HERTZ, amplitude: AMPLITUDE, channels }));
  const source = { path: 'tone.ogg', revision: '1', sizeBytes: file.length, durationSeconds: 1 };
  const defaults = { type: 'start', atSeconds: 0, track: 'tone', source, isLooping: true, offsetSeconds: 0 };
  const commands = [
    ...Array.from({ length: voices }, (_, voice) => ({ ...defaults, voice, gain: 1, pitch: 1, ...start })),
    ...later.map((command) => ({ voice: 0, ...command })),
  ];
  const score = { files: { 'tone.ogg': file.toString('base64') }, commands, seconds: 3, sampleRate: RATE, ...options };
  const { sides, voicesLeft } = await page.evaluate<{ sides: string[]; voicesLeft: number }>(
    `renderScore(${JSON.stringify(score)})`,
  );
  const samples = sides.map(samplesOf);
  const between = (from: number, to: number, side = 0) => samples[side]!.subarray(from * RATE, to * RATE);
  return {
    voicesLeft,
    levelAt(seconds: number, side = 0) {
      const part = between(seconds - 0.01, seconds + 0.01, side);
      return Math.sqrt((2 * part.reduce((sum, sample) => sum + sample ** 2, 0)) / part.length) / AMPLITUDE;
    },
    hertzAt: (seconds: number) =>
      between(seconds, seconds + 0.5).filter((sample, at, all) => at > 0 && sample < 0 !== all[at - 1]! < 0).length,
    peak: samples[0]!.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),
    largestStep: samples[0]!.reduce(
      (most, sample, at, all) => Math.max(most, Math.abs(sample - (all[at - 1] ?? 0))),
      0,
    ),
  };
}

for (const isStreamed of [false, true]) {
  test(`the player carries out voice commands on a ${isStreamed ? 'streamed' : 'cached'} file`, async ({ launch }) => {
    const { page } = await launch();
    await page.evaluate(probe);
    const take = (options: Take) => play(page, { isStreamed, ...options });

    for (const channels of [1, 2] as const) {
      await test.step(`a loop of ${channels} channels has its own level, and no gap at another rate`, async () => {
        const loop = await take({ channels });
        for (const seconds of [0.5, 1, 2])
          for (const side of [0, 1]) expect(loop.levelAt(seconds, side)).toBeCloseTo(1, 1);
        expect(loop.largestStep).toBeLessThan(SMOOTH_STEP);
        expect(loop.voicesLeft).toBe(1);
      });
    }

    await test.step('a ramp replaces the one under way, and a stop frees the voice', async () => {
      const { levelAt, largestStep, voicesLeft } = await take({
        start: { gain: 0 },
        later: [
          { type: 'gain', atSeconds: 0.5, gain: 1, rampSeconds: 1 },
          { type: 'gain', atSeconds: 1, gain: 0.2, rampSeconds: 0.5 },
          { type: 'stop', atSeconds: 2, rampSeconds: 0.5 },
        ],
      });
      const expected = { 0.4: 0, 0.75: 0.25, 1: 0.5, 1.25: 0.35, 1.9: 0.2, 2.25: 0.1, 2.6: 0 };
      for (const [seconds, level] of Object.entries(expected))
        expect(Math.abs(levelAt(Number(seconds)) - level), `at ${seconds} s`).toBeLessThan(0.02);
      expect(largestStep).toBeLessThan(SMOOTH_STEP);
      expect(voicesLeft).toBe(0);
    });

    await test.step('a single play starts on time, at its offset and pitch, and frees itself', async () => {
      const once = await take({ start: { atSeconds: 0.5, isLooping: false, offsetSeconds: 0.5, pitch: 0.5 } });
      expect([0.48, 0.52, 1.48, 1.52].map((seconds) => Math.round(once.levelAt(seconds)))).toEqual([0, 1, 1, 0]);
      expect(once.hertzAt(0.7) / HERTZ).toBeCloseTo(0.5, 1);
      expect(once.voicesLeft).toBe(0);
    });

    await test.step('a position pans mono and leaves stereo alone', async () => {
      const moves = {
        start: { position: [4, 0, 0] },
        later: [{ type: 'position', atSeconds: 1, position: [0, 0, -2] }],
      };
      const mono = await take(moves);
      expect(mono.levelAt(0.5, 0)).toBeCloseTo(0, 2);
      expect(mono.levelAt(0.5, 1)).toBeCloseTo(Math.SQRT2, 1);
      expect(mono.levelAt(1.5, 0)).toBeCloseTo(1, 1);
      expect((await take({ ...moves, channels: 2 })).levelAt(0.5, 0)).toBeCloseTo(1, 1);
    });

    await test.step('commands that come before the file is decoded are honoured, without a click', async () => {
      const late = await take({
        readableAtSeconds: 1,
        start: { gain: 0, offsetSeconds: 0.25 / HERTZ },
        later: [
          { type: 'gain', atSeconds: 0, gain: 0.5, rampSeconds: 0.05 },
          { type: 'pitch', atSeconds: 0.5, pitch: 2 },
          { type: 'stop', atSeconds: 2.5, rampSeconds: 0.05 },
        ],
      });
      expect(late.levelAt(0.9)).toBe(0);
      expect(late.levelAt(1.5)).toBeCloseTo(0.5, 1);
      expect(late.hertzAt(1.5) / HERTZ).toBeCloseTo(2, 1);
      expect(late.largestStep).toBeLessThan(SMOOTH_STEP);
      expect(late.voicesLeft).toBe(0);
    });

    await test.step('a voice that is stopped before it is decoded never sounds', async () => {
      const never = await take({ readableAtSeconds: 1, later: [{ type: 'stop', atSeconds: 0.2, rampSeconds: 0.05 }] });
      expect(never).toMatchObject({ peak: 0, voicesLeft: 0 });
    });
  });
}

test('the limiter leaves a quiet mix as it is and keeps a loud one from clipping', async ({ launch }) => {
  const { page } = await launch();
  await page.evaluate(probe);
  expect((await play(page, { hasLimiter: true })).levelAt(2)).toBeCloseTo(1, 1);
  expect((await play(page, { hasLimiter: true, voices: 6 })).peak).toBeLessThan(1);
});

test('the player and the offline renderer agree in level over time', async ({ launch }) => {
  const files = {
    'rain.ogg': readFileSync(join(ROOT, 'packs/audio/rain.ogg')),
    'owl.ogg': readFileSync(join(ROOT, 'packs/audio/owl-1.ogg')),
    'tone.ogg': Buffer.from(await oggTone({ hertz: 300, amplitude: 0.1, channels: 2, sampleRate: 48_000 })),
  };
  const [stack, seconds, windowFrames] = [testStack(files), 6, MIX_RATE_HZ / 10];
  const stage = new Stage({ stack, entriesOf: () => undefined }, seededRandom(1));
  const start = (file: string, cue: object) =>
    stage.play('test', { soundId: file, plays: { file }, gain: 1, pitch: 1, ...cue });
  const rain = start('rain.ogg', { isLooping: true, offsetShare: 0.9, fadeInSeconds: 1 });
  stage.advanceTo(1.5);
  const tone = start('tone.ogg', { isLooping: true, gain: 0.5 });
  stage.advanceTo(2);
  rain.setGain(0.2, 1.5);
  const owl = start('owl.ogg', { pitch: 0.8, position: [3, 0, -1] });
  stage.advanceTo(3);
  owl.setPosition([-2, 0, 1]);
  tone.setPitch(1.5);
  stage.advanceTo(4);
  tone.stop(1);
  const commands = stage.takeCommands();

  const mixer = new Mixer({
    open: packStreams(stack, seconds),
    onFailure: ({ path }) => expect.soft(path).toBeUndefined(),
  });
  mixer.perform(commands);
  const offline = (await mixer.render(seconds * MIX_RATE_HZ)).channels;

  const { page } = await launch();
  await page.evaluate(probe);
  const encoded = Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, bytes.toString('base64')]));
  for (const isStreamed of [false, true]) {
    const score: Score = { files: encoded, commands, seconds, sampleRate: MIX_RATE_HZ, isStreamed };
    const { sides } = await page.evaluate<{ sides: string[] }>(`renderScore(${JSON.stringify(score)})`);
    const differences = sides.map(samplesOf).flatMap((live, side) =>
      Array.from({ length: live.length / windowFrames }, (_, index) => {
        const levelIn = (samples: Float32Array) =>
          rmsOf(samples.subarray(index * windowFrames, (index + 1) * windowFrames));
        return Math.abs(decibelsOf(levelIn(live) / levelIn(offline[side]!)));
      }),
    );
    expect(differences).toHaveLength(120);
    expect(Math.max(...differences)).toBeLessThan(0.5);
  }
});

test('sounds that have ended do not pile up audio nodes', async ({ launch, tempFolder }) => {
  const files = { 'assets/t/sounds/cached.ogg': 1, 'assets/t/sounds/streamed.ogg': 16 };
  for (const [path, seconds] of Object.entries(files))
    writePack(tempFolder, { [path]: await oggTone({ seconds, sampleRate: 22_050 }) });
  const { page } = await launch({ pack: writePack(tempFolder, { 'assets/t/sounds.json': {} }) });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable');
  const countNodes = async () => {
    await devTools.send('HeapProfiler.collectGarbage');
    const { metrics } = await devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'AudioHandlers')!.value;
  };
  const hear = async (soundId: string, file: string) => {
    const cue = { soundId, plays: { file }, gain: 1, pitch: 1, isLooping: true };
    await page.evaluate(`studio.invoke('engine:audition', ${JSON.stringify({ cue })})`);
    await expect.poll(() => measureOutput(page, 100)).toBeGreaterThan(0.3);
  };

  await page.getByRole('treeitem').first().waitFor();
  await hear('first', 'assets/t/sounds/cached.ogg');
  const withOneVoice = await countNodes();
  for (let round = 0; round < 8; round++)
    for (const file of Object.keys(files).reverse()) await hear(`${file} ${round}`, file);
  // Meters are kept for the few sounds that overlapped.
  await expect.poll(countNodes).toBeLessThanOrEqual(withOneVoice + 8);
});
