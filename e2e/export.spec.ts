import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { answerDialog, expect, runCommand, starterPack, test, writePack } from './support/studio.ts';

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
    await expect(page.getByText(/^Exported \d+ files/)).toHaveText([new RegExp(name)]);
    const paths = Object.keys(unzipSync(readFileSync(join(tempFolder, name))));
    expect(paths.filter((path) => path in extras)).toHaveLength(hasAllFiles ? 4 : 0);
  }
  await runCommand(app, 'close-pack');
  await expect(page.getByText(/^Exported/)).toHaveCount(0);
});

test('a release has credits, drafted notes, a size limit and a SHA-1', async ({ launch, tempFolder }) => {
  const pack = starterPack('java');
  const { page, app } = await launch({ pack });
  const button = (name) => page.getByRole('button', { name, exact: true });
  await answerDialog(app, join(tempFolder, 'first.zip'));
  await button('Export').click();
  await button('Export…').click();
  await expect(page.getByText(/^Exported \d+ files/)).toBeVisible();
  await button('Dismiss').click();

  writePack(pack, { 'assets/inn/sounds.json': { hush: { sounds: [] }, door: { sounds: ['minecraft:random/click'] } } });
  await button('Library').click();
  await button('Credits…').click();
  await page.getByRole('textbox', { name: 'Licence' }).fill('CC0');
  await button('Set credits').click();
  await expect(page.getByText(/^Set the credits of/)).toBeVisible();

  const zip = join(tempFolder, 'second.zip');
  await answerDialog(app, zip);
  await button('Export').click();
  await expect(page.getByRole('region', { name: 'Included' })).toContainText('sound-credits.txt');
  await page.getByRole('switch', { name: 'Release notes' }).click();
  await expect(page.getByRole('textbox', { name: 'Changes' })).toHaveValue(/New sounds: .*inn:door/);
  await page.getByRole('textbox', { name: 'Version' }).fill('2.0');
  const limitBytes = Math.floor(readFileSync(join(tempFolder, 'first.zip')).length * 0.9);
  await page.getByRole('textbox', { name: 'Size limit in MB' }).fill(String(limitBytes / 1e6));
  await page.keyboard.press('Tab');
  await button('Export…').click();
  await button('Copy SHA-1').click();

  const bytes = readFileSync(zip);
  const files = unzipSync(bytes);
  expect(bytes.length).toBeLessThanOrEqual(limitBytes);
  expect(strFromU8(files['CHANGELOG.md'])).toMatch(/^## 2\.0\n\n- New sounds/);
  expect(strFromU8(files['sound-credits.txt'])).toContain('Licence: CC0');
  await expect
    .poll(() => app.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe(createHash('sha1').update(bytes).digest('hex'));
});
