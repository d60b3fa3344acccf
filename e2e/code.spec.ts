import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, starterPack, test, writePack, type Studio } from './support/studio.ts';

const REGION = 'assets/ambientsounds/starter/regions/rain.json';
const TEXT = `{
\t"sounds": [
\t\t{
\t\t\t"name": "drops",
\t\t\t"files": ["starter:weather.rain"],
\t\t\t"volume": 0.5
\t\t}
\t]
}
`;

const codeOf = (page: Page) => page.getByTestId('code-view').locator('.view-lines');
const errorMarks = (page: Page) => page.getByTestId('code-view').locator('.squiggly-error');
const suggestion = (page: Page, label: string) => page.locator('.suggest-widget .monaco-list-row', { hasText: label });

async function openRegion(launch: (options: { pack: string }) => Promise<Studio>, text = TEXT, mode = 'Code') {
  const pack = writePack(starterPack('ambientsounds6'), { [REGION]: text });
  const { app, page } = await launch({ pack });
  await page.getByRole('treeitem', { name: 'rain', exact: true }).click();
  await page.getByRole('radio', { name: mode }).click();
  await expect(codeOf(page)).toContainText('drops');
  const file = join(pack, REGION);
  const expectSaved = async (expected: string) => {
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => readFileSync(file, 'utf8')).toBe(expected);
  };
  return { app, page, file, expectSaved };
}

async function goToEndOfLine(page: Page, text: string) {
  await codeOf(page).getByText(text).click();
  await page.keyboard.press('End');
}

test('typing a mistake marks it, and fixing it by hand or by quick fix clears the mark', async ({ launch }) => {
  const { page, expectSaved } = await openRegion(launch);
  await goToEndOfLine(page, '"drops"');
  await page.keyboard.press('Backspace');
  await expect(errorMarks(page)).toHaveCount(1);
  await page.keyboard.type(',');
  await expect(errorMarks(page)).toHaveCount(0);

  await goToEndOfLine(page, '"volume"');
  await page.keyboard.type(',');
  await expect(errorMarks(page)).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget:visible')).toContainText('Remove the comma');
  await page.keyboard.press('Enter');
  await expect(errorMarks(page)).toHaveCount(0);
  await expectSaved(TEXT);
});

test("completion writes a key, its comma and one of the pack's names, indented like the file", async ({ launch }) => {
  const { page, expectSaved } = await openRegion(launch);
  await goToEndOfLine(page, '"volume"');
  await page.keyboard.type('\n"categ');
  await expect(page.locator('.suggest-details')).toContainText('list of texts');
  await suggestion(page, 'category').first().click();
  await suggestion(page, 'weather').click();
  await expectSaved(TEXT.replace('0.5', '0.5,\n\t\t\t"category": ["weather"]'));
});

test('code is coloured from its first picture on, so that a pointer on it keeps its target', async ({ launch }) => {
  const { page } = await launch({ pack: writePack(starterPack('ambientsounds6'), { [REGION]: TEXT }) });
  await page.getByRole('treeitem', { name: 'rain', exact: true }).click();
  const firstPicture = await page.evaluateHandle(() => ({
    colours: new Promise((resolve) =>
      new MutationObserver(() => {
        const spans = [...document.querySelectorAll('.view-lines [class^="mtk"]')];
        if (spans.length > 1) resolve(new Set(spans.map(({ className }) => className)).size);
      }).observe(document.body, { subtree: true, childList: true }),
    ),
  }));
  await page.getByRole('radio', { name: 'Code' }).click();
  expect(await firstPicture.evaluate(({ colours }) => colours)).toBeGreaterThan(2);
});

test('hovering a key explains it', async ({ launch }) => {
  const { page } = await openRegion(launch);
  await codeOf(page).getByText('"volume"').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('Number, 0 to 1. Default: 1.');
});

test('a name that looks like markup stays text in a hover', async ({ launch }) => {
  const name = '**a** <b>b</b> [c](d) $(zap)';
  const { page } = await openRegion(launch, TEXT.replace('"volume": 0.5', `"time": { "${name}": 1 }`));
  await codeOf(page).getByText('**a**').hover();
  await expect(page.locator('.monaco-hover:visible strong')).toHaveText(name);
});

