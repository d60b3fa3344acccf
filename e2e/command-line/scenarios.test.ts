import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeTempFolder, runCli, writePack } from '../support/packs.ts';
import { ENGINE, sound, tonePack } from '../support/tone-pack.ts';

test('coverage gives scenarios that simulate confirms, and --explain prints the tree', async () => {
  const tempFolder = makeTempFolder();
  const pack = await tonePack(tempFolder);
  const { ambientsounds: verdicts } = JSON.parse(runCli('coverage', pack, '--json').stdout);
  expect(verdicts['dark/dead']).toEqual({ status: 'never', reason: expect.stringContaining('"light"') });
  expect(runCli('coverage', pack).stdout).toContain('plays    dark/hum: light 7\n');

  const file = join(tempFolder, 'scenario.json');
  writeFileSync(file, JSON.stringify(verdicts['dark/hum'].scenario));
  const { stdout } = runCli('simulate', pack, '--scenario', file, '--explain');
  expect(stdout).toContain('dark/hum: Plays at full volume, because light is 7.\n');
  expect(stdout).toMatch(/- light is 7, and needs to be 9 or more {2}\[dark\.json:\d+\]/);
});

test('test stops at a patch whose base is not given', () => {
  const tempFolder = makeTempFolder();
  const pack = writePack(join(tempFolder, 'patch'), {
    'assets/ambientsounds/basic/regions/dark.json': { sounds: [sound('hum')] },
    '.studio/scenarios/quiet.json': { expect: [{ sound: 'dark/hum', is: 'silent' }] },
  });
  expect(runCli('test', pack)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--base') });
});

test('diff gives one row a sound, which simulate reproduces, and takes a zip for its folder', async () => {
  const [old, edited] = [await tonePack(makeTempFolder()), await tonePack(makeTempFolder())];
  const zip = join(makeTempFolder(), 'old.zip');
  runCli('export', old, '-o', zip, '--force');
  expect(runCli('diff', zip, edited)).toMatchObject({ status: 0, stdout: 'Nothing differs.\n' });

  const path = `${ENGINE}/regions/dark.json`;
  writePack(edited, { [path]: { light: { min: 1, max: 8 }, sounds: [sound('hum')] } });
  const { files, sounds, events } = JSON.parse(runCli('diff', zip, edited, '--json').stdout);
  expect({ files, events }).toEqual({ files: { added: [], removed: [], changed: [path] }, events: [] });
  expect(sounds).toMatchObject([
    { format: 'ambientsounds', sound: 'dark/hum', before: 0, after: 1, elsewhere: [{ change: 'stops' }] },
  ]);
  const file = join(makeTempFolder(), 'scenario.json');
  writeFileSync(file, JSON.stringify(sounds[0].scenario));
  const heard = (pack: string) =>
    JSON.parse(runCli('simulate', pack, '--scenario', file, '--json').stdout).ambientsounds.sounds;
  expect([heard(zip)['dark/hum'], heard(edited)['dark/hum'].volume]).toEqual([undefined, 1]);
  expect(runCli('diff', zip, edited).stdout).toContain('starts   dark/hum: 0 → 1. Plains by day, light 8\n');
  expect(runCli('diff', zip)).toMatchObject({ status: 2, stderr: expect.stringContaining('NEW is missing') });
});

test('test --update records what plays, and test then shows the difference', async () => {
  const path = '.studio/scenarios/dark.json';
  const pack = writePack(await tonePack(makeTempFolder()), { [path]: { world: { light: 0 } } });
  expect(runCli('test', pack, '--update')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Updated ${path}`),
  });
  writePack(pack, { [`${ENGINE}/regions/dark.json`]: { sounds: [sound('hum', { volume: 0.4 }), sound('buzz')] } });
  const { status, stdout } = runCli('test', pack);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/1 → 0.4 \(−8.0 dB\)[^]*nothing else plays[^]*dark\/buzz 0 → 1/),
  ]);
  expect(JSON.parse(runCli('test', pack, '--update', '--json').stdout)).toMatchObject({ passed: 1, failed: 0 });
  expect(runCli('test', pack).status).toBe(0);
});
