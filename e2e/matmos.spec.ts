import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/lib/root.ts';
import {
  expect,
  measureOutput,
  runCli,
  runCommand,
  starterPack,
  test,
  treeFilter,
  writePack,
} from './support/studio.ts';

const DATABASE = 'assets/matmos/expansions/weather.json';
const audio = (name) => readFileSync(join(ROOT, 'packs/audio', name));

function toolsOf(page) {
  const item = (name) => page.getByRole('treeitem', { name, exact: true });
  const track = (soundId) => page.locator(`[data-track="matmos:${soundId}"]`);
  return {
    item,
    track,
    levelOf: async (soundId) => Number(await track(soundId).locator('[data-level]').getAttribute('data-level')),
    node: (name) => page.getByRole('group', { name: 'Logic graph' }).getByRole('button', { name, exact: true }),
    async act(itemName, action, name?) {
      await item(itemName).click({ button: 'right' });
      await page.getByRole('menuitem', { name: action }).click();
      if (name === undefined) return;
      await page.getByRole('dialog').getByRole('textbox').fill(name);
      await page.keyboard.press('Enter');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    },
    async pick(button, search) {
      await page.getByRole('region', { name: 'Form' }).getByRole('button', { name: button, exact: true }).click();
      await page.keyboard.type(search);
      await page.keyboard.press('Enter');
    },
    async expand(name) {
      await expect(item(name)).toBeVisible();
      if ((await item(name).getAttribute('aria-expanded')) === 'false') await item(name).click();
      await expect(item(name)).toHaveAttribute('aria-expanded', 'true');
    },
  };
}

test('a machine built through forms alone answers to its scenario', async ({ launch, tempFolder }) => {
  const pack = writePack(join(tempFolder, 'pack'), {
    'pack.mcmeta': { pack: { pack_format: 3, description: 'Test' } },
    'assets/matmos/mat_pack.json': {},
    'assets/matmos/expansions.json': { expansions: [] },
    'assets/minecraft/sounds/sky/shower2.ogg': audio('rain.ogg'),
    'assets/minecraft/sounds/sky/clap1.ogg': audio('thunder-1.ogg'),
  });
  const { page } = await launch({ pack });
  const { item, track, levelOf, node, act, pick, expand } = toolsOf(page);
  const form = page.getByRole('region', { name: 'Form' });
  const rain = page.getByRole('slider', { name: 'Rain', exact: true });

  await test.step('an expansion, and a condition as a sentence', async () => {
    await act('Expansions', 'Add expansion', 'Weather');
    await expand('Weather');
    await act('Conditions', 'Add condition', 'Pouring');
    await pick('Index', 'Rain strength');
    await expect(form.getByRole('combobox', { name: 'Operator' })).toHaveValue('GREATER');
    await form.getByRole('textbox', { name: 'Value' }).fill('500');
    await page.keyboard.press('Enter');
    await expect(form).toContainText('False now: it reads 0');
  });

  await test.step('a set, an event and a machine', async () => {
    await act('Sets', 'Add set', 'Downpour');
    await pick('Add to All of', 'Pouring');
    await act('Events', 'Add event', 'Clap');
    await pick('Add sound', 'clap');
    await expect(form.getByRole('button', { name: 'Play sky/clap1.ogg' })).toBeVisible();
    await act('Machines', 'Add machine', 'Shower');
    await pick('Add to Any of', 'Downpour');
    await form.getByRole('button', { name: 'Add stream' }).click();
    await pick('Sound', 'shower');
    await expect(form.getByRole('button', { name: 'Play sky/shower2.ogg' })).toBeVisible();
    await expect(form.getByRole('status')).toHaveText('Off in this scenario');
  });

  await test.step('rain switches it on, in the graph and in the speakers', async () => {
    await form.getByRole('button', { name: 'Show logic' }).click();
    await expect(node('machine Shower, off')).toBeVisible();
    await page.keyboard.press('F5');
    await rain.press('End');
    await expect(node('condition Pouring, on')).toBeVisible();
    await expect(node('machine Shower, on')).toBeVisible();
    await expect.poll(() => levelOf('weather/Shower')).toBeGreaterThan(0.005);
    await rain.press('Home');
    await expect(track('weather/Shower')).toHaveCount(0);
    await expect.poll(() => measureOutput(page)).toBeLessThan(0.0005);
  });

  await test.step('a timer is heard beside the stream, and the expansion’s slider silences both', async () => {
    await form.getByRole('button', { name: 'Add timer' }).click();
    await pick('Event', 'Clap');
    await expect(node('event Clap')).toBeVisible();
    await rain.press('End');
    await expect(track('weather/Shower')).toContainText('clap1');
    await page.getByRole('button', { name: 'Expansion volumes' }).click();
    await page.getByRole('slider', { name: 'Volume of Weather' }).press('Home');
    await expect.poll(() => measureOutput(page)).toBeLessThan(0.0005);
  });

  await test.step('a node opens its entry, and the saved pack is one that the mod can play', async () => {
    await node('set Downpour, on').click();
    await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText('Downpour');
    await page.keyboard.press('ControlOrMeta+Shift+S');
    await expect(page.getByRole('button', { name: 'Saved', exact: true })).toBeVisible();
    const read = (path) => JSON.parse(readFileSync(join(pack, path), 'utf8'));
    expect(read('assets/minecraft/sounds.json')).toEqual({
      'sky.clap': { sounds: ['sky/clap1'] },
      'sky.shower': { sounds: [{ name: 'sky/shower2', stream: true }] },
    });
    expect(read(DATABASE).condition).toEqual({
      Pouring: { sheet: 'w_general', index: 'rain_force1k', symbol: 'GREATER', value: '500' },
    });
    expect(JSON.parse(runCli('check', pack, '--json').stdout).problems).toEqual([]);
    await expect(item('Weather')).toBeVisible();
  });
});

