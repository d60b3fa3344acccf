import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import {
  answerDialog,
  expect,
  measureOutput,
  runCli,
  starterPack,
  test,
  treeFilter,
  writePack,
} from './support/studio.ts';

const formOf = (page: Page) => page.getByRole('region', { name: 'Form' });
const jsonAt = (pack: string, path: string) => JSON.parse(readFileSync(join(pack, path), 'utf8'));

async function open(page: Page, name: string) {
  await treeFilter(page).fill(name);
  await page.getByRole('treeitem', { name, exact: true }).click();
}

async function enter(box: Locator, text: string) {
  await box.fill(text);
  await box.press('Enter');
}

async function saveAll(page: Page) {
  await page.getByRole('button', { name: /^Save \d+ file/ }).click();
  await expect(page.getByRole('button', { name: 'Saved' })).toBeVisible();
}

test('a Java event shows its merged odds, fades if it is mono, and takes captions', async ({ launch, tempFolder }) => {
  const pack = writePack(join(tempFolder, 'inn'), {
    'pack.mcmeta': { pack: { pack_format: 34, description: 'The inn' } },
    'assets/inn/sounds.json': { hum: { sounds: ['inn:hum'] }, wide: { sounds: ['inn:wide'] } },
    'assets/inn/sounds/hum.ogg': await oggTone({ seconds: 120, sampleRate: 8000 }),
    'assets/inn/sounds/wide.ogg': await oggTone({ seconds: 120, sampleRate: 8000, channels: 2 }),
  });
  const { page, app } = await launch({ pack });
  const form = formOf(page);
  const distance = form.getByRole('slider', { name: 'Distance' });
  const level = form.getByRole('status', { name: 'Level' });
  const fullRms = 0.5 / Math.SQRT2;

  await test.step('a mono file fades in a straight line while it plays', async () => {
    await expect(page.getByRole('region', { name: 'Scenario' })).toBeHidden();
    await open(page, 'hum');
    await form.getByRole('group', { name: 'Hear inn:hum' }).getByRole('button', { name: 'Play' }).click();
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(fullRms / 4);
    const near = await measureOutput(page);
    await expect(distance).toBeHidden();
    await form.getByRole('button', { name: 'From a distance' }).click();
    await distance.press('PageUp');
    await expect(level).toContainText('69%');
    await expect.poll(async () => (await measureOutput(page)) / near).toBeCloseTo(1 - 5 / 16, 1);
    await distance.press('End');
    await expect(level).toHaveText('Silent here');
    await expect.poll(() => measureOutput(page)).toBeLessThan(1e-4);
  });

  await test.step('a stereo file is heard from the same spot', async () => {
    await open(page, 'wide');
    await expect(form).toContainText('wide.ogg is stereo');
    await form.getByRole('group', { name: 'Hear inn:wide' }).getByRole('button', { name: 'Play' }).click();
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(fullRms / 4);
  });

  await test.step('a base pack shares the odds', async () => {
    const base = { 'assets/inn/sounds.json': { wide: { sounds: [{ name: 'inn:hum', weight: 3 }] } } };
    await answerDialog(app, writePack(join(tempFolder, 'mod'), base));
    await page.getByRole('button', { name: 'Base packs' }).click();
    await page.getByRole('button', { name: 'Link a folder…' }).click();
    await page.getByRole('button', { name: 'Done' }).click();
    const rows = form.getByRole('group', { name: 'What the game picks from' }).getByRole('listitem');
    await expect(rows).toHaveText([/hum\.ogg.*mod.*75%/, /wide\.ogg.*your pack.*25%/]);
  });

  await test.step('a caption makes its key and its language file', async () => {
    await open(page, 'hum');
    await enter(form.getByRole('textbox', { name: 'Subtitle in English' }), 'Kettle hums');
    await form.getByRole('button', { name: 'Show the key' }).click();
    await expect(form.getByRole('textbox', { name: 'Subtitle key' })).toHaveValue('subtitles.inn.hum');
    await expect(form.getByRole('textbox', { name: 'Subtitle in English' })).toHaveValue('Kettle hums');
    expect(jsonAt(pack, 'assets/inn/lang/en_us.json')).toEqual({ 'subtitles.inn.hum': 'Kettle hums' });
  });

  await test.step('the pack gets a release and a square icon', async () => {
    await open(page, 'Pack settings');
    await page.getByRole('combobox', { name: 'Game version' }).selectOption('1.20.1');
    await expect(form.getByRole('status', { name: 'Pack format' })).toContainText('15');
    const buffer = await page.screenshot({ type: 'jpeg' });
    await form.locator('input[type=file]').setInputFiles({ name: 'photo.jpg', mimeType: 'image/jpeg', buffer });
    await expect(form.getByRole('img', { name: 'pack.png' })).toBeVisible();
    const icon = readFileSync(join(pack, 'pack.png'));
    expect([icon.toString('latin1', 1, 4), icon.readUInt32BE(16), icon.readUInt32BE(20)]).toEqual(['PNG', 256, 256]);
    await saveAll(page);
    await expect(page.getByRole('combobox', { name: 'Game version' })).toHaveValue('1.20.1');
  });
});

