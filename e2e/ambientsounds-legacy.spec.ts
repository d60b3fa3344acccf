import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, measureOutput, starterPack, test, writePack } from './support/studio.ts';

const ENGINE = 'assets/ambientsounds/engine.json';

const VERSION_2 = `{
  "dimensions": [],
  "regions": [],
  "sounds": [
    // Only where it is warm.
    { "source": "starter:weather.rain", "selector": { "temperature": ">1" } }
  ]
}
`;

test('fixing an AmbientSounds 2 equation in the form makes its sound heard, and changes only that text', async ({
  launch,
}) => {
  const pack = writePack(starterPack('ambientsounds3'), { [ENGINE]: VERSION_2 });
  const { page } = await launch({ pack });
  await page.getByRole('treeitem', { name: 'weather.rain', exact: true }).first().click();
  const form = page.getByRole('region', { name: 'Form' });
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  expect(await measureOutput(page)).toBe(0);

  await form.getByLabel('Temperature comparison 1').selectOption('at most');
  await form.getByRole('button', { name: 'Add a limit to temperature' }).click();
  const limit = form.getByRole('textbox', { name: 'Temperature limit 2' });
  await limit.fill('0.25');
  await limit.press('Enter');
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.005);
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => readFileSync(join(pack, ENGINE), 'utf8')).toBe(VERSION_2.replace('>1', '<=1&>=0.25'));
});

test('the form of an AmbientSounds 3 region opens on its sounds', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds3') });
  await page.getByRole('treeitem', { name: 'cave', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Add sound', exact: true })).toBeInViewport();
});
