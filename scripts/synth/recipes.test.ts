import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { oggTone } from '#shared/testing/tone.ts';
import { estimateLufs, TARGET_LUFS } from './master.ts';
import { decodeOgg } from './ogg.ts';
import { RECIPES, synthesise } from './recipes.ts';
import { INAUDIBLE_KINK, kinkAtSeam } from './seam.ts';

const AUDIO_FOLDER = new URL('../../packs/audio/', import.meta.url);
const committed = (name: string) => readFileSync(new URL(`${name}.ogg`, AUDIO_FOLDER));
const peakOf = (signal: Float32Array) => signal.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);

describe('the committed audio', () => {
  test('is one file for each recipe', () => {
    const files = readdirSync(AUDIO_FOLDER).filter((file) => file.endsWith('.ogg'));
    expect(files.sort()).toEqual(RECIPES.map(({ name }) => `${name}.ogg`).sort());
  });

  test('is under 10 MB', () => {
    expect(RECIPES.reduce((sum, { name }) => sum + committed(name).length, 0)).toBeLessThan(10_000_000);
  });

  test.each(RECIPES)(
    '$name decodes at the common loudness, with no clipping and no click',
    async ({ name, isLoop }) => {
      const channels = await decodeOgg(committed(name));
      expect(Math.abs(estimateLufs(channels) - TARGET_LUFS)).toBeLessThan(1.5);
      for (const channel of channels) {
        expect(peakOf(channel)).toBeLessThan(0.9);
        if (isLoop) expect(kinkAtSeam(channel)).toBeLessThan(INAUDIBLE_KINK);
        else expect(peakOf(channel.subarray(-32))).toBeLessThan(0.001);
      }
    },
  );

  test.each(['duck-1', 'frog-2'])('%s is what its recipe makes, and mono so that it can be placed', async (name) => {
    const bytes = await synthesise(RECIPES.find((recipe) => recipe.name === name)!);
    expect(committed(name).equals(bytes)).toBe(true);
    expect(await decodeOgg(bytes)).toHaveLength(1);
  });
});

describe('the measures', () => {
  test('a tone cut off at its crest has a kink at the seam', async () => {
    const [channel] = await decodeOgg(await oggTone({ hertz: 100.25 }));
    expect(kinkAtSeam(channel!)).toBeGreaterThan(10 * INAUDIBLE_KINK);
  });

  test('a 1 kHz tone peaking at -20 dB reads near the -23 LUFS of BS.1770', async () => {
    const channels = await decodeOgg(await oggTone({ hertz: 1000, amplitude: 0.1, sampleRate: 32_000 }));
    expect(Math.abs(estimateLufs(channels) + 23)).toBeLessThan(1);
  });
});
