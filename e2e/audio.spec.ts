import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { enginePack } from '#shared/formats/ambientsounds/testing/engine-pack.ts';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import {
  answerDialog,
  drop,
  expect,
  measureOutput,
  runCommand,
  starterPack,
  test,
  writePack,
} from './support/studio.ts';

const SOUNDS = 'assets/mine/sounds/';
const MCMETA = { pack: { pack_format: 34, description: 'Test' } };

test('a WAV dropped on a region is heard, can be rendered, and is undone in one step', async ({
  launch,
  tempFolder,
}) => {
  const pack = writePack(join(tempFolder, 'mine'), {
    'pack.mcmeta': MCMETA,
    ...enginePack({ 'regions/meadow.json': { 'fade-volume': 0.1 } }),
  });
  const { app, page } = await launch({ pack });
  const region = page.getByRole('treeitem', { name: 'meadow' });
  const file = join(pack, SOUNDS, 'wind_take_2.ogg');
  await region.waitFor();
  await page.keyboard.press('F5');

  await drop(page, region, {
    'Wind (take 2).WAV': await wavOf(sine({ seconds: 11, sampleRateHz: 16_000 })),
    'notes.wav': Buffer.from('no audio'),
  });
  await page
    .getByRole('dialog', { name: 'Import audio into meadow' })
    .getByRole('button', { name: 'Import 2 files' })
    .click();
  await expect(page.getByRole('alert').filter({ hasText: 'notes.wav was not imported. It is not WAV' })).toBeVisible();
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.3);
  expect(JSON.parse(readFileSync(join(pack, 'assets/mine/sounds.json'), 'utf8'))).toEqual({
    wind_take_2: { sounds: [{ name: 'mine:wind_take_2', stream: true }] },
  });

  await test.step('a render includes the unsaved region', async () => {
    const mix = join(tempFolder, 'mix.wav');
    await answerDialog(app, mix);
    await runCommand(app, 'render');
    await page.getByLabel('Length in seconds').fill('5');
    await page.getByRole('button', { name: 'Render…' }).click();
    await expect(page.getByText('5 seconds, 1 sound')).toBeVisible();
    expect(readFileSync(mix)).toHaveLength(44 + 5 * 44_100 * 4);
  });

  await test.step('a file of the same name is replaced only when asked', async () => {
    const before = readFileSync(file);
    const other = await oggTone();
    await drop(page, page.getByRole('banner'), { 'wind_take_2.ogg': other });
    await expect(page.getByRole('dialog')).toContainText('_2.ogg');
    await page.getByRole('switch', { name: 'Replace' }).click();
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByText('Imported mine:wind_take_2.')).toBeVisible();
    expect(readFileSync(file).equals(other)).toBe(true);
    await page.getByRole('button', { name: /^Undo: Import/ }).click();
    await expect.poll(() => readFileSync(file).equals(before)).toBe(true);
  });

  await page.getByRole('button', { name: /^Undo: Import/ }).click();
  await expect.poll(() => existsSync(file)).toBe(false);
  await expect.poll(() => measureOutput(page)).toBeLessThan(0.001);
});

test('the library marks what is wrong with files, and each fault has a fix', async ({ launch, tempFolder }) => {
  const quiet = (hertz: number, more = {}) => oggTone({ hertz, amplitude: 0.05, ...more });
  const names = ['hum', 'copy', 'loud', 'fake'];
  const pack = writePack(tempFolder, {
    'pack.mcmeta': MCMETA,
    ...enginePack({ 'regions/meadow.json': { sounds: [{ name: 'drone', files: ['mine:hum'] }] } }),
    'assets/mine/sounds.json': {
      ...Object.fromEntries(names.map((name) => [name, { sounds: [`mine:${name}`] }])),
      wide: { sounds: [{ name: 'mine:wide', attenuation_distance: 40 }] },
    },
    [`${SOUNDS}hum.ogg`]: await quiet(200.125, { seconds: 2 }),
    [`${SOUNDS}copy.ogg`]: await quiet(500),
    [`${SOUNDS}spare.ogg`]: await quiet(500),
    [`${SOUNDS}loud.ogg`]: await oggTone({ hertz: 500, amplitude: 0.5 }),
    [`${SOUNDS}wide.ogg`]: await quiet(600, { channels: 2 }),
    [`${SOUNDS}fake.ogg`]: await wavOf(sine({ amplitude: 0.05 })),
  });
  const { page } = await launch({ pack });
  const row = (name: string) => page.getByRole('row', { name: `${name}.ogg` });
  await page.getByRole('button', { name: 'Library' }).click();

  await expect(row('hum')).toContainText(/2\.00 s.*Mono.*44\.1 kHz.*Loop clicks.*meadow \/ drone/);
  await expect(row('spare')).toContainText(/Unused.*Duplicate/);
  await expect(row('copy')).not.toContainText('Unused');
  await expect(row('fake')).toContainText('Needs converting');
  await expect(row('loud')).toContainText('20 LU louder');
  await page.getByRole('button', { name: 'Peak', exact: true }).dblclick();
  await expect(page.getByRole('row').nth(1)).toHaveAccessibleName('loud.ogg');
  await row('loud').getByRole('button', { name: 'Set volume to 0.1' }).click();
  await expect(row('loud')).not.toContainText('louder');

  await test.step('the problems of files that are not Vorbis, or not mono, are fixed in one click', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+M');
    for (const name of ['Convert to Ogg Vorbis', 'Make it mono']) {
      await page.getByRole('button', { name, exact: true }).click();
      await expect(page.getByRole('button', { name, exact: true })).toBeHidden();
    }
    await expect(row('wide')).toContainText('Mono');
    await expect(row('fake')).not.toContainText('Needs converting');
    expect(readFileSync(join(pack, SOUNDS, 'fake.ogg'), 'latin1')).toMatch(/^OggS/);
  });

  await test.step('a loop is heard, fixed, trimmed and restored', async () => {
    const original = readFileSync(join(pack, SOUNDS, 'hum.ogg'));
    await row('hum').getByRole('button', { name: 'hum.ogg', exact: true }).click();
    await page.getByRole('button', { name: 'Play the file' }).click();
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.03);
    await page.getByRole('button', { name: 'Crossfade the seam' }).click();
    await expect(page.getByText('1.50 s')).toBeVisible();
    await expect(page.getByText('so it clicks')).toBeHidden();

    const { x, y, width, height } = (await page.getByRole('slider', { name: 'Position in the file' }).boundingBox())!;
    await page.mouse.move(x + width * 0.2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.6, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByText('0.60 s')).toBeVisible();
    await page.getByRole('button', { name: 'Restore the original' }).click();
    await expect(page.getByText('2.00 s')).toBeVisible();
    expect(readFileSync(join(pack, SOUNDS, 'hum.ogg')).equals(original)).toBe(true);
  });
});

test("the library does not take Bedrock's sound banks for bad files", async ({ launch }) => {
  const pack = writePack(starterPack('bedrock'), { 'sounds/a/bank.fsb': 'FSB5', 'sounds/a/broken.ogg': 'junk' });
  const { app, page } = await launch({ pack });
  await expect(page.getByRole('tree')).toBeVisible();
  await runCommand(app, 'show-library');
  await expect(page.getByRole('row', { name: 'a/broken.ogg' })).toContainText('Unreadable');
  await expect(page.getByRole('progressbar', { name: 'Measuring' })).toHaveCount(0);
  await expect(page.getByRole('row', { name: 'a/bank.fsb' })).toContainText('Sound bank');
  await expect(page.getByRole('option', { name: 'Bad loops and files (1)' })).toBeAttached();
});
