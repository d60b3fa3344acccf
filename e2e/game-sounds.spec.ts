import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure } from '#shared/audio/measuring/measure.ts';
import { tagsOf } from '#shared/audio/ogg-tags.ts';
import { joinChunks } from '#shared/audio/pcm.ts';
import { decodeRecording } from '#shared/audio/recording/recording.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { oggTone } from '#shared/testing/tone.ts';
import {
  answerDialog,
  button,
  drop,
  expect,
  item,
  measureOutput,
  runCli,
  starterPack,
  test,
  writePack,
} from './support/studio.ts';

const SOUNDS = 'assets/minecraft/sounds.json';
const [CREEPER, TNT] = ['entity.creeper.primed', 'entity.tnt.primed'];
const M4A = readFileSync(new URL('../shared/audio/testing/tone.m4a', import.meta.url));

const browserOf = (page) => page.getByRole('region', { name: 'Game sounds' });
const rowOf = (page, title) => page.getByRole('row', { name: title, exact: true });
const search = (page, text) => browserOf(page).getByRole('searchbox').fill(text);
const jsonAt = (pack, path) => JSON.parse(readFileSync(join(pack, path), 'utf8'));
const fileAt = (pack, path) => fileFromBytes(path, readFileSync(join(pack, path)));
const factsOf = (file) => measure(decodeRecording(file));
async function chooseWith(page, name, fileName, bytes) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, name).click();
  await (await chooser).setFiles({ name: fileName, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
}
/** A synthetic drop event cannot hold a folder, so this one goes through Chromium's input. */
async function dropFolder(page, target, folder) {
  const { x, y } = await target.boundingBox();
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x: x + 40, y: y + 10, data });
}
async function threeCalls() {
  const [call, gap] = [sine({ seconds: 0.4 }), sine({ seconds: 0.6, amplitude: 0 })];
  return wavOf(joinChunks([gap, call, gap, call, gap, call, gap]));
}

test('with the game linked, a sound is found by caption, matched, compared, shared, muted and restored', async ({
  launch,
  tempFolder,
}) => {
  const fuse = await oggTone({ amplitude: 0.1, seconds: 3 });
  const original = (event) => ({ subtitle: `subtitles.${event}`, sounds: ['random/fuse'] });
  const game = writePack(join(tempFolder, 'game'), {
    [SOUNDS]: { [CREEPER]: original(CREEPER), [TNT]: original(TNT) },
    'assets/minecraft/sounds/random/fuse.ogg': fuse,
    'assets/minecraft/lang/en_us.json': { [`subtitles.${CREEPER}`]: 'Something sizzles' },
    'assets/cogs/sounds.json': { 'block.mill.turn': { sounds: [] } },
  });
  const pack = starterPack('blank');
  const { app, page } = await launch({ pack });
  const [creeper, tnt] = [rowOf(page, 'Creeper › Primed'), rowOf(page, 'TNT › Primed')];

  await test.step("the game's and the mod's events are in the browser, and not in the outline", async () => {
    await expect(browserOf(page)).toBeVisible();
    await answerDialog(app, game);
    await button(page, 'Base packs').click();
    await button(page, 'Link a folder…').click();
    await button(page, 'Done').click();
    await browserOf(page).getByRole('button', { name: /^Cogs/ }).click();
    await expect(rowOf(page, 'Mill › Turn')).toBeVisible();
    await expect(item(page, 'minecraft')).toHaveCount(0);
    await search(page, 'creeper kaboom');
    await expect(browserOf(page)).toContainText('No sound has all of these words');
    await expect(creeper).toBeVisible();
    await search(page, 'sizzles');
    await creeper.getByRole('button', { name: 'Play the original' }).click();
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.05);
  });

  await test.step('a drop makes the take mono and as loud as the original', async () => {
    await drop(page, creeper, { 'Hiss.wav': await wavOf(sine({ channels: 2, seconds: 5 })) });
    await expect(creeper).toContainText('Replaced');
    const mine = await factsOf(fileAt(pack, `assets/blank/sounds/replaced/${CREEPER}/hiss.ogg`));
    expect(mine.channels).toBe(1);
    expect(Math.abs(mine.loudnessLufs! - (await factsOf(fileFromBytes('', fuse))).loudnessLufs!)).toBeLessThan(0.6);
    expect(Object.keys(jsonAt(pack, SOUNDS))).toEqual([CREEPER]);
  });

  await test.step('at equal loudness, the original is turned down to a quieter take', async () => {
    await page.getByRole('textbox', { name: 'Volume in percent' }).fill('25');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Save 1 file')).toBeVisible();
    await page.getByRole('switch', { name: 'Compare at equal loudness' }).click();
    await creeper.getByRole('button', { name: 'Play the original' }).click();
    await expect.poll(async () => Math.abs((await measureOutput(page)) - 0.0177)).toBeLessThan(0.004);
  });

  await test.step('the event with the same file is offered, and keys work on a selection', async () => {
    await button(page, 'Replace it too').click();
    await page.getByRole('radio', { name: 'Changed by me (2)' }).click();
    await creeper.click();
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('m');
    await expect(tnt).toContainText('Muted');
    await expect(creeper).toContainText('Muted');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(tnt).toContainText('Replaced');
    await page.keyboard.press('Delete');
    await expect(page.getByText('You have changed nothing yet')).toBeVisible();
    expect(jsonAt(pack, SOUNDS)).toEqual({});
    expect(runCli('check', pack).stdout).toBe('0 errors, 0 warnings\n');
  });
});