test('the starter answers to moments, and its databases merge and part again', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('matmos') });
  const { item, track, levelOf, act } = toolsOf(page);

  await page.getByRole('button', { name: 'MAtmos moments' }).click();
  await page.getByRole('button', { name: 'Experience level +1' }).click();
  await expect(track('starter.actions/Level up')).toContainText('chime');
  await page.getByRole('button', { name: 'Place gold_block' }).click();
  await expect(track('starter.actions/Gold rings')).toContainText('bell');
  await page.getByRole('button', { name: 'Cave', exact: true }).click();
  await expect.poll(() => levelOf('starter.nature/Cave')).toBeGreaterThan(0.001);

  await act('Actions', 'Merge into Nature');
  await expect(page.getByRole('dialog')).toContainText('actions.json');
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
  await expect(item('Actions')).toHaveCount(0);
  await page.getByRole('button', { name: 'Experience level +1' }).click();
  await expect(track('starter.nature/Level up')).toContainText('chime');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(item('Actions')).toBeVisible();
  await expect(page.getByText('No problems')).toBeVisible();
});

test('a set is followed from a machine, renamed with its uses, and unused entries are removed', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('matmos') });
  const { item, act, expand } = toolsOf(page);
  const form = page.getByRole('region', { name: 'Form' });
  const place = page.getByRole('navigation', { name: 'Place in the file' });
  const run = async (command) => {
    await page.keyboard.press('ControlOrMeta+Shift+P');
    await page.keyboard.type(command);
    await page.keyboard.press('Enter');
  };
  await expand('Actions');
  await expand('Machines');
  await expand('Sets');

  await item('New level').click();
  await act('New level', 'Rename everywhere', 'Wiser');
  await expect(place).toContainText('Wiser');
  await item('Level up').click();
  await form.getByRole('button', { name: 'Wiser', exact: true }).focus();
  await run('go to def');
  await expect(place).toContainText('Wiser');

  await item('Level up').click();
  await form.getByRole('button', { name: 'Remove Wiser' }).click();
  await act('Actions', 'Remove unused entries');
  await expect(page.getByRole('dialog')).toContainText('Level rose');
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
  await expect(item('Wiser')).toHaveCount(0);
  await run('undo');
  await act('Wiser', 'Find uses');
  await expect(page.getByText(/uses? of the set Wiser/)).toBeVisible();
});

test('three formats in one pack play together', async ({ launch }) => {
  const pack = starterPack('matmos');
  for (const template of ['ambientsounds6', 'esf'])
    cpSync(join(starterPack(template), 'assets'), join(pack, 'assets'), { recursive: true, force: false });
  const { page } = await launch({ pack });
  const loudestOf = (formatId) =>
    page
      .locator(`[data-track^="${formatId}:"] [data-level]`)
      .evaluateAll((meters) => Math.max(0, ...meters.map((meter) => Number(meter.getAttribute('data-level')))));
  // No release of the game has all three mods.
  await expect(page.getByRole('list', { name: 'Problems' }).getByRole('listitem')).toHaveText([
    /AmbientSounds 6 does not exist for Minecraft 1\.12\.2/,
    /Entity Sound Features does not exist for Minecraft 1\.12\.2/,
  ]);
  await page.getByRole('switch', { name: 'Baby reading' }).click();
  await page.keyboard.press('F5');
  const quietest = async () => Math.min(...(await Promise.all(['ambientsounds', 'matmos', 'esf'].map(loudestOf))));
  await expect.poll(quietest, { intervals: [100] }).toBeGreaterThan(0.0005);
});

test('a previewed change is shown again, and not applied, if its file changed meanwhile', async ({ launch }) => {
  const pack = starterPack('matmos');
  const path = join(pack, 'assets/matmos/expansions/nature.json');
  const { app, page } = await launch({ pack });
  const { item, act } = toolsOf(page);
  const dialog = page.getByRole('dialog');
  await item('Nature').click();
  await act('Actions', 'Merge into Nature');
  await expect(dialog.getByTestId('diff-view')).toBeVisible();

  writeFileSync(path, readFileSync(path, 'utf8').replace('"Breeze"', '"A much gentler breeze"'));
  await expect(page.locator('[data-editor]')).toContainText('A much gentler breeze');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(dialog).toContainText('The pack has changed');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(item('Actions')).toHaveCount(0);
  await runCommand(app, 'save-all');
  await expect
    .poll(() => Object.keys(JSON.parse(readFileSync(path, 'utf8')).machine))
    .toEqual(expect.arrayContaining(['A much gentler breeze', 'Level up']));
});

test('a list of biome numbers names them, and takes a biome by its name', async ({ launch }) => {
  const pack = starterPack('matmos');
  const { app, page } = await launch({ pack });
  const { item, pick } = toolsOf(page);
  await treeFilter(page).fill('Swamps and rivers');
  await item('Swamps and rivers').click();
  const entries = page.getByRole('region', { name: 'Form' });
  await expect(entries).toContainText('6 Swampland');
  await pick('Add to Entries', 'roofed');
  await expect(entries).toContainText('29 Roofed Forest');
  await runCommand(app, 'save-all');
  const saved = () => JSON.parse(readFileSync(join(pack, 'assets/matmos/expansions/nature.json'), 'utf8'));
  await expect.poll(() => saved().list['Swamps and rivers'].entries).toEqual(['6', '7', '29']);
});
