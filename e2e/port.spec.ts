import { join } from 'node:path';
import { oggTone } from '#shared/testing/tone.ts';
import { saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley } from '#shared/world/save/testing/valley.ts';
import { answerDialog, button, expect, measureOutput, runCommand, test, writePack } from './support/studio.ts';

const XML = `<contents>
<condition name="Raining"><sheet>Instants</sheet><key>7</key><symbol>==</symbol><constant>1</constant></condition>
<condition name="Hungry"><sheet>Instants</sheet><key>51</key><symbol>&lt;</symbol><constant>5</constant></condition>
<set name="Wet"><truepart>Raining</truepart></set>
<set name="Weak"><truepart>Hungry</truepart></set>
<event name="Growl"><path>sky/rain.ogg</path></event>
<machine name="Shower"><allow>Wet</allow>
  <stream><path>sky/rain.ogg</path><islooping>1</islooping><isusingpause>0</isusingpause></stream></machine>
<machine name="Stomach"><allow>Weak</allow><eventtimed><eventname>Growl</eventname></eventtimed></machine>
</contents>`;

test('an XML pack is fixed, ported, and heard against its port', async ({ launch, tempFolder }) => {
  test.slow();
  const pack = writePack(join(tempFolder, 'old'), {
    'pack.mcmeta': { pack: { pack_format: 3, description: 'Old' } },
    'assets/matmos/mat_pack.json': {},
    'assets/matmos/expansions.json': { expansions: [{ uniquename: 'a', friendlyname: 'A', pointer: 'old.xml' }] },
    'assets/matmos/old.xml': XML,
    'assets/minecraft/sounds/sky/rain.ogg': await oggTone({ amplitude: 0.3, seconds: 4 }),
  });
  const { app, page } = await launch({ pack });
  await button(page, 'Convert to JSON').click();
  await expect(page.getByText('old XML format')).toBeHidden();

  await button(page, 'Map').click();
  await answerDialog(app, writePack(join(tempFolder, 'save'), saveFiles('1.18', valley, 1)));
  await button(page, /^Choose a save/).click();
  await expect(page.getByRole('region', { name: 'Scenario' })).toContainText('Test valley');

  await answerDialog(app, tempFolder);
  await runCommand(app, 'convert');
  await page.getByRole('radio', { name: /^AmbientSounds 6 pack/ }).check();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /onvert…$/ })
    .click();
  const report = page.getByRole('region', { name: 'Conversion report' });
  await expect(report).toContainText('Lost: 1 of 2 machines (50%)', { timeout: 90_000 });
  await expect(report.getByRole('article').first()).toContainText(/cannot sense.*machine Stomach/);
  await report.getByText('Sounds different').click();
  await expect(report.getByRole('list', { name: 'Agreement' })).toContainText(/Built-in scenes.*The world/);

  // AmbientSounds cannot tell that it rains elsewhere while the player is in dry land.
  await report
    .getByRole('button', { name: /^Open the new pack and hear/ })
    .first()
    .click();
  await expect(page.getByRole('heading', { name: 'old-ambientsounds6' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Scenario' })).toContainText(/badlands/i);
  await expect.poll(() => measureOutput(page)).toBeLessThan(0.01);
  await page.keyboard.press('F7');
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.1);
  await button(page, 'Map').click();
  await expect(page.getByRole('main')).toContainText('Test valley');
});
