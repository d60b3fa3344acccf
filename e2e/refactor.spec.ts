import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, runCli, setVolume, starterPack, test } from './support/studio.ts';

const ENGINE = 'assets/ambientsounds/starter';

test('a name is found, followed, renamed everywhere, and brought back with one Undo', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { page } = await launch({ pack });
  const hasFeature = (name) => existsSync(join(pack, ENGINE, `features/${name}.json`));
  const forest = () => readFileSync(join(pack, ENGINE, 'regions/forest.json'), 'utf8');
  const original = forest();
  const run = async (command) => {
    await page.keyboard.press('ControlOrMeta+Shift+P');
    await page.keyboard.type(command);
    await page.keyboard.press('Enter');
  };
  await expect(page.getByText('No problems')).toBeVisible();

  await run('view code');
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.keyboard.type('"trees"');
  await page
    .getByRole('group', { name: 'Results' })
    .getByRole('button', { name: /^forest.json/ })
    .click();
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('Shift+F12');
  await expect(page.getByText(/uses? of the feature trees/)).toBeVisible();
  await page.keyboard.press('F12');
  await expect(page.getByText('features/trees.json')).toBeVisible();

  await run('rename every');
  await page.getByRole('textbox', { name: 'Name' }).fill('Tall Trees');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('small letters');
  await page.getByRole('textbox', { name: 'Name' }).fill('timber');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await run('save all');
  await expect.poll(forest).toBe(original.replaceAll('"trees"', '"timber"'));
  await expect.poll(() => runCli('check', pack).stdout).toContain('0 errors, 0 warnings');
  expect([hasFeature('trees'), hasFeature('timber')]).toEqual([false, true]);

  await run('undo');
  await run('save all');
  await expect.poll(forest).toBe(original);
  expect([hasFeature('trees'), hasFeature('timber')]).toEqual([true, false]);

  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.type('regions cave drips');
  await page.keyboard.press('Enter');
  await expect(page.getByText('regions/cave.json')).toBeVisible();
});

test('a notice offers Undo only while its step is the last', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  const offer = page.getByRole('status').filter({ has: button(page, 'Undo') });
  await setVolume(page, 'cave', 0.5);
  await page.getByRole('treeitem', { name: 'forest', exact: true }).click();
  await page.keyboard.press('Delete');
  await offer.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('treeitem', { name: 'forest', exact: true }).click();
  await page.keyboard.press('Delete');
  await expect(offer).toBeVisible();
  await setVolume(page, 'cave', 0.25);
  expect(await offer.count()).toBe(0);
});
