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
  await expect(page.getByRole('dialog')).toContainText('lowercase letters');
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

test('F2 renames the highlighted row, and in Files the uses follow too', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { page } = await launch({ pack });
  const name = page.getByRole('dialog').getByRole('textbox', { name: 'Name' });
  await page.getByRole('treeitem', { name: 'cave', exact: true }).click();
  for (const key of ['ArrowLeft', 'ArrowDown', 'F2']) await page.getByRole('tree').press(key);
  await expect(name).toHaveValue('forest');
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByRole('searchbox', { name: 'Filter the files' }).fill('trees.json');
  await page.getByRole('treeitem', { name: 'trees.json' }).click();
  await page.getByRole('tree').press('F2');
  await name.fill(`${ENGINE}/features/what?.json`);
  await name.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Windows allows no ?');
  await name.fill(`${ENGINE}/features/timber.json`);
  await name.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect.poll(() => readFileSync(join(pack, ENGINE, 'regions/forest.json'), 'utf8')).toContain('"timber"');
});

test('a region’s Name box is a rename', async ({ launch }) => {
  const pack = starterPack('ambientsounds5');
  const { page } = await launch({ pack });
  await page.getByRole('treeitem', { name: 'forest', exact: true }).click();
  const name = page.getByRole('textbox', { name: 'Name', exact: true }).first();
  await expect(name).toHaveValue('forest');
  await name.fill('grove');
  await name.press('Enter');
  await expect(page.getByText(/^Renamed to grove/)).toBeVisible();
  expect(['forest', 'grove'].map((id) => existsSync(join(pack, ENGINE, `sounds/${id}.json`)))).toEqual([false, true]);
});
