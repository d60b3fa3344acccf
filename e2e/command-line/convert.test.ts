import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley } from '#shared/world/save/testing/valley.ts';
import { makeTempFolder, runCli, starterPack, writePack } from '../support/packs.ts';

test('the AmbientSounds 3 starter converts to a version 6 pack without problems', () => {
  const tempFolder = makeTempFolder();
  const folder = join(tempFolder, 'six');
  const run = (...args: string[]) => JSON.parse(runCli(...args, '--json').stdout);
  const { counts, comparison } = run('convert', starterPack('ambientsounds3'), '--to', 'ambientsounds6', '-o', folder);
  expect(counts.lost).toBe(0);
  expect(comparison.sameCount / comparison.scenarioCount).toBeGreaterThan(0.9);
  expect(run('check', folder).problems).toEqual([]);
});

test('the MAtmos starter is ported without errors, and measured in a save', { timeout: 120_000 }, () => {
  const tempFolder = makeTempFolder();
  const [folder, save] = [join(tempFolder, 'port'), writePack(join(tempFolder, 'save'), saveFiles('1.18', valley, 2))];
  const convert = (pack: string) =>
    runCli('convert', starterPack(pack), '--to', 'ambientsounds6', '-o', folder, '--save', save, '--json');
  expect(convert('ambientsounds3').stderr).toContain('--save is only for porting');
  const { parts, sameCount, scenarioCount } = JSON.parse(convert('matmos').stdout).comparison;
  expect(parts.at(-1)).toMatchObject({ title: 'The world' });
  expect(parts.at(-1).scenarioCount).toBeGreaterThan(100);
  expect(sameCount / scenarioCount).toBeGreaterThan(0.8);
  expect(runCli('check', folder).status).toBe(0);
});

test('the convert command writes only into a new folder', () => {
  const tempFolder = makeTempFolder();
  const [pack, folder] = [starterPack('java'), join(tempFolder, 'out')];
  const { counts, remarks } = JSON.parse(runCli('convert', pack, '--to', 'bedrock', '-o', folder, '--json').stdout);
  expect(counts.lost).toBe(0);
  expect(remarks).toContainEqual(expect.objectContaining({ code: 'reference-flattened', subject: 'starter:pond' }));
  expect(runCli('check', folder).stdout).toBe('0 errors, 0 warnings\n');

  const written = readdirSync(folder);
  const again = runCli('convert', pack, '--to', 'forge', '-o', folder);
  expect([again.status, again.stderr]).toEqual([2, expect.stringContaining('is not empty')]);
  expect(readdirSync(folder)).toEqual(written);
});

test('a pack for 1.12 is updated to one that plays on 1.21', () => {
  const tempFolder = makeTempFolder();
  const pack = writePack(join(tempFolder, 'old'), {
    'pack.mcmeta': { pack: { pack_format: 3, description: 'Old' } },
    'assets/minecraft/sounds.json': { 'record.cat': { replace: true, sounds: ['music/game/calm1'] } },
  });
  const folder = join(tempFolder, 'new');
  const { remarks } = JSON.parse(
    runCli('convert', pack, '--to', 'java', '--minecraft', '1.21.1', '-o', folder, '--json').stdout,
  );
  expect(remarks).toContainEqual(expect.objectContaining({ code: 'event-renamed', subject: 'minecraft:record.cat' }));
  expect(JSON.parse(readFileSync(join(folder, 'assets/minecraft/sounds.json'), 'utf8'))).toEqual({
    'music_disc.cat': { replace: true, sounds: ['music/game/minecraft'] },
  });
  expect(runCli('check', folder).stdout).toBe('0 errors, 0 warnings\n');
});
