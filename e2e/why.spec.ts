import type { Page } from '@playwright/test';
import { button, expect, measureOutput, test, writePack } from './support/studio.ts';
import { ENGINE, sound, tonePack } from './support/tone-pack.ts';

/** The RMS level of a tone whose amplitude is 0.3. */
const TONE_LEVEL = 0.3 / Math.SQRT2;

const dock = (page: Page) => page.getByRole('region', { name: 'Bottom panel' });
const expectOutput = (page: Page, level: number) =>
  expect.poll(async () => (await measureOutput(page, 200)) / TONE_LEVEL).toBeCloseTo(level, 1);

async function askWhy(page: Page, soundId: string) {
  await dock(page).getByRole('tab', { name: 'Why' }).click();
  await button(page, 'Sound to explain').click();
  await page.getByRole('option', { name: soundId }).click();
}

test('a silent sound is explained, and Make it play leads to audio', async ({ launch, tempFolder }) => {
  const { page } = await launch({ pack: await tonePack(tempFolder) });
  await button(page, 'Play').click();
  await expect(page.getByText('Nothing plays here')).toBeVisible();
  await expectOutput(page, 0);

  await askWhy(page, 'dark/hum');
  await expect(dock(page).getByRole('status')).toHaveText('Silent: light is 15, and needs to be 7 or less.');
  await page.getByRole('list', { name: 'Conditions' }).getByRole('button', { name: 'light', exact: true }).click();
  const rowMark = page.locator('[data-path="light"] [data-standing]');
  await expect(rowMark).toHaveAttribute('data-standing', 'fails');
  await page.getByRole('radio', { name: 'Split' }).click();
  const lightLine = page.locator('.view-line', { hasText: '"light"' }).first();
  await expect(lightLine).toContainText(/✗\s15/);

  await button(page, 'Make it play').click();
  await expectOutput(page, 1);
  await expect(page.getByLabel('Light value')).toHaveValue('7');
  await expect(dock(page).getByRole('status')).toHaveText('Plays at full volume, because light is 7.');
  await expect(rowMark).toHaveAttribute('data-standing', 'passes');
  await expect(lightLine).toContainText(/✓\s7/);

  await askWhy(page, 'dark/dead');
  await button(page, 'Make it play').click();
  await expect(dock(page).getByRole('alert')).toContainText('"light" has to be 7 or less and also 9 or more');
  await button(page, 'Why dark/hum?').click();
  await expect(button(page, 'Sound to explain')).toHaveText('dark/hum');

  await button(page, 'Live marks in the outline, forms and code').click();
  await expect(rowMark).toHaveCount(0);
  await expect(lightLine).not.toContainText('✓');
});

test('Coverage lists sounds and maps pile-ups, and Biomes finds a silent pasted one', async ({
  launch,
  tempFolder,
}) => {
  const { page } = await launch({ pack: await tonePack(tempFolder) });
  await dock(page).getByRole('tab', { name: 'Coverage' }).click();
  await expect(dock(page).getByRole('status')).toHaveText('10 of 11 sounds can play, 1 never');
  await button(page, 'Open in a tab').click();

  await page.getByRole('radio', { name: 'Heat map' }).click();
  await expect(page.getByRole('gridcell', { name: /^swamp, 12:00: 9 streams/ })).toHaveText('9!');
  await page.getByLabel('Rows').selectOption('height');
  await page.getByLabel('Columns').selectOption('light');
  await expect(page.getByRole('gridcell', { name: '0, 8: silent', exact: true })).toBeVisible();
  await page.getByRole('gridcell', { name: '0, 7: dark/hum', exact: true }).click();
  await expectOutput(page, 1);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expectOutput(page, 0);

  // In the dark of a cave, the hum would play in every biome.
  await page.getByRole('group', { name: 'Presets' }).getByRole('button', { name: 'Cave' }).click();
  await button(page, 'Biomes').click();
  await button(page, 'Add biomes').click();
  await page.getByRole('menuitem', { name: 'Paste ids…' }).click();
  await page.getByRole('textbox', { name: 'Biome ids' }).fill('["mesas:red_rock"]');
  await button(page, 'List 1 biome').click();
  await expect(page.getByRole('table', { name: 'Biomes' }).getByRole('rowgroup').getByRole('row')).toHaveText([
    /^red_rock mesas.*silent/,
    /^cypress_swamp bayous(?!.*silent)/,
  ]);
});

test('a preset clears the pins that Make it play set, and a sound without audio is silent', async ({
  launch,
  tempFolder,
}) => {
  const pack = await tonePack(tempFolder);
  writePack(pack, {
    [`${ENGINE}/regions/herd.json`]: { entity: { type: ['cow'] }, sounds: [sound('moo')] },
    [`${ENGINE}/regions/all.json`]: { sounds: [sound('typo', { files: ['tones:hmu'] })] },
  });
  const { page } = await launch({ pack });
  await askWhy(page, 'herd/moo');
  await button(page, 'Make it play').click();
  await expect(dock(page).getByRole('status')).toContainText('Plays at full volume');
  await page.getByRole('group', { name: 'Presets' }).getByRole('button', { name: 'Forest morning' }).click();
  await expect(dock(page).getByRole('status')).toContainText('Silent: entity cow is absent');

  await askWhy(page, 'all/typo');
  await expect(dock(page).getByRole('status')).toHaveText('Silent: no sounds.json defines the event "tones:hmu".');
});
