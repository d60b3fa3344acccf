import { join } from 'node:path';
import type { Page } from '@playwright/test';
import {
  answerDialog,
  button,
  expect,
  inPage,
  runCommand,
  setVolume,
  starterPack,
  test,
  treeFilter,
  volumeBox,
  writePack,
} from './support/studio.ts';

const place = (page: Page) => page.getByRole('navigation', { name: 'Place in the file' });
const widthOfExplorer = async (page: Page) =>
  Math.round((await page.getByRole('region', { name: 'Explorer' }).boundingBox()).width);

test('a region is added and deleted, and each part of the window reached, by keyboard alone', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  const act = async (words: string) => {
    await page.keyboard.press('ControlOrMeta+K');
    await page.getByRole('dialog', { name: 'Add, duplicate or delete' }).getByRole('combobox').pressSequentially(words);
    await page.keyboard.press('Enter');
  };
  const marsh = page.getByRole('treeitem', { name: 'marsh', exact: true });
  await expect(page.getByRole('tree')).toBeVisible();
  await act('add region');
  await page.getByRole('textbox', { name: 'Name' }).fill('marsh');
  await page.keyboard.press('Enter');
  await expect(marsh).toHaveAttribute('aria-selected', 'true');

  await page.keyboard.press('ControlOrMeta+4');
  await expect(page.getByRole('slider', { name: 'Height' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+1');
  await expect(page.locator('[data-editor]')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Shift+Y');
  await expect(page.getByRole('tabpanel', { name: 'Why' })).toBeFocused();
  await act('delete region');
  await expect(marsh).toHaveCount(0);

  await page.keyboard.press('ControlOrMeta+Shift+E');
  await expect(page.getByRole('tree')).toBeFocused();
  for (const key of ['Home', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(place(page)).toContainText('engine.json');
});

test('the window comes back with its size, panels, tabs and theme', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { app, page, userData } = await launch({ pack });
  await page.getByRole('treeitem', { name: 'cave', exact: true }).dblclick();
  for (const command of ['show-library', 'previous-tab', 'show-split', 'show-files', 'show-timeline', 'theme-light'])
    await runCommand(app, command);
  const usualWidth = await widthOfExplorer(page);
  await page.getByRole('separator', { name: 'Resize the explorer' }).press('ArrowRight');
  await expect.poll(() => widthOfExplorer(page)).toBeGreaterThan(usualWidth);
  const width = await widthOfExplorer(page);
  await app.close();

  const next = await launch({ pack, userData, keepsSize: true });
  await expect(place(next.page)).toContainText('cave.json');
  await expect(button(next.page, 'Close Library')).toBeAttached();
  await expect(next.page.getByRole('radio', { name: 'Split' })).toBeChecked();
  await expect(next.page.getByRole('tab', { selected: true })).toHaveText(['Files', 'Timeline']);
  await expect(next.page.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(await inPage(next.app, '[innerWidth, innerHeight]')).toEqual([1280, 720]);
  expect(await widthOfExplorer(next.page)).toBe(width);
});

test('a scenario too large to remember is forgotten, and leaves the rest remembered', async ({ launch }) => {
  const scenarioOf = (rain: number, nameLength: number) => ({
    version: 1,
    world: { rain },
    ambientsounds: { engine: 'x'.repeat(nameLength) },
  });
  const pack = writePack(starterPack('ambientsounds6'), {
    '.studio/scenarios/large.json': scenarioOf(1, 499_000),
    '.studio/scenarios/too large.json': scenarioOf(0.5, 500_000),
  });
  const { app, page } = await launch({ pack });
  const rain = page.getByRole('slider', { name: 'Rain' });
  await page.getByRole('treeitem', { name: 'cave', exact: true }).click();
  await runCommand(app, 'show-scenarios');
  for (const [name, before, after] of [
    ['large', '1', '1'],
    ['too large', '0.5', '0'],
  ]) {
    await button(page, new RegExp(`^\\S+ ${name}$`)).dblclick();
    await expect(rain).toHaveAttribute('aria-valuenow', before);
    await page.reload();
    await expect(place(page)).toContainText('cave.json');
    await expect(rain).toHaveAttribute('aria-valuenow', after);
  }
});

test('a pack of plain events is offered no scene, by button or by shortcut', async ({ launch }) => {
  const { app, page } = await launch({ pack: starterPack('bedrock') });
  await expect(page.getByText('Bedrock sounds')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Scenario' })).toBeHidden();
  await page.keyboard.press('ControlOrMeta+Shift+A');
  await runCommand(app, 'send-to-game');
  await expect(page.getByRole('dialog')).toContainText('development_resource_packs');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(button(page, /^(Close )?Scene$/)).toHaveCount(0);
});

test('shortcuts work with a Russian or a French keyboard', async ({ launch }) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds6') });
  const devTools = await app.context().newCDPSession(page);
  const modifiers = process.platform === 'darwin' ? 4 : 2;
  const press = (key: string, code: string) =>
    devTools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers });
  await setVolume(page, 'cave', 0.5);
  await expect(button(page, 'Save 1 file')).toBeVisible();
  await press('ы', 'KeyS');
  await expect(button(page, 'Saved')).toBeVisible();
  await press('é', 'Digit2');
  await expect(page.getByRole('radio', { name: 'Code' })).toBeChecked();
});

test('nothing is undone behind a dialog, or in a box that is not in use', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  await setVolume(page, 'cave', 0.5);
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  for (const key of ['ControlOrMeta+Z', 'Escape']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toBeHidden();
  const filter = treeFilter(page);
  await filter.press('ControlOrMeta+Z');
  await filter.press('c');
  await filter.press('ControlOrMeta+Z');
  await expect(filter).toHaveValue('');
  await expect(volumeBox(page)).toHaveValue('0.5');
  await button(page, 'Export').press('ControlOrMeta+Z');
  await expect(volumeBox(page)).toHaveValue('');
});

test('many problems can be filtered by their words, their file and their severity', async ({ launch }) => {
  const pack = writePack(starterPack('ambientsounds6'), {
    'assets/ambientsounds/starter/regions/odd.json': { volme: 1, nite: 1, rainng: true, snowng: true },
    'assets/ambientsounds/starter/regions/broken.json': '{ "volume" 1 }',
  });
  const { app, page } = await launch({ pack });
  const filter = page.getByRole('searchbox', { name: 'Filter the problems' });
  const rows = page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
  await filter.fill('odd.json volme');
  await expect(rows).toHaveText([/"volme"/]);
  await filter.fill('error');
  await expect(rows).toHaveText([/broken\.json/]);
  await filter.fill('no such words');
  await expect(page.getByText(/^Clear the filter to see \d+ problems/)).toBeVisible();

  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1024, 640));
  await expect.poll(() => inPage(app, 'innerWidth')).toBe(1024);
  await expect(button(page, 'Hide the bottom panel')).toBeInViewport({ ratio: 1 });
});

test('a path finds its file, Ctrl+K starts a chord in the code, and a notice covers nothing', async ({
  launch,
  tempFolder,
}) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds6') });
  await expect(page.getByRole('treeitem').first()).toBeVisible();
  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog').getByRole('combobox').fill('regions/forest');
  await page.keyboard.press('Enter');
  await expect(place(page)).toContainText('forest');
  await expect(page.locator('[data-editor] [data-path]').first()).toHaveAttribute('data-path', 'sounds');

  await page.keyboard.press('ControlOrMeta+2');
  const lines = page.locator('.monaco-editor .view-line');
  await lines.first().click();
  for (const key of ['Home', 'K', '0']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect(lines).toHaveCount(3);
  // Ctrl+J alone is the studio's.
  for (const key of ['K', 'J']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect.poll(() => lines.count()).toBeGreaterThan(10);

  await answerDialog(app, join(tempFolder, 'pack.zip'));
  await runCommand(app, 'export');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Export/ })
    .click();
  const notice = await page.getByRole('status').filter({ hasText: 'Exported' }).boundingBox();
  const explorer = await page.getByRole('region', { name: 'Explorer' }).boundingBox();
  expect(notice.y).toBeGreaterThanOrEqual(explorer.y + explorer.height - 1);
});

test('a scene that replaces another opens centred on the listener', async ({ launch }) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds6') });
  await expect(page.getByRole('treeitem').first()).toBeVisible();
  await runCommand(app, 'show-scene');
  await page.getByRole('button', { name: 'Flat world' }).click();
  await page.getByRole('radio', { name: 'Slice' }).click();
  const pin = page.getByLabel(/^Listener at/);
  const [centred, before] = [await pin.boundingBox(), await pin.getAttribute('aria-label')];
  await button(page, 'Scenes').click();
  await page.getByRole('menuitem', { name: 'Cave mouth' }).click();
  await expect(pin).not.toHaveAttribute('aria-label', before);
  const offsetPixels = async () => {
    const { x, y } = await pin.boundingBox();
    return Math.hypot(x - centred.x, y - centred.y);
  };
  await expect.poll(offsetPixels).toBeLessThan(10);
});
