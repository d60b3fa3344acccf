import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import {
  answerDialog,
  button,
  drop,
  expect,
  runCommand,
  setVolume,
  starterPack,
  test,
  treeFilter,
  writePack,
  type Studio,
} from './support/studio.ts';

// With SCREENSHOTS set to a folder, a screenshot of each view is saved there, in both themes and at two sizes.

// Axe takes long, so once it has seen the whole window it gets only the parts that change.
const WINDOW = 'html';
const DIALOG = '[role="dialog"]';
const EDITOR = 'main';
const [EXPLORER, DOCK, PREVIEW] = ['Explorer', 'Bottom panel', 'Scenario'].map(
  (name) => `section[aria-label="${name}"]`,
);

const PANELS = {
  'show-files': EXPLORER,
  search: EXPLORER,
  'show-why': DOCK,
  'show-separate': DOCK,
  'show-timeline': DOCK,
  'show-coverage': DOCK,
  'show-scenarios': DOCK,
  'game-sounds': EDITOR,
  'show-library': EDITOR,
  'show-compare': EDITOR,
};
const DIALOGS = [
  'new-pack',
  'open-world',
  'export',
  'convert',
  'send-to-game',
  'base-packs',
  'local-history',
  'command-palette',
  'scenario-from-game',
  'save-scenario',
  'render',
  'import-build',
  'vary-sound-event',
  'voice-a-mob',
];

async function picture({ app, page }: Studio, folder: string, view: string) {
  const auditedTheme = await page.locator('html').getAttribute('data-theme');
  for (const size of [
    [1920, 1080],
    [1280, 720],
  ]) {
    await app.evaluate(({ BrowserWindow }, [x, y]) => BrowserWindow.getAllWindows()[0].setContentSize(x, y), size);
    for (const theme of ['dark', 'light']) {
      await runCommand(app, `theme-${theme}`);
      await page.waitForTimeout(700);
      await page.screenshot({ path: join(folder, `${view}-${theme}-${size[0]}.png`) });
    }
  }
  await runCommand(app, `theme-${auditedTheme}`);
}

/** The texts of the parts that have a sideways scrollbar. */
const sidewaysScrollersIn = (page: Page) =>
  page.locator('body').evaluate((body) =>
    [...body.querySelectorAll('*')]
      .filter((part) => part.scrollWidth > part.clientWidth && /auto|scroll/.test(getComputedStyle(part).overflowX))
      .filter((part) => part.offsetHeight - part.clientHeight > 2)
      .map((part) => `${part.className}: ${part.textContent.slice(0, 60)}`),
  );

async function audit(studio: Studio, view: string, ...parts: string[]) {
  const { page } = studio;
  // Loading axe takes longer than most scans, so a page that has it is given an empty script.
  const axeSource = (await page.evaluate(`'axe' in window`)) ? ';' : undefined;
  // Legacy mode, because Electron cannot open the blank page that the other one needs.
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ['violations'] });
  for (const part of parts) axe.include(part);
  // The themes differ in their colours alone.
  if ((await page.locator('html').getAttribute('data-theme')) === 'light')
    axe.withRules(['color-contrast', 'link-in-text-block']);
  const seriousFaults = async () => {
    const { violations } = await axe.analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  };
  // Asked again, because a view that is still fading in has too little contrast.
  await expect.configure({ soft: true }).poll(seriousFaults, { message: view, timeout: 45_000 }).toEqual([]);
  expect.soft(await sidewaysScrollersIn(page), view).toEqual([]);
  if (process.env.SCREENSHOTS) await picture(studio, process.env.SCREENSHOTS, view);
}