test('form and code share one undo stack', async ({ launch }) => {
  const { page, expectSaved } = await openRegion(launch, TEXT, 'Split');
  await page.getByRole('treeitem', { name: 'rain', exact: true }).press('ArrowRight');
  await page.getByRole('treeitem', { name: 'drops' }).click();
  const volume = page.getByRole('textbox', { name: 'Volume', exact: true });
  await volume.fill('0.7');
  await volume.press('Enter');
  await expect(codeOf(page)).toContainText('0.7');
  await goToEndOfLine(page, '"volume"');
  await page.keyboard.insertText('25');
  await expect(volume).toHaveValue('0.725');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(volume).toHaveValue('0.7');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(codeOf(page)).toContainText('0.5');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(codeOf(page)).toContainText('0.7');
  await expectSaved(TEXT.replace('0.5', '0.7'));
});

test('mixed line ends and a byte order mark survive typing and saving', async ({ launch }) => {
  const text = '\uFEFF{\r\n "sounds": [{\n  "name": "drops",\r  "volume": 0.5,\n  "files": []\r\n }]\n}';
  const { page, expectSaved } = await openRegion(launch, text);
  await goToEndOfLine(page, '"volume"');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('"pitch": 2,');
  await expectSaved(text.replace('0.5,', '0.5,\r\n  "pitch": 2,'));
});

test('the cursor keeps its place through a change from outside and a visit to another view', async ({ launch }) => {
  const { page, file, expectSaved } = await openRegion(launch);
  await goToEndOfLine(page, '"files"');
  const changed = TEXT.replace('"drops",', '"drizzle",\n\t\t\t"pitch": 2,').replace('0.5', '0.25');
  writeFileSync(file, changed);
  await expect(codeOf(page)).toContainText('drizzle');
  await page.getByRole('radio', { name: 'Form' }).click();
  await page.getByRole('radio', { name: 'Code' }).click();
  await page.getByRole('textbox', { name: `Code of ${REGION}` }).focus();
  await page.keyboard.insertText(' "night": 0,');
  await expectSaved(changed.replace('rain"],', 'rain"], "night": 0,'));
});

test("the context menu pastes with the file's own line ends", async ({ launch }) => {
  const text = TEXT.replaceAll('\n', '\r\n');
  const { app, page, expectSaved } = await openRegion(launch, text);
  await app.evaluate(({ clipboard }) => clipboard.writeText('\n"pitch": 2,'));
  await goToEndOfLine(page, '"drops"');
  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Paste' })).toBeVisible();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(codeOf(page)).toContainText('pitch');
  await expectSaved(text.replace('"drops",', '"drops",\r\n"pitch": 2,'));
});

test('a conflict shows which lines differ, and completion and Find still work afterwards', async ({ launch }) => {
  const { page, file } = await openRegion(launch);
  await goToEndOfLine(page, '"volume"');
  await page.keyboard.insertText('5');
  writeFileSync(file, TEXT.replace('drops', 'drizzle'));
  await page.getByRole('button', { name: 'Show differences' }).click();
  await expect(page.getByTestId('diff-view').locator('.line-insert')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('diff-view')).toBeHidden();

  await goToEndOfLine(page, '"volume"');
  await page.keyboard.type('\n"categ');
  await expect(suggestion(page, 'category').first()).toBeVisible();
  await page.keyboard.press('ControlOrMeta+F');
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
});

test('the code keeps its keys for deleting a line and selecting every match', async ({ launch }) => {
  const text = TEXT.replace('"drops"', '"drops5"');
  const { page, expectSaved } = await openRegion(launch, text);
  await goToEndOfLine(page, 'starter:weather.rain');
  await page.keyboard.press('ControlOrMeta+Shift+K');
  const shorter = text.replace(/.*"files".*\n/, '');
  await expectSaved(shorter);

  await goToEndOfLine(page, '0.5');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('ControlOrMeta+Shift+L');
  await page.keyboard.type('7');
  await expectSaved(shorter.replaceAll('5', '7'));

  await page.getByRole('slider', { name: 'Height' }).press('ControlOrMeta+Shift+L');
  await expect(page.getByRole('table', { name: 'Audio files' })).toBeVisible();
});
