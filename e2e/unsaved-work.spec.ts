import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sine, wavOf } from '#shared/testing/signals.ts';
import {
  button,
  expect,
  item,
  runCommand,
  starterPack,
  test,
  untilStored,
  volumeBox,
  writePack,
} from './support/studio.ts';

const listener = (page) => button(page, /^Listener at/);
const keyframes = (page) => button(page, /^Keyframe at/);

async function saveAs(page, what, name) {
  await button(page, `Save the ${what}`).click();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
}

test('a painted scene outlives Reset and the timeline, and keyframes are undone', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('ambientsounds6') });
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await button(page, 'Dusk falls').click();
  await button(page, 'Keyframe at 0:15').press('Delete');
  await expect(keyframes(page)).toHaveCount(2);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(keyframes(page)).toHaveCount(3);

  await button(page, 'Scene').click();
  await button(page, 'Cave mouth').click();
  await page.getByRole('radio', { name: 'Slice' }).click();
  await button(page, 'Erase blocks').click();
  const scene = page.getByRole('application', { name: /^Scene/ });
  const { width, height } = await scene.locator('canvas').boundingBox();
  await scene.locator('canvas').click({ position: { x: width / 2 - 40, y: height / 2 + 20 } });
  const start = await listener(page).getAttribute('aria-label');
  await scene.press('E');
  await expect(listener(page)).not.toHaveAttribute('aria-label', start);
  const place = await listener(page).getAttribute('aria-label');
  await page.keyboard.press('ControlOrMeta+Z');
  await button(page, 'Reset the scenario').click();
  await expect(listener(page)).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(listener(page)).toHaveAttribute('aria-label', place);
  await page.getByRole('slider', { name: 'Playhead' }).click();
  await button(page, 'Bring back my scene').click();
  await expect(listener(page)).toHaveAttribute('aria-label', place);

  await saveAs(page, 'journey', 'Dusk');
  await page.keyboard.press('Enter');
  await expect(button(page, 'passes Dusk')).toBeVisible();
  await saveAs(page, 'scenario', 'dusk');
  await expect(page.getByRole('dialog')).toContainText('3 keyframes');
  await expect(button(page, 'Replace')).toBeDisabled();
  await page.getByRole('switch', { name: 'Replace the journey' }).click();
  await expect(button(page, 'Replace')).toBeEnabled();
});

test('a large scene, the sliders and the journey come back after a restart', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const boxes = Array.from({ length: 15_000 }, (_, x) => ({ block: 'stone', x: x + 100, y: 10, z: [0, 100] }));
  const scene = { listener: [3.5, 70, 3.5], palette: { stone: { kind: 'full' } }, boxes };
  writePack(pack, { '.studio/scenarios/Large.json': { version: 1, world: { rain: 0.5 }, scene } });
  const { app, page, userData } = await launch({ pack });
  await page.getByRole('tab', { name: 'Scenarios' }).click();
  await button(page, 'passes Large').click();
  await button(page, 'Go there').click();
  await expect(page.getByText('You are in a scene.')).toBeVisible();
  await runCommand(app, 'set-keyframe');
  await expect(keyframes(page)).toHaveCount(1);
  await page.evaluate(untilStored);
  await app.close();

  const { page: again } = await launch({ pack, userData });
  await expect(again.getByText('You are in a scene.')).toBeVisible();
  await expect(again.getByRole('slider', { name: 'Rain' })).toHaveAttribute('aria-valuenow', '0.5');
  await again.getByRole('tab', { name: 'Timeline' }).click();
  await expect(keyframes(again)).toHaveCount(1);
});

test('a typed value outlives a shortcut, and its box stays clear of Reset in a narrow form', async ({ launch }) => {
  const { app, page } = await launch({ pack: starterPack('ambientsounds6') });
  await item(page, 'forest').click();
  await volumeBox(page).fill('0.37');
  await page.keyboard.press('ControlOrMeta+2');
  await expect(volumeBox(page)).toHaveCount(0);
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1024, 640));
  await expect.poll(() => page.evaluate('innerWidth')).toBe(1024);
  await runCommand(app, 'show-split');
  await expect(volumeBox(page)).toHaveValue('0.37');
  await volumeBox(page).scrollIntoViewIfNeeded();
  const [box, reset] = [await volumeBox(page).boundingBox(), await button(page, 'Reset Volume').first().boundingBox()];
  expect(box.x + box.width <= reset.x || box.y >= reset.y + reset.height).toBe(true);
});

test('audio edits wait for Apply, and the original of a WAV follows a rename', async ({ launch, tempFolder }) => {
  const wav = await wavOf(sine());
  const pack = writePack(join(tempFolder, 'mine'), {
    'pack.mcmeta': { pack: { pack_format: 34, description: 'Test' } },
    'assets/mine/sounds/hum.wav': wav,
  });
  const { app, page } = await launch({ pack });
  await runCommand(app, 'show-files');
  await page.getByRole('region', { name: 'Explorer' }).getByRole('searchbox').fill('hum');
  await page.getByRole('treeitem', { name: /^hum\.wav/ }).click();
  const fadeIn = page.getByRole('textbox', { name: 'Fade in in seconds' });
  await fadeIn.fill('0.2');
  await runCommand(app, 'close-tab');
  await expect(fadeIn).toHaveCount(0);
  await page.getByRole('treeitem', { name: /^hum\.wav/ }).click();
  await expect(fadeIn).toHaveValue('0.2');
  await button(page, 'Apply').click();
  await expect(button(page, 'Restore the original')).toBeVisible();
  await expect(fadeIn).toHaveValue('');

  await page
    .getByRole('treeitem', { name: /^hum\.ogg/ })
    .first()
    .click();
  await page.getByRole('tree').press('F2');
  await page.getByRole('textbox', { name: 'Name' }).fill('assets/mine/sounds/humming.ogg');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('treeitem', { name: /^humming\.wav/ })).toBeVisible();
  await button(page, 'Restore the original').click();
  await expect.poll(() => existsSync(join(pack, 'assets/mine/sounds/humming.ogg'))).toBe(false);
  expect(readFileSync(join(pack, 'assets/mine/sounds/humming.wav')).equals(wav)).toBe(true);
});

test('a double click fixes once, and a notice goes with its cause', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const region = join(pack, 'assets/ambientsounds/starter/regions/rain.json');
  const text = readFileSync(region, 'utf8');
  writeFileSync(region, text.replace(/,(?=\r?\n)/, ''));
  const { app, page } = await launch({ pack });
  await runCommand(app, 'show-problems');
  await button(page, 'Add the comma').dblclick();
  await expect(page.getByText('No problems').first()).toBeVisible();

  writeFileSync(region, `${text}\n`);
  await runCommand(app, 'save-all');
  const notSaved = page.getByRole('alert').filter({ hasText: 'Not saved' });
  await expect(notSaved.last()).toBeVisible();
  await button(page, 'Keep mine').click();
  await expect.poll(() => readFileSync(region, 'utf8')).toBe(text);
  await expect(notSaved).toHaveCount(0);

  const moved = page.getByText('was moved or deleted');
  renameSync(pack, `${pack}-away`);
  await expect(moved).toBeVisible();
  renameSync(`${pack}-away`, pack);
  await expect(moved).toHaveCount(0);
  renameSync(pack, `${pack}-away`);
  await expect(moved).toBeVisible();
  await runCommand(app, 'close-pack');
  await expect(moved).toHaveCount(0);
});
