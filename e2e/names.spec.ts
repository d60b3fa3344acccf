import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tagsOf } from '#shared/audio/ogg-tags.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { drop, expect, runCli, runCommand, test, writePack } from './support/studio.ts';

const MCMETA = { 'pack.mcmeta': { pack: { pack_format: 34, description: 'Test' } } };
const row = (page, name) => page.getByRole('treeitem', { name, exact: true });

test('a file that is named in another script is transliterated, and keeps its name as its title', async ({
  launch,
  tempFolder,
}) => {
  const pack = writePack(join(tempFolder, 'mine'), MCMETA);
  const titleIn = (name) => tagsOf(fileFromBytes('', readFileSync(join(pack, `assets/mine/sounds/${name}.ogg`)))).title;
  writePack(tempFolder, { 'ふくろう.ogg': await oggTone() });
  runCli('import-audio', join(tempFolder, 'ふくろう.ogg'), '--into', pack, '--namespace', 'mine');
  expect(titleIn('fukurou')).toBe('ふくろう');

  const { page } = await launch({ pack });
  await row(page, 'Sound events').waitFor();
  await drop(page, page.getByRole('banner'), { 'Дождь.ogg': await oggTone() });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText('Imported mine:dozhd.')).toBeVisible();
  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByRole('searchbox', { name: 'Filter the files' }).fill('dozhd');
  await row(page, 'dozhd.ogg').click();
  await expect(page.getByRole('definition').first()).toHaveText('Дождь');
});

test('numbered takes that are dropped on two MAtmos events stay apart', async ({ launch, tempFolder }) => {
  const database = 'assets/matmos/main.json';
  const pack = writePack(tempFolder, {
    'pack.mcmeta': { pack: { pack_format: 3, description: 'Test' } },
    'assets/matmos/mat_pack.json': {},
    'assets/matmos/expansions.json': {
      expansions: [{ uniquename: 'main', friendlyname: 'Main', pointer: 'main.json' }],
    },
    [database]: { event: { Near: { path: [] }, Far: { path: [] } } },
  });
  const { page } = await launch({ pack });
  for (const [index, event] of ['Near', 'Far'].entries()) {
    await page.getByRole('searchbox', { name: 'Filter the outline' }).fill(event);
    await drop(page, row(page, event), { [`Owl Hoot ${index + 1}.ogg`]: await oggTone() });
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByText(new RegExp(`^Imported .* into ${event}`))).toBeVisible();
  }
  await expect
    .poll(() => JSON.parse(readFileSync(join(pack, database), 'utf8')).event)
    .toEqual({ Near: { path: ['owl_hoot_1.ogg'] }, Far: { path: ['owl_hoot_2_b.ogg'] } });
  expect(runCli('check', pack).stdout).toContain('0 errors');
});

test('an event that is duplicated on its card has a caption of its own', async ({ launch, tempFolder }) => {
  const language = 'assets/mine/lang/en_us.json';
  const pack = writePack(tempFolder, {
    ...MCMETA,
    'assets/mine/sounds.json': { owl: { subtitle: 'subtitles.owl', sounds: [] } },
    [language]: { 'subtitles.owl': 'Owl' },
  });
  const { app, page } = await launch({ pack });
  await row(page, 'Sound events').waitFor();
  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByRole('searchbox', { name: 'Filter the files' }).fill('sounds.json');
  await row(page, 'sounds.json').click();
  await page.getByRole('region', { name: 'Form' }).getByLabel('Actions for owl', { exact: true }).click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  const caption = page.locator('[data-path^="owl_2"]').getByRole('textbox', { name: 'Subtitle in English' });
  await expect(caption).toHaveValue('Owl');
  await caption.fill('Crow');
  await caption.press('Enter');
  await expect(page.getByRole('button', { name: 'Undo: Change subtitle' })).toBeVisible();
  await runCommand(app, 'save-all');
  await expect
    .poll(() => JSON.parse(readFileSync(join(pack, language), 'utf8')))
    .toEqual({ 'subtitles.owl': 'Owl', 'subtitles.owl_2': 'Crow' });
});

test('a name with a space stays whole, and soundRule follows a reordered rule', async ({ launch, tempFolder }) => {
  const folder = 'assets/minecraft/esf/entity/pig/';
  const pack = writePack(tempFolder, {
    ...MCMETA,
    [`${folder}ambient.properties`]: 'sounds.1=2\nname.1=Bob\nsounds.2=1\n',
    [`${folder}hurt.properties`]: 'sounds.1=2\nsoundRule.1=1\n',
    [`${folder}ambient2.ogg`]: await oggTone(),
    [`${folder}hurt2.ogg`]: await oggTone(),
  });
  const textOf = (name) => readFileSync(join(pack, `${folder}${name}.properties`), 'utf8');
  const { app, page } = await launch({ pack });
  await row(page, 'entity.pig.ambient').click();
  await page.getByRole('button', { name: 'Add to Name' }).click();
  await page.getByRole('dialog').getByRole('combobox').fill('Mr Pig');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Mr Pig', exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Try Rule 1 later' }).click();
  await expect(page.getByText('Last sound rule in hurt.properties')).toBeVisible();
  await runCommand(app, 'save-all');
  await expect.poll(() => textOf('ambient')).toContain('name.2=regex:Bob|Mr Pig');
  await expect.poll(() => textOf('hurt')).toContain('soundRule.1=2');
});
