import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { oggTone } from '#shared/testing/tone.ts';
import { answerDialog, expect, runCli, runCommand, test, writePack } from './support/studio.ts';

const SOUNDS = 'assets/minecraft/sounds.json';
const MINE = { replace: true, sounds: ['mine'] };

test("with no game linked, the game's names are fixed, completed and updated", async ({ launch, tempFolder }) => {
  const tone = await oggTone({ seconds: 0.1 });
  const pack = writePack(join(tempFolder, 'old'), {
    'pack.mcmeta': { pack: { pack_format: 3, description: 'Old' } },
    [SOUNDS]: { 'record.cat': MINE, 'entity.wolf.howl': MINE, 'entity.vilager.ambient': MINE },
    'assets/minecraft/sounds/mine.ogg': tone,
    'assets/minecraft/sounds/music/game/calm1.ogg': tone,
  });
  const { app, page } = await launch({ pack });
  const code = page.getByTestId('code-view').locator('.view-lines');

  await test.step('a misspelt event has a fix', async () => {
    await page.getByText('has no event "entity.vilager.ambient"').first().click();
    await page.getByRole('button', { name: 'Change to "entity.villager.ambient"' }).first().click();
    await expect(page.getByText('No problems')).toBeVisible();
  });

  await test.step("completion offers the release's events as keys", async () => {
    await page.getByRole('radio', { name: 'Code' }).click();
    await code.getByText('record.cat').click();
    await page.keyboard.press('ControlOrMeta+Home');
    await page.keyboard.press('End');
    await page.keyboard.type('\n"block.note.har');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'block.note.harp' }).first().click();
    await expect(code).toContainText('"block.note.harp"');
  });

  await test.step('Convert updates the pack to a newer release', async () => {
    await answerDialog(app, tempFolder);
    await runCommand(app, 'convert');
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('radio', { name: /^Update to a version/ }).check();
    const release = dialog.getByRole('combobox', { name: 'Made for' });
    await expect(release.getByRole('option', { name: /1\.12/ })).toHaveCount(0);
    await release.selectOption('1.21.8');
    await dialog.getByRole('button', { name: /convert…$/i }).click();
    const report = page.getByRole('region', { name: 'Conversion report' });
    await expect(report.getByRole('article').first()).toContainText('minecraft:entity.wolf.howl');
    const folder = join(tempFolder, 'old-java');
    expect(Object.keys(JSON.parse(readFileSync(join(folder, SOUNDS), 'utf8')))).toEqual([
      'block.note_block.harp',
      'music_disc.cat',
      'entity.villager.ambient',
    ]);
    expect(runCli('check', folder).stdout).not.toContain('has no event');
  });
});
