import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { installFiles } from '../main/testing/game-install.ts';
import {
  answerDialog,
  button,
  drop,
  expect,
  item,
  measureOutput,
  runCommand,
  test,
  writePack,
} from './support/studio.ts';

const metaOf = (pack) => JSON.parse(readFileSync(join(pack, 'pack.mcmeta'), 'utf8')).pack;

test('a new pack is empty, links the installed game, and has one game version', async ({ launch, tempFolder }) => {
  const sounds = { 'minecraft/sounds.json': { 'entity.cow.ambient': { sounds: [] } } };
  writePack(join(tempFolder, process.platform === 'darwin' ? 'Library/Application Support/minecraft' : '.minecraft'), {
    ...installFiles(sounds),
    ...installFiles(sounds, { indexId: '5', version: '1.20.1' }),
  });
  const { app, page } = await launch({ env: { HOME: tempFolder, USERPROFILE: tempFolder, APPDATA: tempFolder } });
  const pack = join(tempFolder, 'Мой пак');
  const version = page.getByRole('combobox', { name: 'Game version' });
  const expectLinked = async (name) => {
    await button(page, '1 base pack').click();
    await expect(page.getByRole('dialog').getByRole('listitem').last()).toContainText(name);
    await button(page, 'Done').click();
  };

  await test.step('the dialog offers the newest game that is installed', async () => {
    await page.getByRole('button', { name: /^Replace the game's sounds/ }).click();
    await expect(version).toHaveValue('1.21.1');
    await answerDialog(app, tempFolder);
    await button(page, 'Change…').click();
    await expect(page.getByRole('dialog')).toContainText(tempFolder);
    await page.getByRole('textbox', { name: 'Name' }).fill('Мой пак');
    await button(page, 'Create').click();
    await expectLinked('Minecraft 1.21.1');
    expect(readdirSync(pack)).toEqual(['pack.mcmeta']);
    expect(metaOf(pack)).toEqual({ pack_format: 34, description: 'Мой пак' });
  });

  await test.step('the window has only what a plain pack can use', async () => {
    await expect(page.getByText('No problems')).toBeVisible();
    await expect(button(page, 'Show the bottom panel')).toBeVisible();
    await expect(page.getByRole('region', { name: 'Bottom panel' }).getByRole('tab')).toHaveText(['Problems']);
    await expect(page.getByRole('region', { name: 'Scenario' })).toBeHidden();
  });

  await test.step('the game version changes pack.mcmeta and the linked game, and can be undone', async () => {
    await version.selectOption('1.20.1');
    await button(page, 'Save 1 file').click();
    await expect.poll(() => metaOf(pack).pack_format).toBe(15);
    await expectLinked('Minecraft 1.20.1');
    await button(page, 'Undo: Make the pack for Minecraft 1.20.1').click();
    await expect(version).toHaveValue('1.21.1');
  });

  await test.step('the namespace is the name in Latin letters', async () => {
    await runCommand(app, 'import-audio');
    await expect(page.getByRole('textbox', { name: 'Namespace' })).toHaveValue('moy_pak');
  });
});

test('an empty folder becomes ambience that plays the first recording', async ({ launch, tempFolder }) => {
  const pack = join(tempFolder, 'woods');
  mkdirSync(pack);
  const { page } = await launch({ pack });
  await button(page, 'Make it a pack…').click();
  await page.getByRole('combobox', { name: 'Start with' }).selectOption('Make ambience from scratch');
  await page.getByRole('dialog').getByRole('combobox', { name: 'Game version' }).selectOption('1.20.1');
  await button(page, 'Create').click();
  await drop(page, item(page, 'forest'), { 'leaves.wav': await wavOf(sine({ seconds: 30, sampleRateHz: 8000 })) });
  await button(page, 'Import').click();
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.01);
  await expect(page.getByText('No problems')).toBeVisible();
  expect(metaOf(pack)).toEqual({ pack_format: 15, description: 'woods' });
});
