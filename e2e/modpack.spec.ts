import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { instanceFiles, SILENT_BIOMES } from '#main/testing/modpack.ts';
import {
  answerDialog,
  button,
  expect,
  item,
  measureOutput,
  pick,
  runCommand,
  test,
  writePack,
} from './support/studio.ts';

/** Makes the folder the user's home, on any system. */
const homeAt = (folder: string) => ({ HOME: folder, USERPROFILE: folder, APPDATA: folder, XDG_DATA_HOME: folder });
const INSTANCE = join(
  process.platform === 'darwin' ? 'Library/Application Support' : '.',
  'PrismLauncher/instances/Wetlands',
);
const IDS = SILENT_BIOMES.map((name) => `moors:${name}`);
const MOST_STEPS = 12;

const row = (page: Page, id: string) => page.getByRole('row', { name: id, exact: true });
const banner = (page: Page) => page.getByRole('region', { name: 'Biomes' }).getByRole('status');

test('five biomes of a modpack get a sound in a few steps, and Compare shows those and no other', async ({
  launch,
  tempFolder,
}) => {
  writePack(tempFolder, await instanceFiles(INSTANCE));
  const { page } = await launch({ env: homeAt(tempFolder) });
  const steps = [
    () => page.getByRole('button', { name: /^Change the ambience of my modpack/ }).click(),
    async () => {
      await expect(page.getByRole('list', { name: 'Packs to link' }).getByRole('listitem')).toHaveText([
        /^AmbientSounds/,
        /8 biomes$/,
      ]);
      await expect(page.getByRole('dialog').getByLabel('Game version')).toHaveValue('1.21.1');
      await button(page, 'Create').click();
    },
    async () => {
      // By the loader's own tag, which the mod's jar never names.
      await expect(row(page, 'moors:yew_stand')).toContainText('birds');
      await expect(row(page, 'moors:ice_desert')).toContainText('It is snowy, but has the sound of warm biomes');
      await page.getByLabel('Filter the biomes').fill('#c:is_swamp');
    },
    () => page.getByLabel('Select all shown').click(),
    () => button(page, 'Sound like…').click(),
    () => page.getByRole('dialog').getByRole('combobox').fill('swamp'),
    () => page.keyboard.press('Enter'),
    async () => {
      await expect(banner(page)).toContainText(`Changed 5 biomes, and no other: ${IDS.join(', ')}.`);
      await button(page, 'Hear moors:sedge by night').click();
      await expect.poll(() => measureOutput(page, 200)).toBeCloseTo((0.8 * 0.3) / Math.SQRT2, 1);
    },
    () => banner(page).getByRole('button', { name: 'Compare' }).click(),
  ];
  expect(steps.length).toBeLessThanOrEqual(MOST_STEPS);
  for (const step of steps) await step();

  const rowsOf = (name: string) => page.getByRole('list', { name, exact: true }).getByRole('listitem');
  await expect(rowsOf('Biomes that differ')).toHaveText(IDS);
  await expect(rowsOf('Sounds')).toHaveText([/swamp\/frogs/]);
  await expect(page.getByText('No problems')).toBeVisible();
});

test('a pack on top of a jar takes suggestions, corrections and patterns of the linked biomes', async ({
  launch,
  tempFolder,
}) => {
  const mods = join(writePack(join(tempFolder, 'instance'), await instanceFiles()), 'minecraft/mods');
  const { app, page } = await launch({ pack: join(mods, 'Wild Wetlands-2.0.jar'), env: homeAt(tempFolder) });
  await button(page, 'New pack on top of this…').click();
  await expect(page.getByLabel('Name')).toHaveValue('instance-patch');
  await button(page, 'Create').click();

  await button(page, 'Suggest…').click();
  await page.getByRole('checkbox', { name: /^moors:slough like swamp/ }).uncheck();
  await button(page, /^Accept \d suggestions/).click();
  await expect(row(page, 'moors:mire')).toContainText('frogs');
  await expect(row(page, 'moors:slough')).toContainText('silent');
  await banner(page).getByRole('button', { name: 'Undo' }).click();
  await expect(row(page, 'moors:mire')).toContainText('silent');
  await expect(banner(page)).toBeHidden();

  await page.getByLabel('Select moors:ice_desert').click();
  await pick(page, 'Remove from region…', 'desert');
  await expect(banner(page)).toContainText('Changed 1 biome, and no other: moors:ice_desert.');
  await pick(page, 'Typical place of moors:mire: swamp', 'sculk');
  await expect(button(page, 'Typical place of moors:mire: sculk cave')).toBeVisible();

  const addPattern = async (pattern: string) => {
    await button(page, 'Add to Biomes').first().click();
    await page.getByRole('dialog').getByRole('combobox').fill(pattern);
    await page.keyboard.press('Enter');
  };
  await item(page, 'swamp').click();
  await addPattern('moors:mire');
  await expect(button(page, /^moors:mire matches 2 biomes/)).toBeVisible();
  await addPattern('moors:slouhg');
  await expect(
    page.getByText(/matches no biome of Wild Wetlands-2.0.jar. Did you mean "moors:slough"/).first(),
  ).toBeVisible();

  await runCommand(app, 'show-coverage');
  await page.getByRole('radio', { name: 'Heat map' }).click();
  await page.getByRole('gridcell').first().press('Control+End');
  await expect(page.getByRole('gridcell', { name: /^moors:yew_stand, 12:00: forest\/birds/ })).toBeAttached();

  await runCommand(app, 'base-packs');
  await button(page, 'Unlink Wild Wetlands-2.0.jar').click();
  await button(page, 'Done').click();
  await button(page, 'Link a modpack…').click();
  await answerDialog(app, mods);
  await button(page, 'Folder…').click();
  await button(page, 'Link').click();
  await expect(page.getByText('This pack is a patch for mods that are not linked.')).toBeHidden();
});
