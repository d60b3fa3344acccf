import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '#shared/basics/input-error.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { isLegalSoundName, soundNameFor } from '#shared/sound-events/imported-sound.ts';
import { largestStepIn, rmsOf, sine, wavOf } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { measure } from '../measuring/measure.ts';
import { oggDamageOf } from '../ogg-inspection.ts';
import { decodeWhole, joinChunks } from '../pcm.ts';
import { decodeRecording } from '../recording/recording.ts';
import { convertRecording } from './conversion.ts';

const sourceOf = (bytes: Uint8Array) => fileFromBytes('x.ogg', bytes);
const convert = (bytes: Uint8Array, treatment = {}) => convertRecording(sourceOf(bytes), treatment);
const samplesOf = async (bytes: Uint8Array) => (await decodeWhole(decodeRecording(sourceOf(bytes)))).channels;

/** Each holds 0.6 s of 1 kHz in stereo at a quarter of full scale. The loudness is what ffmpeg's ebur128 reads. */
const TONES = {
  'tone-24.wav': { sampleRateHz: 8000, lufs: -12.03 },
  'tone.mp3': { sampleRateHz: 44_100, lufs: -12.48 },
  'tone.flac': { sampleRateHz: 16_000, lufs: -12 },
  'tone-flac.oga': { sampleRateHz: 16_000, lufs: -12 },
  'tone.opus': { sampleRateHz: 48_000, lufs: -12.06 },
};
const toneFile = (name: string) => readFileSync(new URL(`../testing/${name}`, import.meta.url));

describe.each(Object.entries(TONES))('%s', (name, { sampleRateHz, lufs }) => {
  it('is decoded to the frame, at its level', async () => {
    const facts = await measure(decodeRecording(sourceOf(toneFile(name))));
    expect(facts).toMatchObject({ channels: 2, sampleRateHz, frames: 0.6 * sampleRateHz });
    expect(facts.loudnessLufs).toBeCloseTo(lufs, 1);
  });

  it('becomes mono Vorbis at the target loudness', async () => {
    const { bytes, facts } = await convert(toneFile(name), { isMono: true, loudnessLufs: -23 });
    expect(oggDamageOf(sourceOf(bytes))).toBeUndefined();
    expect(facts).toMatchObject({ channels: 1, frames: 0.6 * sampleRateHz });
    expect(Math.abs(facts.loudnessLufs! + 23)).toBeLessThan(0.5);
  });

  it('is decoded or refused with a cause, however it is damaged', async () => {
    const decoderLog = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => decoderLog.mockRestore());
    const file = toneFile(name);
    const place = fc.oneof(fc.nat(100), fc.nat(file.length - 1));
    const damage = fc.asyncProperty(place, fc.nat(255), fc.nat(file.length), async (at, byte, length) => {
      const bytes = new Uint8Array(file).fill(byte, at, at + 3).subarray(0, file.length - (byte % 2) * length);
      const outcome = await measure(decodeRecording(sourceOf(bytes))).catch((error) => error);
      expect(outcome instanceof InputError || outcome.frames > 0, String(outcome)).toBe(true);
    });
    await fc.assert(damage, { seed: 1, numRuns: 30 });
  });
});

it('copies a good Vorbis file unless something must change', async () => {
  const file = await oggTone({ channels: 2 });
  const { bytes, facts, isCopy } = await convert(file);
  expect([isCopy, bytes]).toEqual([true, file]);
  expect((await convert(file, { loudnessLufs: facts.loudnessLufs! + 0.3 })).isCopy).toBe(true);
  expect((await convert(file, { loudnessLufs: -30 })).isCopy).toBe(false);
  expect((await convert(file, { isMono: true })).facts.channels).toBe(1);
});

it('fixes joined files, and refuses a damaged one', async () => {
  const file = await oggTone();
  const { bytes, facts } = await convert(Buffer.concat([file, file]));
  expect([oggDamageOf(sourceOf(bytes)), facts.frames]).toEqual([undefined, 88_200]);
  await expect(convert(file.slice().fill(7, -200, -190))).rejects.toThrow('A part of it is damaged.');
});