test('a Bedrock pack takes a folder by its names, an M4A, and a recording cut into takes', async ({
  launch,
  tempFolder,
}) => {
  const pack = starterPack('blank-bedrock');
  const { page } = await launch({ pack });
  const events = () => jsonAt(pack, 'sounds/sound_definitions.json').sound_definitions;
  const fileOf = (entry) => fileAt(pack, `${entry.name ?? entry}.ogg`);
  const tone = await wavOf(sine({ seconds: 0.3 }));

  await test.step('the table proposes the matches', async () => {
    const files = {
      'cow/say 1.wav': tone,
      'cow/say 2.wav': tone,
      'entity.creeper.primed.m4a': M4A,
      'mystery.wav': tone,
    };
    await dropFolder(page, browserOf(page).getByRole('row').nth(1), writePack(join(tempFolder, 'takes'), files));
    await expect(rowOf(page, 'takes/mystery.wav')).toContainText('No match');
    await button(page, 'Sound for takes/mystery.wav').click();
    await page.keyboard.type('discs cat');
    await page.keyboard.press('Enter');
    await button(page, 'Replace 3 sounds').click();
    await expect(page.getByText('Replaced 3 sounds with 4 takes.')).toBeVisible();
    expect(events()).toMatchObject({ 'mob.cow.say': { sounds: { length: 2 } }, 'record.cat': { max_distance: 64 } });
    const fromPhone = fileOf(events()['random.fuse'].sounds[0]);
    expect(await factsOf(fromPhone)).toMatchObject({ channels: 1, frames: expect.closeTo(0.6 * 44_100, -4) });
    expect((await factsOf(fromPhone)).peakDecibels).toBeGreaterThan(-24);
    expect(tagsOf(fromPhone).author).toBe('Tone');
  });

  await test.step('the cuts can be dragged and left out', async () => {
    await rowOf(page, 'Cow › Say').click();
    await chooseWith(page, 'Split a recording…', 'Moos.wav', await threeCalls());
    await button(page, 'Take 3').click();
    await button(page, 'Leave out').click();
    await page.getByRole('slider', { name: 'End of take 1' }).dragTo(button(page, 'Take 1'));
    await button(page, 'Use 2 takes').click();
    await expect(page.getByText('Replaced Cow › Say with 2 takes.')).toBeVisible();
    const takes = await Promise.all(events()['mob.cow.say'].sounds.map((entry) => factsOf(fileOf(entry))));
    expect(takes.map(({ frames }) => frames / 44_100)).toEqual([expect.closeTo(0.24, 1), expect.closeTo(0.47, 1)]);
  });

  await test.step('an import makes one event of the takes, and a drop on an outline row opens it', async () => {
    await drop(page, page.getByRole('banner'), { 'Owl.wav': await threeCalls() });
    await button(page, 'Split Owl.wav into takes').click();
    await button(page, 'Use 3 takes').click();
    await button(page, 'Import 3 files').click();
    await drop(page, item(page, 'blank-bedrock.owl'), { 'Hoot.wav': tone });
    await button(page, 'Import').click();
    await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText('blank-bedrock.owl');
    expect(events()['blank-bedrock.owl'].sounds).toHaveLength(4);
    expect(runCli('check', pack).stdout).toBe('0 errors, 0 warnings\n');
  });
});

test("switching on Replace in an event's form keeps the game's subtitle", async ({ launch }) => {
  const pack = writePack(starterPack('blank'), { [SOUNDS]: { [CREEPER]: { sounds: [] } } });
  const { page } = await launch({ pack });
  await item(page, 'minecraft').click();
  // The moment that the switch is there, which is before the engine has answered the form's questions.
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      const replace = document.querySelector<HTMLElement>('[role="switch"][aria-label="Replace"]');
      if (replace) observer.disconnect();
      replace?.click();
    }).observe(document.body, { childList: true, subtree: true }),
  );
  await item(page, CREEPER).click();
  await expect(page.getByRole('textbox', { name: 'Subtitle in English' })).toBeVisible();
  await button(page, 'Save 1 file').click();
  await expect
    .poll(() => jsonAt(pack, SOUNDS)[CREEPER])
    .toEqual({ sounds: [], replace: true, subtitle: `subtitles.${CREEPER}` });
});
