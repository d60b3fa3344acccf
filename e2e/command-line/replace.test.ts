import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { measure } from '#shared/audio/measuring/measure.ts';
import { decodeRecording } from '#shared/audio/recording/recording.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { makeTempFolder, runCli, starterPack, writePack } from '../support/packs.ts';

const CREEPER = 'entity.creeper.primed';
const factsOf = (bytes) => measure(decodeRecording(fileFromBytes('', bytes)));

test('replace makes the takes mono and as loud as the original, and changes nothing if one cannot be read', async () => {
  const [pack, folder, fuse] = [starterPack('blank'), makeTempFolder(), await oggTone({ amplitude: 0.1 })];
  const game = writePack(join(folder, 'game'), {
    'assets/minecraft/sounds.json': { [CREEPER]: { sounds: ['random/fuse'] } },
    'assets/minecraft/sounds/random/fuse.ogg': fuse,
  });
  writePack(folder, { 'Hiss.wav': await wavOf(sine({ channels: 2 })), 'notes.wav': 'text' });
  const { event, files, sharing } = JSON.parse(
    runCli('replace', pack, CREEPER, join(folder, 'Hiss.wav'), '--base', game, '--json').stdout,
  );
  expect({ event, sharing }).toEqual({ event: `minecraft:${CREEPER}`, sharing: ['minecraft:entity.tnt.primed'] });
  const [mine, original] = await Promise.all([readFileSync(join(pack, files[0])), fuse].map(factsOf));
  expect(mine.channels).toBe(1);
  expect(Math.abs(mine.loudnessLufs! - original.loudnessLufs!)).toBeLessThan(0.6);
  expect(runCli('check', pack).stdout).toBe('0 errors, 0 warnings\n');

  const written = () => readFileSync(join(pack, 'assets/minecraft/sounds.json'), 'utf8');
  const before = written();
  for (const [message, ...operands] of [
    ['notes.wav: It is not', CREEPER, join(folder, '*.wav')],
    ['entity.creeper.hurt', 'entity.creeper.hiss', '--mute'],
    ['not both', CREEPER, 'a.wav', '--mute'],
    ['missing', CREEPER],
  ])
    expect(runCli('replace', pack, ...operands)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(written()).toBe(before);
});

test.each([
  ['blank', 'music.menu'],
  ['blank-bedrock', 'music.menu'],
])('replace keeps music in stereo in a %s pack, and a muted pack has no problems', async (template, event) => {
  const [pack, folder] = [starterPack(template), makeTempFolder()];
  writePack(folder, { 'theme.wav': await wavOf(sine({ channels: 2 })) });
  const { files } = JSON.parse(runCli('replace', pack, event, join(folder, 'theme.wav'), '--json').stdout);
  expect((await factsOf(readFileSync(join(pack, files[0])))).channels).toBe(2);
  expect(runCli('check', pack).stdout).toBe('0 errors, 0 warnings\n');
  expect(runCli('replace', pack, event, '--mute').stdout).toContain('music.menu is now muted.');
  expect(runCli('check', pack).stdout).toBe('0 errors, 0 warnings\n');
});
