import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, runCommand, starterPack, test, type Studio } from './support/studio.ts';

// With SCREENSHOTS set to a folder, each view is also pictured there, in both themes and at two sizes.

const PANELS = ['show-files', 'search', 'show-why', 'show-timeline', 'show-coverage', 'show-scenarios', 'show-library'];
const DIALOGS = [
  'new-pack',
  'export',
  'convert',
  'send-to-game',
  'base-packs',
  'local-history',
  'command-palette',
  'scenario-from-game',
  'save-scenario',
  'render',
];

async function picture({ app, page }: Studio, folder: string, view: string) {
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
}

async function audit(studio: Studio, view: string) {
  const seriousFaults = async () => {
    // Legacy mode, because Electron cannot open the blank page that the other one needs.
    const { violations } = await new AxeBuilder({ page: studio.page }).setLegacyMode().analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  };
  // Asked again, because a view that is still fading in has too little contrast.
  await expect.configure({ soft: true }).poll(seriousFaults, { message: view, timeout: 15_000 }).toEqual([]);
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
    await audit(studio, 'split');
    for (const command of PANELS) {
      await runCommand(app, command);
      await audit(studio, command);
    }
    await runCommand(app, 'show-scene');
    await page.getByRole('button', { name: 'Cave mouth' }).click();
    await expect(page.getByRole('table', { name: 'Blocks' })).toBeVisible();
    await audit(studio, 'scene');
    for (const command of DIALOGS) {
      await runCommand(app, command);
      await expect(page.getByRole('dialog')).toBeVisible();
      await audit(studio, command);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    await runCommand(app, 'close-pack');
    await expect(page.getByRole('heading', { name: 'New from template' })).toBeVisible();
    await audit(studio, 'welcome');
  });
}

for (const template of ['ambientsounds6', 'ambientsounds3', 'matmos', 'esf', 'java', 'bedrock']) {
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
      const icon = await page.evaluate(
        (rowId) => document.getElementById(rowId)?.querySelector('svg:not([class*=chevron])')?.getAttribute('class'),
        id,
      );
      if (!icon || icons.has(icon)) continue;
      icons.add(icon);
      await tree.press('Enter');
      await audit(studio, `${template}-${icons.size}`);
      await tree.press('ArrowRight');
    }
    expect(icons.size).toBeGreaterThan(1);
  });
}
