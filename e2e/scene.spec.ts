import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Locator, Page } from '@playwright/test';
import { Int16, Int32, write } from 'nbtify';
import { button, expect, measureOutput, runCli, starterPack, test, track } from './support/studio.ts';

const ENGINE = 'assets/ambientsounds/starter/engine.json';

const listener = (page: Page) => button(page, /^Listener at/);
const canvas = (page: Page) => page.getByRole('application', { name: /^Scene/ }).locator('canvas');

/** How many the scan reached, and their weighted count. */
async function countsOf(page: Page, block: string) {
  const row = page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: block, exact: true }) });
  return (await row.getByRole('cell').allTextContents()).map((text) => Number(text.replaceAll(',', '')));
}

async function drag(page: Page, handle: Locator, byX: number, byY: number) {
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + byX, y + height / 2 + byY, { steps: 4 });
  await page.mouse.up();
}

/** The cell at eye level is in the middle of the picture, and shows below the point of the pin. */
async function atEyes(page: Page) {
  const { width, height } = (await canvas(page).boundingBox())!;
  return { position: { x: width / 2, y: height / 2 + 6 } };
}

async function openSlice(page: Page, preset: string) {
  await button(page, 'Scene').click();
  await button(page, preset).click();
  await page.getByRole('radio', { name: 'Slice' }).click();
  await expect(page.getByRole('table', { name: 'Blocks' })).toBeVisible();
}

test('dragging a weight and the listener changes the table, engine.json and what plays', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const before = readFileSync(join(pack, ENGINE), 'utf8');
  const { page } = await launch({ pack });
  await openSlice(page, 'Cave mouth');
  await button(page, 'Play').click();
  await expect(track(page, 'forest/birdsong')).toBeVisible();
  await expect(track(page, 'cave/drips')).toHaveCount(0);
  await expect(page.getByText('You are in a scene.')).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Height' })).toHaveCount(0);

  const [reached, weighted] = await countsOf(page, 'grass_block');
  const weight = page.getByRole('textbox', { name: 'Weight of group 2' });
  await drag(page, page.getByRole('slider', { name: 'Group 2' }), 0, -20);
  await expect(weight).toHaveValue('9');
  await expect.poll(async () => (await countsOf(page, 'grass_block'))[1]).toBeGreaterThan(weighted);
  expect((await countsOf(page, 'grass_block'))[0]).toBe(reached);
  await page.keyboard.press('ControlOrMeta+Shift+S');
  await expect.poll(() => readFileSync(join(pack, ENGINE), 'utf8')).toBe(before.replace('"weight": 5', '"weight": 9'));
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => countsOf(page, 'grass_block')).toEqual([reached, weighted]);

  const thickness = page.getByRole('textbox', { name: 'Thickness of group 1' });
  await drag(page, page.getByRole('slider', { name: 'Group 1' }), -14, 0);
  await expect(thickness).toHaveValue('3');
  await button(page, 'Add a group').click();
  await expect(page.getByRole('slider', { name: /^Group \d/ })).toHaveCount(5);
  await button(page, 'Remove group 1').click();
  await expect(thickness).toHaveValue('5');
  await expect.poll(async () => (await countsOf(page, 'grass_block'))[1]).not.toBe(weighted);
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => countsOf(page, 'grass_block')).toEqual([reached, weighted]);

  const from = (await listener(page).boundingBox())!;
  await listener(page).press('ArrowRight');
  await expect(listener(page)).toHaveAccessibleName('Listener at -12, 64, 0');
  const cellPixels = (await listener(page).boundingBox())!.x - from.x;
  await drag(page, listener(page), 21 * cellPixels, 14 * cellPixels);
  await expect(listener(page)).toHaveAccessibleName('Listener at 9, 50, 0');
  await expect(track(page, 'cave/drips')).toBeVisible();
  await expect(track(page, 'forest/birdsong')).toHaveCount(0);
  await expect.poll(async () => (await countsOf(page, 'water'))[1]).toBeGreaterThan(0);
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.005);

  await button(page, 'Save the scenario').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Below');
  await button(page, 'Save').last().click();
  const saved = join(pack, '.studio/scenarios/Below.json');
  await expect.poll(() => runCli('simulate', pack, '--scenario', saved, '--json').stdout).toContain('"cave/drips"');

  await button(page, 'Leave it').click();
  await expect(page.getByRole('slider', { name: 'Height' })).toBeVisible();
  await expect(track(page, 'forest/birdsong')).toBeVisible();
});

test('a scene is inspected, painted and replayed, and a build takes its place', async ({ launch, tempFolder }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  await openSlice(page, 'Small room');
  const card = page.getByRole('status', { name: 'Cell' });
  await canvas(page).hover(await atEyes(page));
  await expect(card).toContainText('Distance 0 · group 1 · weight 10');

  await button(page, 'Paint blocks').click();
  await button(page, 'Block to paint').click();
  await page.getByPlaceholder('Search, or type any name').fill('wildwood:willow_leaves');
  await page.getByRole('option', { name: /^Use/ }).click();
  await expect(button(page, 'Block to paint')).toBeFocused();
  for (const key of ['Shift+ArrowLeft', 'Enter']) await listener(page).press(key);
  await expect.poll(() => countsOf(page, 'wildwood:willow_leaves')).toEqual([1, 10]);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => countsOf(page, 'wildwood:willow_leaves')).toEqual([]);
  await canvas(page).click(await atEyes(page));
  await expect(page.getByText('The listener’s eyes are inside a block')).toBeVisible();
  await button(page, 'Erase blocks').click();
  await canvas(page).click(await atEyes(page));
  await expect(page.getByText('Ring 6 of 6')).toBeVisible();

  const whole = await canvas(page).screenshot();
  await page.getByRole('slider', { name: 'Ring' }).press('Home');
  await expect(page.getByText('Ring 0 of 6')).toBeVisible();
  expect(await canvas(page).screenshot()).not.toEqual(whole);

  const size = { Width: new Int16(3), Height: new Int16(1), Length: new Int16(3) };
  const nbt = await write(
    { ...size, Palette: { hay_block: new Int32(0) }, BlockData: new Int8Array(9) },
    { rootName: '' },
  );
  const choose = async (name: string, bytes: Uint8Array) => {
    writeFileSync(join(tempFolder, name), bytes);
    await page.getByRole('dialog').locator('input[type=file]').setInputFiles(join(tempFolder, name));
  };
  await button(page, 'Scenes').click();
  await page.getByRole('menuitem', { name: 'Import a build…' }).click();
  await choose('cut.schem', gzipSync(nbt).subarray(0, 30));
  await expect(page.getByText('cut.schem was not imported. The file is damaged')).toBeVisible();
  await choose('bales.schem', gzipSync(nbt));
  await expect.poll(() => countsOf(page, 'hay_block')).toEqual([9, 80]);

  await page.getByRole('radio', { name: '3D' }).click();
  await button(page, 'Look around').click();
  await expect(async () => {
    await canvas(page).hover(await atEyes(page));
    await expect(card).toContainText('Reached', { timeout: 2000 });
  }).toPass();
  await expect(canvas(page)).toHaveAttribute('data-mode', '3d');
});