it('mixes surround sound down without its bass channel', async () => {
  const [loud, quiet] = [sine().channels[0]!, new Float32Array(44_100)];
  const surround = { channels: [quiet, quiet, quiet, loud, quiet, loud], sampleRateHz: 44_100 };
  const [left, right] = await samplesOf((await convert(await wavOf(surround))).bytes);
  expect(rmsOf(left!)).toBeLessThan(0.005);
  expect(rmsOf(right!)).toBeGreaterThan(0.09);
});

it('reaches a target that would clip by limiting the peaks', async () => {
  const parts = [sine({ amplitude: 0.05 }), sine({ amplitude: 0.9, seconds: 0.01 }), sine({ amplitude: 0.05 })];
  const { facts } = await convert(await wavOf(joinChunks(parts)), { loudnessLufs: -14 });
  expect(Math.abs(facts.loudnessLufs! + 14)).toBeLessThan(0.5);
  expect(facts.peakDecibels).toBeLessThan(0);
});

it('trims and fades', async () => {
  const treatment = { startSeconds: 0.5, endSeconds: 2.5, fadeInSeconds: 0.5, fadeOutSeconds: 1 };
  const [samples] = await samplesOf((await convert(await wavOf(sine({ seconds: 3 })), treatment)).bytes);
  const levelAt = (seconds: number) =>
    rmsOf(samples!.subarray(seconds * 44_100 - 220, seconds * 44_100 + 220)) * Math.sqrt(8);
  expect(samples).toHaveLength(88_200);
  for (const [seconds, level] of [
    [0.01, 0],
    [0.25, 0.5],
    [0.75, 1],
    [1.5, 0.5],
    [1.99, 0],
  ])
    expect(levelAt(seconds!)).toBeCloseTo(level!, 1);
  await expect(convert(await oggTone(), { startSeconds: 2 })).rejects.toThrow('leave nothing');
});

it('crossfades a loop that clicks into one that does not', async () => {
  const clicking = await convert(await wavOf(sine({ hertz: 100.125, seconds: 2 })));
  expect(clicking.facts.clicksAtSeam).toBe(true);
  const { bytes, facts } = await convert(clicking.bytes, { crossfadeSeconds: 0.5 });
  expect(facts).toMatchObject({ clicksAtSeam: false, frames: 66_150 });
  const [samples] = await samplesOf(bytes);
  expect(largestStepIn(Float32Array.from([...samples!, ...samples!]))).toBeLessThan(0.02);
});

it.each([
  ['Forest Birds (2).WAV', 'forest_birds_2'],
  ['Café - Übung.v2.mp3', 'cafe_ubung.v2'],
  ['雨.flac', 'sound'],
  ['..\\up.wav', 'up'],
  ['CON.wav', 'con_'],
])('names %s %s', (fileName, name) => expect(soundNameFor(fileName)).toBe(name));

it('refuses a typed name that the game or Windows cannot have', () => {
  expect(['aux', 'con.1', 'Rain', 'auxiliary'].filter(isLegalSoundName)).toEqual(['auxiliary']);
});

it.each([...Object.keys(TONES), 'Vorbis'])('says that %s is cut off only when it is', async (name) => {
  const bytes = name === 'Vorbis' ? await oggTone({ seconds: 8 }) : toneFile(name);
  expect((await convert(bytes)).note).toBeUndefined();
  const cut = convert(bytes.subarray(0, Math.floor(bytes.length * 0.9)));
  expect(await cut.then(({ note }) => note, String)).toMatch(/cut off/);
});

it('says that a whole file without samples is blank, not cut off', async () => {
  const emptyWav = (await wavOf(sine())).slice(0, 44).fill(0, 40);
  for (const bytes of [await oggTone({ seconds: 0 }), emptyWav]) await expect(convert(bytes)).rejects.toThrow('blank');
  await expect(convert((await oggTone()).subarray(0, 200))).rejects.toThrow('cut off');
});
