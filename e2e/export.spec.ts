import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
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