test('a Bedrock pack is edited, heard, exported and converted', async ({ launch, tempFolder }) => {
  const path = 'sounds/sound_definitions.json';
  const pack = writePack(starterPack('bedrock'), {
    [path]: { 'inn:hum': { category: 'block', sounds: ['sounds/inn/hum'] } },
    'sounds/inn/hum.wav': await wavOf(sine({ seconds: 60, sampleRateHz: 8000 })),
  });
  const { page, app } = await launch({ pack });
  const form = formOf(page);

  await test.step('a distance gets its decimal point, and a WAV file plays', async () => {
    await open(page, 'inn:hum');
    await enter(form.getByRole('textbox', { name: 'Heard within' }), '32');
    await expect(form).toContainText('fades out over 32 blocks');
    await form.getByRole('button', { name: 'Play inn:hum' }).click();
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.05);
    await form.getByRole('button', { name: 'Stop inn:hum' }).click();
    await expect(page.getByRole('combobox', { name: 'Game version' })).toBeHidden();
  });

  await test.step('the export is a .mcpack of a higher version', async () => {
    await answerDialog(app, join(tempFolder, 'inn.mcpack'));
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    await page.getByRole('button', { name: /export…$/ }).click();
    await expect(page.getByText(/^Exported \d+ files/)).toBeVisible();
    const files = unzipSync(readFileSync(join(tempFolder, 'inn.mcpack')));
    const textOf = (name: string) => Buffer.from(files[name]!).toString();
    expect(JSON.parse(textOf('manifest.json')).header.version).toEqual([1, 0, 1]);
    expect(textOf(path)).toContain('"max_distance": 32.0');
    expect(files).not.toHaveProperty(['pack.mcmeta']);
  });

  await test.step('the conversion reports, leads to the source, and opens', async () => {
    await answerDialog(app, tempFolder);
    await page.getByRole('button', { name: 'bedrock', exact: true }).first().click();
    await page.getByRole('menuitem', { name: 'Convert…' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Convert…' }).click();
    const report = page.getByRole('region', { name: 'Conversion report' });
    await expect(report).toContainText('these WAV files were encoded');
    await report.getByRole('button', { name: 'inn:hum' }).first().click();
    await expect(form).toContainText('Heard within');
    await page.getByRole('button', { name: 'Conversion', exact: true }).click();
    await report.getByRole('button', { name: 'Open the new pack' }).click();
    await expect(page.getByRole('heading', { name: 'bedrock-java' })).toBeVisible();
    await expect(report).toContainText('How this pack was converted');
    const storedCount = () =>
      new Promise((resolve) =>
        indexedDB.open('keyval-store').addEventListener('success', ({ target }) => {
          const request = target.result.transaction('keyval').objectStore('keyval').getAll();
          request.addEventListener('success', () => resolve(request.result.filter((value) => value?.isOrigin).length));
        }),
      );
    await expect.poll(() => page.evaluate(storedCount)).toBe(1);
    await page.reload();
    await expect(report).toContainText('these WAV files were encoded');
    const { status, stdout } = runCli('check', join(tempFolder, 'bedrock-java'), '--json');
    // The starter's own audio lost its events when the definitions were written over.
    const problems = JSON.parse(stdout).problems.filter(({ file }) => !file.includes('/sounds/starter/'));
    expect([status, problems]).toEqual([0, []]);
  });
});
