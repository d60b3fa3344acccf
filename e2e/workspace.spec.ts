import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerDialog, expect, item, runCli, setVolume, starterPack, test, writePack } from './support/studio.ts';

const REGIONS = 'assets/ambientsounds/starter/regions';

const problems = (page) => page.getByRole('list', { name: 'Problems', exact: true }).getByRole('listitem');

async function choose(page, name, action) {
  await item(page, name).click({ button: 'right' });
  await page.getByRole('menuitem', { name: action }).click();
}

function zipOf(pack, folder) {
  const path = join(folder, 'mod.jar');
  expect(runCli('export', pack, '-o', path).status).toBe(0);
  return path;
}

test('items are added, duplicated and deleted, and each step can be undone', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { page } = await launch({ pack });
  const pathOf = (name) => join(pack, REGIONS, `${name}.json`);

  await choose(page, 'Regions', /^Add region/);
  await page.getByRole('textbox', { name: 'Name' }).fill('Big Swamp');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('lowercase letters');
  await page.getByRole('textbox', { name: 'Name' }).fill('bog');
  await page.keyboard.press('Enter');
  await expect(item(page, 'bog')).toHaveAttribute('aria-selected', 'true');

  await choose(page, 'cave', /^Duplicate/);
  await page.getByRole('button', { name: 'Duplicate region' }).click();
  await expect(item(page, 'cave_copy')).toBeVisible();
  expect(readFileSync(pathOf('cave_copy'))).toEqual(readFileSync(pathOf('cave')));

  await setVolume(page, 'cave_copy', 0.25);
  await choose(page, 'cave_copy', /^Delete/);
  await expect(item(page, 'cave_copy')).toHaveCount(0);
  expect(existsSync(pathOf('cave_copy'))).toBe(false);

  await page.getByRole('button', { name: 'Undo: Delete region' }).click();
  await item(page, 'cave_copy').click();
  await expect(page.locator('[data-path="volume"]').getByRole('textbox')).toHaveValue('0.25');
  for (const title of [/^Undo: .*volume/i, 'Undo: Duplicate region', 'Undo: Add region']) {
    await page.getByRole('button', { name: title }).click();
  }
  await expect(item(page, 'bog')).toHaveCount(0);
  expect([pathOf('bog'), pathOf('cave_copy')].filter(existsSync)).toEqual([]);
});

test('a patch pack gets one note until its base is linked, and can then override it', async ({
  launch,
  tempFolder,
}) => {
  const jar = zipOf(starterPack('ambientsounds6'), tempFolder);
  const pack = writePack(join(tempFolder, 'patch'), {
    'pack.mcmeta': { pack: { pack_format: 34, description: 'Patch' } },
    [`${REGIONS}/glade.json`]: {
      features: ['trees'],
      regions: ['forest'],
      sounds: [{ name: 'owl', files: ['starter:night.owl'], category: 'birds' }],
    },
  });
  const { app, page } = await launch({ pack });
  await expect(problems(page)).toHaveCount(1);

  await page.getByRole('button', { name: 'Base packs' }).click();
  await answerDialog(app, jar);
  await page.getByRole('button', { name: 'Link a jar or zip…' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByText('No problems')).toBeVisible();
  await expect(item(page, 'cave')).not.toHaveAttribute('data-mine');

  await item(page, 'cave').click();
  await page.getByRole('radio', { name: 'Code' }).click();
  await page.getByRole('button', { name: 'Override in this pack' }).click();
  await expect(item(page, 'cave')).toHaveAttribute('data-mine');
  expect(readFileSync(join(pack, REGIONS, 'cave.json'), 'utf8')).toContain('rumble');
});

test('an archive is read-only until it is copied to a folder', async ({ launch, tempFolder }) => {
  const { app, page } = await launch({ pack: zipOf(starterPack('ambientsounds6'), tempFolder) });
  await item(page, 'cave').click();
  await expect(page.locator('[data-path="volume"]').getByRole('textbox')).not.toBeEditable();

  const target = join(tempFolder, 'copy');
  mkdirSync(target);
  await answerDialog(app, target);
  await page.getByRole('button', { name: 'Copy to a folder to edit…' }).click();
  await expect(page.getByText('open read-only')).toHaveCount(0);
  await setVolume(page, 'cave', 0.5);
  await expect(page.getByRole('button', { name: 'Save 1 file' })).toBeEnabled();
});

test('a problem leads to its field, blocks the export, and is fixed by its fix', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const path = join(pack, REGIONS, 'cave.json');
  const good = readFileSync(path, 'utf8');
  writeFileSync(path, good.replace(/\n}\s*$/, ',\n}\n'));
  const { page } = await launch({ pack });
  await expect(problems(page).first()).toContainText('cave.json');

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Export…' })).toBeDisabled();
  await page.getByRole('dialog').getByRole('button', { name: 'Show' }).click();
  await problems(page).first().getByRole('button').last().click();
  await page.getByRole('button', { name: 'Save 1 file' }).click();
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(good);

  writeFileSync(path, good.replace('"rock"', '"rokc"'));
  await problems(page).filter({ hasText: 'rokc' }).getByRole('button').first().click();
  await expect(page.locator('[data-path="features"]')).toContainText('rokc');
});

test('a file changed on disk under unsaved edits is never overwritten unasked', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const path = join(pack, REGIONS, 'cave.json');
  const onDisk = () => readFileSync(path, 'utf8');
  const theirs = onDisk().replace('rumble"', 'growl"');
  const { page } = await launch({ pack });

  await setVolume(page, 'cave', 0.125);
  writeFileSync(path, theirs);
  await expect(page.getByText('Another program changed this file')).toBeVisible();
  await page.getByRole('button', { name: 'Save 1 file' }).click();
  await expect(page.getByRole('alert')).toContainText('Not saved');
  expect(onDisk()).toBe(theirs);

  await page.getByRole('button', { name: 'Show differences' }).click();
  await expect(page.getByRole('dialog')).toContainText('growl');
  await page.getByRole('dialog').getByRole('button', { name: 'Take theirs' }).click();
  await expect(item(page, 'growl')).toBeVisible();

  await page.getByRole('button', { name: 'Undo: Take theirs' }).click();
  await expect(item(page, 'rumble')).toBeVisible();
  rmSync(path);
  await expect(page.getByText('Another program deleted this file')).toBeVisible();
  await page.getByRole('button', { name: 'Keep mine' }).click();
  await expect.poll(() => existsSync(path) && onDisk()).toContain('0.125');
});

test('the welcome page reopens a recent pack as it was left, unsaved edits included', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  await setVolume(page, 'cave', 0.375);
  await page.getByRole('button', { name: 'ambientsounds6', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Close pack' }).click();
  await page.getByRole('button', { name: /^ambientsounds6 / }).click();
  await expect(page.getByText('Brought back your unsaved edits to 1 file.')).toBeVisible();
  await expect(page.locator('[data-path="volume"]').getByRole('textbox')).toHaveValue('0.375');
  await expect(page.getByRole('button', { name: 'Save 1 file' })).toBeEnabled();
});

test('the outline works from the keyboard', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  await page.getByRole('searchbox', { name: 'Filter the outline' }).fill('woodpecker');
  await page.getByRole('tree').focus();
  for (const key of ['Home', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText('woodpecker');
});
