import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { CAVE, DELETED, localStorageOf, writeDataFolder } from './support/first-release.ts';
import { button, expect, item, runCommand, starterPack, test, untilStored, volumeBox } from './support/studio.ts';

async function expectWindowAsLeft(page: Page) {
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(page.getByRole('list', { name: 'Open tabs' }).getByRole('listitem')).toHaveText([/cave\.json/, /Scene/]);
  await button(page, 'Show the explorer').click();
  for (const name of ['Files', 'Timeline']) await expect(page.getByRole('tab', { name, selected: true })).toBeVisible();
  await expect(page.getByRole('separator', { name: 'Resize the explorer' })).toHaveAttribute('aria-valuenow', '25');
  await expect(page.getByRole('combobox', { name: 'Game version' })).toContainText('1.20');
  await expect(page.getByRole('slider', { name: 'Rain' })).toHaveAttribute('aria-valuenow', '0.5');
  await expect(page.getByRole('table', { name: 'Blocks' })).toContainText('calcite');
  await expect(page.getByRole('group', { name: 'Lanes' })).toContainText('My shower');
  await expect(button(page, /^Keyframe at/)).toHaveCount(3);
  await expect(button(page, 'Save 1 file')).toBeEnabled();
}

test('a profile of version 0.1.0 opens whole, and again once it has been migrated', async ({ launch, tempFolder }) => {
  const [pack, base, gameCopy] = [starterPack('ambientsounds6'), starterPack('java'), join(tempFolder, 'copy')];
  const { userData, ...empty } = await launch();
  await empty.page.evaluate((stored) => {
    for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, JSON.stringify(value));
  }, localStorageOf(pack));
  await empty.app.close();
  writeDataFolder({ userData, pack, base, gameCopy });

  const first = await launch({ pack, userData, keepsSize: true });
  await expectWindowAsLeft(first.page);
  expect(await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize()[0])).toBe(1300);
  await first.page.evaluate(untilStored);
  await first.app.close();

  const { app, page } = await launch({ pack, userData, keepsSize: true });
  await expectWindowAsLeft(page);
  const dialog = page.getByRole('dialog');

  await test.step('the unsaved edit is saved, and replaces what that version sent to the game', async () => {
    await button(page, /^cave\.json/).click();
    await expect(volumeBox(page)).toHaveValue('0.125');
    await expect(page.locator('.monaco-editor .view-lines')).toBeVisible();
    await button(page, 'Save 1 file').click();
    await expect.poll(() => readFileSync(join(gameCopy, CAVE), 'utf8')).toContain('0.125');
  });

  await test.step('its earliest save is restored', async () => {
    await runCommand(app, 'local-history');
    const versions = dialog.getByRole('radiogroup', { name: 'Saved versions' }).getByRole('radio');
    await expect(versions).toHaveCount(3);
    await versions.last().check();
    await button(page, 'Restore this version').click();
    await expect(volumeBox(page)).toHaveValue('0.375');
  });

  await test.step('its copy of a deleted file stays beside a new one', async () => {
    await item(page, 'pack.png').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect.poll(() => readdirSync(join(userData, 'deleted'))).toHaveLength(2);
    expect(readFileSync(join(userData, DELETED), 'utf8')).toBe('Record the owl again');
  });

  await test.step('the base pack is linked, and listed as recent', async () => {
    await runCommand(app, 'base-packs');
    await expect(dialog.getByRole('listitem')).toHaveText([/^ambientsounds6/, /^java/]);
    await button(page, 'Done').click();
    await runCommand(app, 'close-pack');
    await expect(page.getByText(base)).toBeVisible();
  });
});
