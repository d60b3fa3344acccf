import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { playerAt, saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import {
  answerDialog,
  button,
  expect,
  runCli,
  runCommand,
  starterPack,
  test,
  track,
  writePack,
} from './support/studio.ts';

test('cave sounds are stopped in a house and kept in the cave, as one step', async ({ launch, tempFolder }) => {
  const save = writePack(join(tempFolder, 'valley'), saveFiles('1.18', valley, 2, { Player: playerAt(VALLEY.house) }));
  const pack = starterPack('ambientsounds6');
  const tests = () => readdirSync(pack, { recursive: true }).filter((path) => path.includes('cave drips'));
  const { app, page } = await launch({ pack, env: { HOME: tempFolder, APPDATA: tempFolder } });
  await button(page, 'Map').click();
  await answerDialog(app, save);
  await button(page, /^Choose a save/).click();
  const map = page.getByRole('application', { name: /^Map/ });
  async function at([x, , z]: readonly number[]) {
    const { width, height } = (await map.boundingBox())!;
    return { position: { x: width / 2 + (x - VALLEY.house[0]) * 3, y: height / 2 + (z - VALLEY.house[2]) * 3 } };
  }
  async function showFloor(y: number) {
    await page.getByRole('textbox', { name: 'Y of the floor' }).fill(String(y));
    await page.keyboard.press('Enter');
  }

  await button(page, 'Stop this here: cave/drips').click();
  const [plays, silent] = ['Should play', 'Should not play'].map((name) => page.getByRole('region', { name }));
  await expect(silent).toContainText(/World 0, 67, 0plays 0\.\d+/);
  await expect(page.getByText('Mark a place where cave/drips should play.')).toBeVisible();
  await plays.getByRole('button', { name: 'Mark on the map' }).click();
  await showFloor(VALLEY.cave[1]);
  await map.click(await at(VALLEY.cave));
  await expect(plays).toContainText('World 8, 20, -9');
  await page.getByRole('radio', { name: /^not near planks, red carpet or doors/i }).check();

  await showFloor(VALLEY.house[1]);
  await expect(async () => {
    await map.hover(await at([1.5, 0, 2.5]));
    await expect(page.getByRole('status', { name: 'Cell' })).toContainText(/cave\/drips0\.\d+ → 0$/, { timeout: 2000 });
  }).toPass();
  await expect(track(page, 'cave/drips')).toBeVisible();

  await button(page, 'Apply').click();
  await expect(track(page, 'cave/drips')).toHaveCount(0);
  await expect(page.getByText('cave/drips plays at every mark where it should, and at no other.')).toBeVisible();
  expect(tests()).toHaveLength(2);
  await runCommand(app, 'undo');
  await expect(track(page, 'cave/drips')).toBeVisible();
  expect(tests()).toEqual([]);
  await runCommand(app, 'redo');
  await expect(track(page, 'cave/drips')).toHaveCount(0);
  await button(page, 'World 8, 20, -9').click();
  await expect(track(page, 'cave/drips')).toBeVisible();

  await runCommand(app, 'save-all');
  rmSync(save, { recursive: true });
  await expect
    .poll(() => runCli('test', pack))
    .toMatchObject({ status: 0, stdout: expect.stringContaining('cave drips is silent') });
});