for (const theme of ['dark', 'light']) {
  test(`axe finds nothing serious in the panels and dialogs, ${theme}`, async ({ launch }) => {
    test.slow();
    const studio = await launch({ pack: starterPack('ambientsounds6') });
    const { app, page } = studio;
    await page.getByRole('treeitem', { name: 'forest', exact: true }).click();
    for (const command of [`theme-${theme}`, 'toggle-playing', 'show-split']) await runCommand(app, command);
    await page.getByRole('treeitem', { name: 'birdsong' }).click();
    await expect(page.locator('.monaco-editor .view-lines')).toBeVisible();
    await audit(studio, 'split', WINDOW);
    for (const [command, part] of Object.entries(PANELS)) {
      await runCommand(app, command);
      await audit(studio, command, part);
    }
    await runCommand(app, 'show-scene');
    await expect(page.getByRole('button', { name: 'Cave mouth' })).toBeVisible();
    await audit(studio, 'scene-choice', EDITOR);
    await page.getByRole('button', { name: 'Cave mouth' }).click();
    await expect(page.getByRole('table', { name: 'Blocks' })).toBeVisible();
    await audit(studio, 'scene', EDITOR, PREVIEW);
    await page.getByRole('radio', { name: 'Slice' }).click();
    await button(page, 'Paint blocks').click();
    await audit(studio, 'scene-slice', EDITOR);
    await runCommand(app, 'show-map');
    await page.getByRole('radio', { name: 'Volume' }).click();
    await page.getByRole('radio', { name: 'Floor' }).click();
    await audit(studio, 'map', EDITOR);
    await runCommand(app, 'close-tab');
    await runCommand(app, 'close-tab');
    for (const command of DIALOGS) {
      await runCommand(app, command);
      await expect(page.getByRole('dialog')).toBeVisible();
      await audit(studio, command, DIALOG);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    await runCommand(app, 'close-pack');
    await expect(page.getByRole('heading', { name: 'What do you want to do?' })).toBeVisible();
    await audit(studio, 'welcome', WINDOW);
  });

  test(`axe finds nothing serious in the views that work fills, ${theme}`, async ({ launch, tempFolder }) => {
    test.slow();
    const pack = starterPack('ambientsounds6');
    const studio = await launch({ pack });
    const { app, page } = studio;
    const dialog = page.getByRole('dialog');
    const choose = (name: string) => page.getByRole('radio', { name }).click();
    const look = async (view: string, awaited: Locator, ...parts: string[]) => {
      await expect(awaited.first()).toBeVisible();
      await audit(studio, view, ...parts);
      if (await dialog.isVisible()) await page.keyboard.press('Escape');
    };
    await setVolume(page, 'cave', 0.5);
    for (const command of [`theme-${theme}`, 'save-all', 'show-timeline']) await runCommand(app, command);
    await button(page, 'A storm passes').click();
    await button(page, 'AmbientSounds 6 readings').click();
    await look('journey', button(page, 'Play the journey'), WINDOW);
    await runCommand(app, 'local-history');
    await look('history', page.getByTestId('diff-view').locator('.view-line'), DIALOG);

    await page.getByRole('treeitem', { name: 'cave', exact: true }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename everywhere' }).click();
    await look('rename', dialog, DIALOG);

    await runCommand(app, 'save-scenario');
    await dialog.getByRole('textbox').fill('Morning');
    await page.keyboard.press('Enter');
    await runCommand(app, 'show-library');
    await page.getByText('cave/drips.ogg').click();
    await look('audio-file', button(page, 'Hear the seam'), EDITOR);
    await drop(page, page.locator('body'), { 'My icon.ogg': readFileSync(join(pack, 'pack.png')) });
    await look('import', dialog, DIALOG);

    await runCommand(app, 'show-coverage');
    await button(page, 'Open in a tab').click();
    await runCommand(app, 'show-problems');
    await choose('Heat map');
    // Fewer cells than by biome, since axe takes long over each.
    await page.getByLabel('Rows').selectOption('light');
    await look('heat-map', page.getByRole('gridcell', { name: /forest\/leaves/ }), EDITOR, DOCK);
    await runCommand(app, 'show-biomes');
    await page.getByLabel('Filter the biomes').fill('birch');
    await page.getByLabel('Select all shown').click();
    await look('biomes', button(page, 'Sound like…'), EDITOR);

    await answerDialog(app, tempFolder);
    await runCommand(app, 'convert');
    await dialog.getByRole('button', { name: 'Convert…' }).click();
    await look('conversion', page.getByRole('region', { name: 'Conversion report' }), EDITOR);

    await setVolume(page, 'cave', 7);
    writePack(pack, { 'assets/ambientsounds/starter/regions/cave.json': { volme: 1 } });
    await runCommand(app, 'search');
    await page.getByPlaceholder('Search in the pack').fill('cave');
    const compare = page.getByTestId('editor').getByRole('button', { name: 'Show differences' });
    await look('conflict', compare, WINDOW);
    await compare.click();
    await look('comparison', page.getByTestId('diff-view').locator('.view-line'), DIALOG);
  });
}

for (const template of [
  'ambientsounds6',
  'ambientsounds5',
  'ambientsounds3',
  'ambientsounds2',
  'matmos',
  'esf',
  'java',
  'bedrock',
]) {
  test(`axe finds nothing serious in the forms of the ${template} starter`, async ({ launch }) => {
    test.slow();
    const studio = await launch({ pack: starterPack(template) });
    const { page } = studio;
    await page.getByRole('treeitem').first().click();
    const tree = page.getByRole('tree');
    const [rowIds, icons] = [new Set(), new Set()];
    // Down the whole outline by keyboard, opening the first item of each kind.
    for (let id; !rowIds.has((id = await tree.getAttribute('aria-activedescendant'))); await tree.press('ArrowDown')) {
      rowIds.add(id);
      const { icon, isClosed } = await page.locator(`[id="${id}"]`).evaluate((row) => ({
        icon: row.querySelector(':scope > svg')?.getAttribute('class'),
        isClosed: row.ariaExpanded === 'false',
      }));
      if (icons.has(icon)) continue;
      if (icon || isClosed) await tree.press('Enter');
      if (icon) await audit(studio, `${template}-${icons.add(icon).size}`, EDITOR);
    }
    await audit(studio, template, WINDOW);
    expect(icons.size).toBeGreaterThan(1);
    if (template === 'bedrock') {
      await runCommand(studio.app, 'send-to-game');
      await expect(page.getByRole('dialog')).toContainText('com.mojang');
      await audit(studio, 'send-to-bedrock', DIALOG);
    }
    if (template !== 'matmos') return;
    await runCommand(studio.app, 'show-logic');
    for (const name of ['MAtmos readings', /^MAtmos moments/]) await button(page, name).click();
    await expect(page.getByRole('group', { name: 'Logic graph' })).toBeVisible();
    await audit(studio, 'logic', DOCK, PREVIEW);
    await treeFilter(page).fill('Actions');
    await page.getByRole('treeitem', { name: 'Actions', exact: true }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Merge into Nature' }).click();
    await expect(page.getByTestId('diff-view').locator('.view-line').first()).toBeVisible();
    await audit(studio, 'change-preview', DIALOG);
  });
}
