import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeTempFolder, runCli, writePack } from '../support/packs.ts';
import { sound, tonePack } from '../support/tone-pack.ts';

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
