import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { measure } from '#shared/audio/measuring/measure.ts';
import { decodeRecording } from '#shared/audio/recording/recording.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { makeTempFolder, runCli, starterPack } from '../support/packs.ts';

const factsOf = (bytes) => measure(decodeRecording(fileFromBytes('', bytes)));

test('export fits a size by encoding in the zip only, and gives the SHA-1', async () => {
  const [pack, zip] = [starterPack('java'), join(makeTempFolder(), 'pack.zip')];
  const exported = (...flags) => runCli('export', pack, '-o', zip, '--json', ...flags);
  const whole = JSON.parse(exported().stdout);
  const limitBytes = Math.floor(whole.sizeBytes * 0.8);
  const fitted = JSON.parse(exported('--max-size', String(limitBytes / 1e6)).stdout);
  const bytes = readFileSync(zip);
  expect(bytes.length).toBeLessThanOrEqual(limitBytes);
  expect(fitted).toMatchObject({ sizeBytes: bytes.length, sha1: createHash('sha1').update(bytes).digest('hex') });
  const [path] = fitted.reencoded;
  const [before, after] = await Promise.all([readFileSync(join(pack, path)), unzipSync(bytes)[path]].map(factsOf));
  expect(after).toMatchObject({ frames: before.frames, channels: before.channels, sampleRateHz: before.sampleRateHz });
  expect(Math.abs(after.loudnessLufs - before.loudnessLufs)).toBeLessThan(1);
  expect(JSON.parse(exported().stdout).sha1).toBe(whole.sha1);
});

test.each([
  ['0.0001', 'Even without its Ogg audio'],
  ['0.01', 'With its audio at the lowest quality'],
])('export refuses a size of %s MB, and writes nothing', (megabytes, cause) => {
  const zip = join(makeTempFolder(), 'pack.zip');
  const { status, stderr } = runCli('export', starterPack('java'), '-o', zip, '--max-size', megabytes);
  expect([status, existsSync(zip)]).toEqual([2, false]);
  expect(stderr).toContain(cause);
});

function chunk(id, body) {
  const head = Buffer.from(`${id}0000`);
  head.writeUInt32LE(body.length, 4);
  return Buffer.concat([head, body, Buffer.alloc(body.length % 2)]);
}

test("a recording's credits go from its tags into the zip", async () => {
  const [pack, folder] = [starterPack('java'), makeTempFolder()];
  const tags = Object.entries({ IART: 'Field Unit', ISRC: 'Tape 7', ICOP: 'CC BY 4.0' });
  const info = chunk(
    'LIST',
    Buffer.concat([Buffer.from('INFO'), ...tags.map(([id, text]) => chunk(id, Buffer.from(`${text}\0`)))]),
  );
  writeFileSync(join(folder, 'owl.wav'), chunk('RIFF', Buffer.concat([(await wavOf(sine())).subarray(8), info])));
  runCli('import-audio', join(folder, 'owl.wav'), '--into', pack, '--namespace', 'mine');
  runCli('export', pack, '-o', join(folder, 'pack.zip'));
  expect(strFromU8(unzipSync(readFileSync(join(folder, 'pack.zip')))['sound-credits.txt'])).toContain(
    'Author: Field Unit\nSource: Tape 7\nLicence: CC BY 4.0\n  assets/mine/sounds/owl.ogg\n',
  );
});
