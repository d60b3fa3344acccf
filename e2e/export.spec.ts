import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { answerDialog, expect, starterPack, test, writePack } from './support/studio.ts';

test('the export dialog lists what it leaves out, and can include it', async ({ launch, tempFolder }) => {
  const extras = { 'old.zip': 'x', 'raw/bell take 1.wav': 'x', '.github/workflows/release.yml': 'x', 'build.py': 'x' };
  const { page, app } = await launch({ pack: writePack(starterPack('java'), extras) });
  for (const hasAllFiles of [false, true]) {
    const name = `all-${hasAllFiles}.zip`;
    await answerDialog(app, join(tempFolder, name));
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    await expect(page.getByRole('region', { name: 'Left out' }).getByRole('listitem')).toHaveCount(4);
    if (hasAllFiles) await page.getByRole('switch', { name: 'Include all files' }).click();
    await page.getByRole('button', { name: 'Export…' }).click();
    await expect(page.getByText(/^Exported \d+ files/).filter({ hasText: name })).toBeVisible();
    const paths = Object.keys(unzipSync(readFileSync(join(tempFolder, name))));
    expect(paths.filter((path) => path in extras)).toHaveLength(hasAllFiles ? 4 : 0);
  }
});

test('import-audio with no room for the event leaves no audio behind', async ({ tempFolder }) => {
  test.skip(process.platform === 'win32', 'The limit on file size is set by sh.');
  const events = { old: { subtitle: 'x'.repeat(300_000), sounds: [] } };
  const pack = writePack(join(tempFolder, 'pack'), { 'assets/inn/sounds.json': events });
  writePack(tempFolder, { 'horn.wav': await wavOf(sine()) });
  const command = [process.execPath, join(import.meta.dirname, '../bin/soundpack-studio.cjs'), 'import-audio'];
  const args = [join(tempFolder, 'horn.wav'), '--into', pack, '--namespace', 'inn'];
  const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 100; exec "$@"', 'sh', ...command, ...args], {
    encoding: 'utf8',
  });
  expect(stderr).toContain('Could not write assets/inn/sounds.json');
  expect(readdirSync(join(pack, 'assets/inn'))).toEqual(['sounds.json']);
});
