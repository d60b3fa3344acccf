import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { answerDialog, button, expect, measureOutput, runCli, test } from './support/studio.ts';

// AmbientSounds 6, MAtmos and Entity Sound Features are built with forms in their own specs.

async function add(page: Page, heading: string, name: string) {
  const row = page.getByRole('treeitem', { name: heading, exact: true }).first();
  await row.hover();
  await row.getByRole('button', { name: /^Add / }).click();
  await page.getByRole('dialog').getByRole('textbox').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText(name.replace(/.*:/, ''));
}

const REGION = {
  async make(page: Page) {
    await add(page, 'Regions', 'marsh');
    await button(page, 'Add to Biomes').first().click();
    await page.keyboard.type('swamp');
    await page.keyboard.press('Enter');
  },
  async play(page: Page) {
    await page.getByRole('tab', { name: 'Why' }).click();
    await expect(page.getByText(/^Silent: /)).toBeVisible();
    await button(page, 'Make it play').click();
  },
};

const eventNamed = (name: string) => ({
  make: (page: Page) => add(page, 'Sound events', name),
  play: (page: Page) =>
    page
      .getByRole('group', { name: `Hear ${name}` })
      .getByRole('button', { name: 'Play' })
      .click(),
});

const JAVA_AUDIO = 'assets/starter/sounds/frogs.ogg';
const STARTERS = [
  { title: 'AmbientSounds 5', ...REGION, hasScenario: true, audioPath: JAVA_AUDIO },
  { title: 'AmbientSounds 3', ...REGION, hasScenario: true, audioPath: JAVA_AUDIO },
  { title: 'AmbientSounds 2', ...REGION, hasScenario: true, audioPath: JAVA_AUDIO },
  { title: 'Java sounds', ...eventNamed('starter:marsh'), hasScenario: false, audioPath: JAVA_AUDIO },
  {
    title: 'Bedrock sounds',
    ...eventNamed('starter.marsh'),
    hasScenario: false,
    audioPath: 'sounds/starter/frogs.ogg',
  },
];

for (const { title, make, play, hasScenario, audioPath } of STARTERS) {
  test(`${title}: a recording is added, heard and exported with forms alone`, async ({ launch, tempFolder }) => {
    const { app, page } = await launch();
    await button(page, new RegExp(`^${title}`)).click();
    await answerDialog(app, tempFolder);
    await button(page, 'Change…').click();
    await expect(page.getByRole('dialog')).toContainText(tempFolder);
    await button(page, /^Create/).click();

    await make(page);
    await button(page, 'Import audio…').click();
    const buffer = Buffer.from(await wavOf(sine({ seconds: 11, sampleRateHz: 16_000 })));
    await page.locator('[role=dialog] [type=file]').setInputFiles({ name: 'Frogs.wav', mimeType: 'audio/wav', buffer });
    await button(page, 'Import').click();
    await expect(page.getByText(/^Imported starter:frogs into \S*marsh/)).toBeVisible();
    await play(page);
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.15);

    // Only a pack that a scenario can play is offered the tools for that.
    await expect(button(page, 'Scene').or(page.getByRole('tab', { name: 'Timeline' }))).toHaveCount(
      hasScenario ? 2 : 0,
    );
    const canRender = app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('render').enabled);
    expect(await canRender).toBe(hasScenario);

    const archive = join(tempFolder, audioPath === JAVA_AUDIO ? 'out.zip' : 'out.mcpack');
    await answerDialog(app, archive);
    await button(page, 'Export').click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /export…$/i })
      .click();
    await expect(page.getByText(/^Exported \d+ files/)).toBeVisible();
    expect(unzipSync(readFileSync(archive))).toHaveProperty([audioPath]);
    expect(JSON.parse(runCli('check', archive, '--json').stdout).problems).toEqual([]);
  });
}
