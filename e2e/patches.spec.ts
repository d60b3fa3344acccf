import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  answerDialog,
  button,
  expect,
  item,
  pick,
  runCommand,
  starterPack,
  test,
  treeFilter,
  volumeBox,
  writePack,
} from './support/studio.ts';

const WOOD = 'assets/ambientsounds/basic/regions/wood.json';
const META = { 'pack.mcmeta': { pack: { pack_format: 34, description: 'Patch' } } };
const sound = (name) => ({ name, files: ['minecraft:ambient.cave'] });
const MOD = {
  'assets/ambientsounds/config.json': { engines: ['basic'] },
  'assets/ambientsounds/basic/engine.json': { name: 'basic', version: '3.2.0' },
  'assets/ambientsounds/basic/dimensions/surface.json': { 'biome-selector': { always: true } },
  'assets/ambientsounds/basic/regions/sea.json': { biomes: ['ocean'], sounds: [sound('waves')] },
  [WOOD]: { volume: 0.5, biomes: ['forest', 'lush hills'], regions: ['sea'], sounds: [sound('owl'), sound('wind')] },
};

async function link({ app, page }, base) {
  await button(page, /^Base packs/).click();
  await answerDialog(app, base);
  await button(page, 'Link a folder…').click();
  await button(page, 'Done').click();
}

test('edits to a base pack’s region are written as the smallest patch, and reverted', async ({
  launch,
  tempFolder,
}) => {
  const pack = writePack(join(tempFolder, 'patch'), META);
  const { app, page } = await launch({ pack });
  await link({ app, page }, writePack(join(tempFolder, 'mod'), MOD));
  const expectSaved = async (patch) => {
    await runCommand(app, 'save-all');
    const read = () => (existsSync(join(pack, WOOD)) ? JSON.parse(readFileSync(join(pack, WOOD), 'utf8')) : undefined);
    await expect.poll(read).toEqual(patch);
  };
  const row = (path) => page.locator(`[data-path="${path}"]`);

  await test.step('the first edit makes the patch, and Undo takes it away', async () => {
    await item(page, 'wood').click();
    await volumeBox(page).fill('0.8');
    await volumeBox(page).press('Enter');
    await expect(page.getByText('Your patch over mod.')).toBeVisible();
    await expect(volumeBox(page)).toBeFocused();
    await expectSaved({ stack: 'add', volume: 0.8 });
    await item(page, 'wood').click();
    await runCommand(app, 'undo');
    await expect(volumeBox(page)).toHaveValue('0.5');
    await expectSaved(undefined);
  });

  await test.step('the form shows the merged value, and marks what is mine', async () => {
    await pick(page, 'Add to Biomes', 'minecraft:grove');
    await expect(row('biomes')).toContainText('forest');
    await expect(row('biomes').locator('[data-mine]')).toContainText('grove');
    await item(page, 'wind').click();
    await row('sounds/1/volume').getByRole('textbox').fill('0.3');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Revert Volume')).toBeVisible();
    const wind = { ...sound('wind'), volume: 0.3 };
    await expectSaved({ stack: 'add', volume: 0.5, biomes: ['minecraft:grove'], sounds: [wind] });
  });

  await test.step('the outline filters to my changes', async () => {
    await button(page, 'Only my changes').click();
    await expect(page.getByRole('treeitem')).toHaveText([/Regions/, /wood/, /wind/, /Pack settings/]);
    await button(page, 'Revert Volume').click();
    await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText('wind');
    await expectSaved({ stack: 'add', volume: 0.5, biomes: ['minecraft:grove'] });
  });

  await test.step('a removed condition needs a whole copy, whose inherited warning is folded', async () => {
    await item(page, 'wood').click();
    await button(page, 'Remove sea').click();
    await expect(page.getByText('Your whole copy replaces')).toBeVisible();
    await runCommand(app, 'show-problems');
    const problems = page.getByRole('list', { name: 'Problems', exact: true });
    await expect(problems).not.toContainText('lush hills');
    await problems.getByRole('button', { name: /^1 inherited problem/ }).click();
    await expect(problems).toContainText('lush hills');
    await row('regions')
      .getByRole('button', { name: /^Revert/ })
      .click();
    await expectSaved({ stack: 'add', volume: 0.5, biomes: ['minecraft:grove'] });
    await button(page, 'Revert file').click();
    await expect(page.getByText('From mod.')).toBeVisible();
    await expectSaved(undefined);
  });
});

test('an engine that displaces the mod’s says so, and its fix joins the two', async ({ launch, tempFolder }) => {
  const pack = starterPack('ambientsounds6');
  const { app, page } = await launch({ pack });
  await link({ app, page }, writePack(join(tempFolder, 'mod'), MOD));
  await runCommand(app, 'show-problems');
  await page
    .getByRole('list', { name: 'Problems', exact: true })
    .getByRole('button', { name: 'Add my sounds to the mod’s engine' })
    .click();
  for (const name of ['wood', 'forest']) await expect(item(page, name)).toBeVisible();
  expect(existsSync(join(pack, 'assets/ambientsounds/config.json'))).toBe(false);
});

test('other formats are patched or overridden at the first edit', async ({ launch, tempFolder }) => {
  const pack = writePack(join(tempFolder, 'patch'), META);
  const { app, page } = await launch({ pack });
  const [rules, sounds] = ['assets/minecraft/esf/entity/cow/step.properties', 'assets/mod/sounds.json'];
  const bell = { sounds: ['mod:bell'] };
  const base = writePack(starterPack('esf'), { [sounds]: { bell, door: bell } });
  await link({ app, page }, base);
  const saved = (path) => (existsSync(join(pack, path)) ? readFileSync(join(pack, path), 'utf8') : '');
  const open = async (path) => {
    await runCommand(app, 'show-files');
    await treeFilter(page).fill(basename(path));
    await item(page, basename(path)).last().click();
  };

  await open(rules);
  await button(page, 'Add rule').click();
  await expect(page.getByText('What you change here')).toHaveCount(0);
  await runCommand(app, 'save-all');
  await expect.poll(() => saved(rules)).toMatch(/\.2\s*=/);

  await open(sounds);
  await button(page, 'Actions for bell').first().click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await runCommand(app, 'save-all');
  await expect.poll(() => JSON.parse(saved(sounds) || '{}')).toEqual({ bell: { sounds: [], replace: true } });

  const audio = readdirSync(base, { recursive: true }).find((path) => path.endsWith('.ogg'));
  await open(audio);
  await button(page, 'Override in this pack').click();
  await expect.poll(() => saved(audio)).toBe(readFileSync(join(base, audio), 'utf8'));
});
