import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { expect, measureOutput, runCli, starterPack, test } from './support/studio.ts';

const ENGINE = 'assets/ambientsounds/starter/engine.json';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const track = (page: Page, soundId: string) => page.locator(`[data-track="ambientsounds:${soundId}"]`);
const listener = (page: Page) => button(page, /^Listener at/);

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
