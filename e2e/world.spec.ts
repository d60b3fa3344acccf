import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { playerAt, regionFiles, saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import {
  answerDialog,
  button,
  expect,
  measureOutput,
  pick,
  runCli,
  runCommand,
  setVolume,
  starterPack,
  test,
  track,
  writePack,
} from './support/studio.ts';

const map = (page: Page) => page.getByRole('application', { name: /^Map/ });
const listener = (page: Page) => map(page).getByRole('img', { name: /^Listener at/ });
const card = (page: Page) => page.getByRole('status', { name: 'Cell' });
const untilPainted = (page: Page) => expect(map(page)).toHaveAttribute('aria-busy', 'false', { timeout: 90_000 });

/** The middle of a column, while the map is centred on the yard at its first zoom. */
async function at(page: Page, x: number, z: number, [middleX, middleZ, zoom] = [VALLEY.yard[0], VALLEY.yard[2], 3]) {
  const { width, height } = (await map(page).boundingBox())!;
  return { position: { x: width / 2 + (x + 0.5 - middleX) * zoom, y: height / 2 + (z + 0.5 - middleZ) * zoom } };
}

async function colorAt(page: Page, x: number, z: number) {
  const read = (canvas: HTMLCanvasElement, { position }) => {
    const copy = new OffscreenCanvas(1, 1).getContext('2d')!;
    copy.drawImage(canvas, -Math.round(position.x), -Math.round(position.y));
    return copy.getImageData(0, 0, 1, 1).data.join();
  };
  return map(page)
    .locator('canvas')
    .evaluate(read, await at(page, x, z));
}

test('a save is opened, walked through and mapped, and what is saved from it works without it', async ({
  launch,
  tempFolder,
}) => {
  const save = writePack(join(tempFolder, '.minecraft/saves/valley'), {
    ...saveFiles('1.18', valley, 2, { Player: playerAt(VALLEY.yard), DayTime: 26_000n }),
    ...regionFiles([{ x: 32, z: 0, compression: 2, data: Uint8Array.of(1, 2, 3) }]),
  });
  const stamps = () =>
    readdirSync(save, { recursive: true }).map((name) => `${name} ${statSync(join(save, String(name))).mtimeMs}`);
  const [pack, before] = [starterPack('ambientsounds6'), stamps()];
  const { app, page } = await launch({ pack, env: { HOME: tempFolder, APPDATA: tempFolder } });
  await button(page, 'Map').click();
  await answerDialog(app, writePack(join(tempFolder, 'phone'), { 'db/CURRENT': '' }));
  await button(page, /^Choose a save/).click();
  await expect(page.getByRole('alert')).toContainText('is a world of Bedrock Edition');
  await page
    .getByRole('list', { name: 'Saves' })
    .getByRole('button', { name: /^Test valley/ })
    .click();

  await expect(listener(page)).toHaveAccessibleName('Listener at 0, 67, 12');
  await expect(page.getByRole('textbox', { name: 'Time value' })).toHaveValue('08:00');
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.002);
  await expect(page.getByRole('region', { name: 'Assumed' })).toContainText(
    'The explored land ends 20 blocks from here',
  );
  await expect(page.getByRole('region', { name: 'Explorer' })).toHaveCount(0);

  // Into the house, whose roof the mod takes for the ground.
  await page.getByRole('radio', { name: 'Floor' }).click();
  await map(page).click(await at(page, 0, 7));
  await expect(listener(page)).toHaveAccessibleName('Listener at 0, 67, 7');
  for (let step = 0; step < 7; step++) await map(page).press('ArrowUp');
  await expect(listener(page)).toHaveAccessibleName('Listener at 0, 67, 0');
  await expect(track(page, 'cave/drips')).toBeVisible();
  await pick(page, 'Sound on the map', 'cave/drips');
  await untilPainted(page);
  await map(page).hover(await at(page, 0, 0));
  await expect(card(page)).toContainText('cave/drips');
  const [indoors, outdoors] = [await colorAt(page, -4, 0), await colorAt(page, -4, 16)];
  await page.getByRole('radio', { name: 'Silence' }).click();
  await expect.poll(() => colorAt(page, -4, 16)).not.toBe(outdoors);
  expect(await colorAt(page, -4, 0)).not.toBe(indoors);

  await button(page, 'Air pocket').click();
  await expect(page.getByRole('rowheader', { name: 'red_carpet' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Features', exact: true })).toContainText('rock');
  await expect(button(page, 'Paint blocks')).toHaveCount(0);
  await button(page, /^Listener at 0, 67, 0/).press('E');
  await button(page, /^Listener at 0, 68, 0/).press('Q');

  await button(page, 'Save the scenario').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('House');
  await button(page, 'Save').last().click();
  await expect.poll(() => existsSync(join(pack, '.studio/scenarios/House.json'))).toBe(true);

  await button(page, 'Show the explorer').click();
  await setVolume(page, 'cave', 0.5);
  await runCommand(app, 'show-map');
  await runCommand(app, 'toggle-dock');
  await page.getByRole('radio', { name: 'Changes' }).click();
  await untilPainted(page);
  await map(page).hover(await at(page, 0, 0));
  await expect(card(page)).toContainText(/cave\/drips0\.\d+ → 0\.\d+/);
  await map(page).hover(await at(page, 0, 16));
  await expect(card(page)).toContainText('No change');

  await button(page, 'Draw a route').click();
  for (const z of [20, 0]) await map(page).click(await at(page, 0, z));
  await button(page, 'Make a journey').click();
  await expect(listener(page)).toHaveAccessibleName('Listener at 0, 67, 20');
  await expect(page.getByRole('button', { name: /^Keyframe at/ })).toHaveCount(2);
  await expect(track(page, 'cave/drips')).toHaveCount(0);
  await runCommand(app, 'toggle-journey');
  await expect(listener(page)).toHaveAccessibleName('Listener at 0, 67, 0');
  await expect(track(page, 'cave/drips')).toBeVisible();

  expect(stamps()).toEqual(before);
  rmSync(save, { recursive: true });
  expect(readFileSync(join(pack, '.studio/scenarios/House.json'), 'utf8')).not.toContain('"place"');
  expect(runCli('test', pack)).toMatchObject({ status: 0, stdout: expect.stringContaining('House') });
});

test('a painted scene is mapped floor by floor', async ({ launch }) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds6') });
  await button(page, 'Scene').click();
  await button(page, 'Cave mouth').click();
  await runCommand(app, 'show-map');
  await page.getByRole('radio', { name: 'Floor' }).click();
  await page.getByRole('radio', { name: 'Volume' }).click();
  await page.getByRole('textbox', { name: 'Y of the floor' }).fill('50');
  await page.keyboard.press('Enter');
  const cave = await at(page, 9, 0, [-12.5, 0.5, 14]);
  await expect(async () => {
    await map(page).hover(cave);
    await expect(card(page)).toContainText('cave/drips', { timeout: 2000 });
  }).toPass();
  await map(page).click(cave);
  await expect(listener(page)).toHaveAccessibleName('Listener at 9, 50, 0');
  await map(page).press('E');
  await expect(listener(page)).toHaveAccessibleName('Listener at 9, 64, 0');
});
