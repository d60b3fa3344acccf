import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { oggTone } from '#shared/testing/tone.ts';
import {
  answerDialog,
  button,
  expect,
  measureOutput,
  runCli,
  runCommand,
  setVolume,
  starterPack,
  test,
  track,
  writePack,
} from './support/studio.ts';
import { ENGINE, sound, tonePack } from './support/tone-pack.ts';

/** The RMS level of a tone whose amplitude is 0.3. */
const TONE_LEVEL = 0.3 / Math.SQRT2;

const expectOutput = (page: Page, level: number) =>
  expect.poll(async () => (await measureOutput(page, 200)) / TONE_LEVEL).toBeCloseTo(level, 1);

const rowsOf = (page: Page, title: string) =>
  page.getByRole('list', { name: title, exact: true }).getByRole('listitem');

/** The lowest level that the master meter shows from now until it is asked. */
async function watchLowestLevel(page: Page) {
  const watch = await page.getByTestId('master-meter').evaluateHandle((meter) => {
    const seen = { lowest: Infinity };
    const note = () => (seen.lowest = Math.min(seen.lowest, Number(meter.getAttribute('data-level'))));
    new MutationObserver(note).observe(meter, { attributeFilter: ['data-level'] });
    return seen;
  });
  return async () => (await watch.evaluate(({ lowest }) => lowest)) / TONE_LEVEL;
}

test('Compare lists an edit, goes to its place, and switches without a gap', async ({ launch, tempFolder }) => {
  const pack = writePack(await tonePack(tempFolder), {
    [`${ENGINE}/regions/swamp.json`]: { biomes: ['swamp'], volume: 1, sounds: [sound('frog')] },
  });
  const old = writePack(await tonePack(join(tempFolder, 'old')), {
    [`${ENGINE}/regions/swamp.json`]: { biomes: ['swamp'], sounds: [sound('toad')] },
    'assets/tones/sounds/hum.ogg': await oggTone({ hertz: 700, amplitude: 0.15, seconds: 16, sampleRate: 22_050 }),
  });
  const zip = join(tempFolder, 'v1.zip');
  runCli('export', old, '-o', zip, '--force');
  const { app, page } = await launch({ pack });
  const view = page.getByRole('region', { name: 'Compare' });

  await setVolume(page, 'swamp', 0.5);
  await button(page, 'Compare').click();
  await expect(rowsOf(page, 'Biomes that differ')).toHaveText(['bayous:cypress_swamp', 'mangrove_swamp', 'swamp']);
  await expect(rowsOf(page, 'Sounds')).toHaveText([/Quieter.*swamp\/frog.*1 → 0.5 \(−6.0 dB\)/]);
  await button(page, 'bayous:cypress_swamp').click();
  await button(page, 'Hear where swamp/frog quieter').click();
  await expect(page.getByRole('region', { name: 'Scenario' })).toContainText('cypress');
  await expectOutput(page, 0.5);
  // The switch does not wait for the mod's fades, which take ten seconds.
  await runCommand(app, 'toggle-timing');
  await page.keyboard.press('F7');
  await expect(track(page, 'swamp/frog')).toContainText('1.00', { timeout: 4000 });
  await expect(page.getByRole('region', { name: 'Playing' })).toContainText('The last save');

  await answerDialog(app, zip);
  await button(page, 'Another pack').click();
  await page.getByRole('menuitem', { name: 'An earlier zip or jar…' }).click();
  await expect(rowsOf(page, 'Sound events')).toHaveText([/tones:hum.*hum.ogg: new audio/]);
  await expect(view).toContainText('2 sounds differ in 3 biomes');
  // The zip's own recording, of half the amplitude, at full volume.
  await expect(track(page, 'swamp/toad')).toBeVisible();
  await expectOutput(page, 0.5);
  const lowestLevel = await watchLowestLevel(page);
  for (const name of ['frog', 'toad', 'frog', 'toad']) {
    await page.keyboard.press('F7');
    await expect(track(page, `swamp/${name}`)).toBeVisible();
    await expectOutput(page, 0.5);
  }
  expect(await lowestLevel()).toBeGreaterThan(0.1);

  await page.keyboard.press('Control+z');
  await expect(page.getByRole('radio', { name: 'After' })).toBeChecked();
  await runCommand(app, 'show-compare');
  await page.getByRole('radio', { name: 'The last save' }).click();
  await expect(view).toContainText('Players will hear no difference');
});

test('the master and the heat map show loudness, and a sound of the mod is turned down by a patch', async ({
  launch,
  tempFolder,
}) => {
  const mod = writePack(await tonePack(tempFolder), {
    [`${ENGINE}/regions/swamp.json`]: { biomes: ['swamp'], sounds: [sound('frog')] },
    [`${ENGINE}/regions/air.json`]: { volume: 0.1, 'bad-biomes': ['swamp'], sounds: [sound('breeze')] },
  });
  const pack = writePack(join(tempFolder, 'patch'), {
    'pack.mcmeta': { pack: { description: 'Patch', pack_format: 34 } },
  });
  const { app, page } = await launch({ pack });
  await runCommand(app, 'base-packs');
  await answerDialog(app, mod);
  await button(page, 'Link a folder…').click();
  await button(page, 'Done').click();

  await runCommand(app, 'show-coverage');
  await page.getByRole('radio', { name: 'Heat map' }).click();
  await page.getByRole('combobox', { name: 'Columns' }).selectOption('weather');
  await page.getByRole('combobox', { name: 'Shows' }).selectOption('loudness');
  // A mono tone of amplitude 0.3, on both sides.
  const swamp = page.getByRole('gridcell', { name: /^swamp, clear/ });
  await expect(swamp).toHaveAccessibleName(/about −11 LUFS, mostly swamp\/frog, 20 LU louder than usual/);
  await swamp.click();
  await expect(page.getByTestId('master-loudness')).toHaveText('−11 LUFS');

  await button(page, /^Turn swamp\/frog up or down/).click();
  const down = page.getByRole('group', { name: 'Sound frog' }).getByRole('button', { name: 'Turn down' });
  await down.dblclick();
  await expect(page.getByTestId('master-loudness')).toHaveText('−17 LUFS');
  await expect(swamp).toHaveAccessibleName(/about −17 LUFS/);
  await runCommand(app, 'save-all');
  await expect
    .poll(() => JSON.parse(readFileSync(join(pack, ENGINE, 'regions/swamp.json'), 'utf8')).sounds)
    .toEqual([expect.objectContaining({ name: 'frog', volume: 0.501 })]);
});

test('a difference of a conversion is heard against its source', async ({ launch, tempFolder }) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds3') });
  await runCommand(app, 'convert');
  await answerDialog(app, tempFolder);
  await page.getByRole('dialog').getByRole('button', { name: 'Convert…' }).click();
  await page.getByRole('radio', { name: 'Sounds different' }).click();
  await button(page, /^Open the new pack and hear/)
    .first()
    .click();
  await expect(page.locator('[data-track^="ambientsounds:"]').first()).toBeVisible();
  await page.keyboard.press('F7');
  await expect(page.locator('[data-track^="ambientsounds-legacy:"]').first()).toBeVisible();
  await expect(page.locator('[data-track^="ambientsounds:"]')).toHaveCount(0);
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.001);
});
