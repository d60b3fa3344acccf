import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, measureOutput, runCli, starterPack, test, track } from './support/studio.ts';

const lane = (page, soundId) => page.locator(`[data-lane="ambientsounds:${soundId}"]`);
const savedIn = (pack, name) => JSON.parse(readFileSync(join(pack, `.studio/scenarios/${name}.json`), 'utf8'));

async function saveAs(page, what, name) {
  await page.getByRole('button', { name: `Save the ${what}` }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('button', { name: 'Save', exact: true }).last().click();
}

test('a journey is keyframed, scrubbed, heard from the middle and saved', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { page } = await launch({ pack });
  const rain = page.getByRole('slider', { name: 'Rain' });
  const seconds = page.getByRole('textbox', { name: 'Seconds into the journey' });
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await page.getByRole('button', { name: 'Start from here' }).click();
  await expect(lane(page, 'forest/leaves')).toBeAttached();
  await expect(lane(page, 'rain/drops')).toHaveCount(0);

  await rain.press('End');
  await page.getByRole('button', { name: 'Set keyframe' }).click();
  await expect(lane(page, 'rain/drops')).toBeAttached();
  await page.getByRole('button', { name: 'Keyframe at 0:15' }).press('PageUp');
  await seconds.fill('10');
  await seconds.press('Enter');
  await expect(rain).toHaveAttribute('aria-valuenow', '0.4');

  await page.getByRole('button', { name: 'Play the journey' }).click();
  await expect(track(page, 'rain/drops')).toBeVisible();
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.005);
  await expect.poll(async () => Number(await rain.getAttribute('aria-valuenow'))).toBeGreaterThan(0.45);
  await rain.press('Home');
  await expect(page.getByRole('button', { name: 'Play the journey' })).toBeVisible();
  await expect(track(page, 'rain/drops')).toHaveCount(0);

  await saveAs(page, 'journey', 'Rain sets in');
  await expect(page.getByRole('button', { name: 'passes Rain sets in' })).toBeVisible();
  expect(savedIn(pack, 'Rain sets in').journey).toEqual([{ at: 25, world: { rain: 1 } }]);
});

test('a saved scenario fails when an edit silences its sound, here and on the command line', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { page } = await launch({ pack });
  await page.getByRole('button', { name: 'Take it from the game' }).click();
  await page
    .getByRole('textbox', { name: "The overlay's text" })
    .fill('night:false,rain:true\nb-volume:1(1),minecraft:plains:1(1)');
  await page.getByRole('button', { name: 'Use these readings' }).click();
  await expect(page.getByRole('button', { name: 'Biome', exact: true })).toContainText('plains');
  await saveAs(page, 'scenario', 'Wet plains');
  await expect(page.getByRole('button', { name: 'passes Wet plains' })).toBeVisible();
  expect(savedIn(pack, 'Wet plains').expect).toContainEqual({ sound: 'rain/drops', volume: expect.any(Array) });

  await page.getByRole('button', { name: 'Expect a sound' }).click();
  await page.getByRole('option', { name: 'cave/drips' }).click();
  await expect(page.getByRole('list', { name: 'Expectations' })).toContainText('Silent: ');
  await page.getByRole('combobox', { name: 'Expected' }).last().selectOption('silent');
  await expect(page.getByRole('button', { name: 'passes Wet plains' })).toBeVisible();
  expect(runCli('test', pack).status).toBe(0);

  const region = join(pack, 'assets/ambientsounds/starter/regions/rain.json');
  writeFileSync(region, readFileSync(region, 'utf8').replace('{', '{ "biomes": ["desert"],'));
  await expect(page.getByRole('tab', { name: 'Scenarios 1' })).toBeVisible();
  const { status, stdout } = runCli('test', pack);
  expect(stdout).toMatch(/Expected that rain\/drops is between .* Silent: /);
  expect(status).toBe(1);

  await expect(page.getByRole('list', { name: 'Differences' })).toContainText(/rain\/drops [\d.]+ → 0/);
  await page.getByRole('button', { name: 'Accept' }).click();
  await expect(page.getByRole('button', { name: 'passes Wet plains' })).toBeVisible();
  expect(runCli('test', pack).status).toBe(0);
});
