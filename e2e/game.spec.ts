import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { zipOf } from '#main/testing/folders.ts';
import { installFiles } from '#main/testing/game-install.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { expect, measureOutput, pick, runCli, setVolume, starterPack, test, writePack } from './support/studio.ts';

/** Makes the folder the user's home, on any system. */
const homeAt = (folder) => ({ HOME: folder, USERPROFILE: folder, APPDATA: folder });
const GAME = process.platform === 'darwin' ? 'Library/Application Support/minecraft' : '.minecraft';

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('[role=dialog]').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

test("the installed game's events are checked, offered and heard", async ({ launch, tempFolder }) => {
  const tone = (amplitude) => oggTone({ seconds: 120, sampleRate: 8000, channels: 2, amplitude });
  const game = writePack(join(tempFolder, GAME), {
    ...installFiles({
      'minecraft/sounds.json': { 'entity.cow.ambient': { sounds: ['mob/cow/say1'] } },
      'minecraft/sounds/mob/cow/say1.ogg': await tone(0.4),
    }),
    'mods/birds-1.0.jar': zipOf({
      'assets/birds/sounds.json': { song: { sounds: ['birds:song'] } },
      'assets/birds/sounds/song.ogg': await tone(0.1),
    }),
    'mods/maps-2.0.jar': zipOf({}),
  });
  const event = (name) => ({ sounds: [{ name, type: 'event' }] });
  const pack = writePack(join(tempFolder, 'farm'), {
    'pack.mcmeta': { pack: { pack_format: 15, description: 'Farm' } },
    'assets/farm/sounds.json': {
      barn: event('entity.cow.ambient'),
      hedge: event('birds:song'),
      typo: { sounds: ['mob/cow/sya1'] },
    },
  });
  const { page } = await launch({ pack, env: homeAt(tempFolder) });
  const hear = async (name) => {
    await page.getByRole('searchbox', { name: 'Filter the outline' }).fill(name);
    await page.getByRole('treeitem', { name, exact: true }).click();
    await page
      .getByRole('group', { name: `Hear farm:${name}` })
      .getByRole('button', { name: 'Play' })
      .click();
  };

  await test.step('linking the game and a mod settles what could not be known', async () => {
    await expect(page.getByText('Neither the game nor a linked pack defines')).toHaveCount(1);
    await page.getByRole('button', { name: 'Base packs' }).click();
    await pick(page, 'Link a mod…', 'birds');
    await pick(page, "Link the game's sounds…", '1.21');
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^farm/, /^birds/, /^Minecraft 1\.21\.1/]);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Use Minecraft 1.21.1' }).click();
    await expect(page.getByText('Your pack is checked and exported for')).toHaveCount(0);
    await page.getByRole('button', { name: 'Done' }).click();
    await expect(page.getByRole('combobox', { name: 'Game version' })).toContainText('1.21.1');
    await expect(page.getByText('Neither the game nor a linked pack defines')).toHaveCount(0);
    await expect(page.getByText('Did you mean "mob/cow/say1"?')).toBeVisible();
    expect(runCli('check', pack).status).toBe(0);
    expect(runCli('check', pack, '--base', join(game, 'assets/indexes/17.json')).status).toBe(1);
  });

  await test.step('each plays at the level of its own file', async () => {
    await hear('barn');
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.1);
    const cow = await measureOutput(page);
    await hear('hedge');
    await expect.poll(async () => (await measureOutput(page)) / cow).toBeCloseTo(0.25, 1);
  });

  await test.step("the game's files are offered in the form", async () => {
    await page.getByRole('region', { name: 'Form' }).getByRole('button', { name: 'Add sound' }).click();
    await expect(page.getByRole('option', { name: 'minecraft:mob/cow/say1' })).toBeVisible();
  });
});

test('each save is sent to the game, but not over a file that was changed there', async ({ launch, tempFolder }) => {
  const cave = 'assets/ambientsounds/starter/regions/cave.json';
  const game = writePack(join(tempFolder, GAME), { 'resourcepacks/other.zip': zipOf({}) });
  const copy = join(game, 'resourcepacks/ambientsounds6');
  const sent = () => readFileSync(join(copy, cave), 'utf8');
  const { page } = await launch({ pack: starterPack('ambientsounds6'), env: homeAt(tempFolder) });
  const save = async (volume) => {
    await setVolume(page, 'cave', volume);
    await page.getByRole('button', { name: 'Save 1 file' }).click();
  };

  await pick(page, 'Send to game', 'Launcher');
  await expect(page.getByText('The copy is up to date')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Done' }).click();
  expect(runCli('check', copy).status).toBe(0);
  await save(0.125);
  await expect.poll(sent).toContain('0.125');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Sent to game' })).toBeVisible();

  writePack(copy, { [cave]: 'Tuned by hand' });
  await save(0.375);
  await page.getByRole('button', { name: 'Partly sent' }).click();
  await expect(page.getByRole('list', { name: 'Files left alone' })).toHaveText(cave);
  expect(sent()).toBe('Tuned by hand');
  await page.getByRole('button', { name: 'Stop sending' }).click();
  await expect(page.getByRole('button', { name: 'Choose a folder…' })).toBeVisible();
});
