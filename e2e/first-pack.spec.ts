import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { oggInfoOf } from '#shared/audio/ogg-info.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { sine, wavOf } from '#shared/testing/signals.ts';
import {
  answerDialog,
  button,
  drop,
  expect,
  measureOutput,
  pick,
  runCli,
  starterPack,
  test,
  writePack,
} from './support/studio.ts';

const RAIN_FILE = 'assets/ambientsounds/starter/regions/rain.json';

/** What the author searches for, the row that they drop on, and the game's event with its file. */
const REPLACEMENTS = [
  ['creeper', 'Creeper › Primed', 'entity.creeper.primed', 'random/fuse'],
  ['cow hurt', 'Cow › Hurt', 'entity.cow.hurt', 'mob/cow/hurt1'],
  ['zombie death', 'Zombie › Death', 'entity.zombie.death', 'mob/zombie/death'],
  ['villager yes', 'Villager › Yes', 'entity.villager.yes', 'mob/villager/yes1'],
  ['level', 'Player › Levelup', 'entity.player.levelup', 'random/levelup'],
  ['chest open', 'Chest › Open', 'block.chest.open', 'block/chest/open'],
  ['glass break', 'Glass › Break', 'block.glass.break', 'random/glass1'],
  ['rain', 'Rain', 'weather.rain', 'ambient/weather/rain1'],
  ['button click', 'Button › Click', 'ui.button.click', 'random/click_stereo'],
  ['disc cat', 'Discs › Cat', 'music_disc.cat', 'records/cat'],
];
/** Each recording is known by its length. The disc's is long enough to be streamed. */
const secondsOfRecording = (index) => (index === 9 ? 11 : (index + 1) / 10);

test('the steps of docs/first-pack.md replace ten sounds, at two steps each and with no game', async ({
  launch,
  tempFolder,
}) => {
  const { app, page } = await launch({ env: { HOME: tempFolder, USERPROFILE: tempFolder, APPDATA: tempFolder } });
  await page.getByRole('button', { name: /^Replace the game's sounds/ }).click();
  await answerDialog(app, tempFolder);
  await button(page, 'Change…').click();
  await expect(page.getByRole('dialog')).toContainText(tempFolder);
  await page.getByRole('textbox', { name: 'Name' }).fill('My sounds');
  await button(page, 'Create').click();

  for (const [index, [words, title]] of REPLACEMENTS.entries()) {
    const row = page.getByRole('row', { name: title, exact: true });
    const recording = sine({ seconds: secondsOfRecording(index), channels: 2, sampleRateHz: 8000 });
    await page.getByRole('searchbox', { name: "Search the game's sounds" }).fill(words);
    await drop(page, row, { 'Recording.wav': await wavOf(recording) });
  }
  await expect(page.getByRole('radio', { name: 'Changed by me (10)' })).toBeVisible();
  await expect(page.getByText('No problems')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Open tabs' }).getByRole('listitem')).toHaveText(['Game sounds']);

  const zipPath = join(tempFolder, 'out.zip');
  await answerDialog(app, zipPath);
  await button(page, 'Export').click();
  await button(page, 'Export…').click();
  await expect(page.getByText(/^Exported \d+ files/)).toBeVisible();

  // TNT has the creeper's file, and must keep it.
  const gameEvents = [...REPLACEMENTS.map((replacement) => replacement.slice(2)), ['entity.tnt.primed', 'random/fuse']];
  const game = writePack(join(tempFolder, 'game'), {
    'assets/minecraft/sounds.json': Object.fromEntries(gameEvents.map(([event, file]) => [event, { sounds: [file] }])),
    ...Object.fromEntries(gameEvents.map(([, file]) => [`assets/minecraft/sounds/${file}.ogg`, 'original'])),
    'scenario.json': { sounds: { events: gameEvents.map(([event]) => `minecraft:${event}`) } },
  });
  const { sounds } = JSON.parse(
    runCli('simulate', zipPath, '--base', game, '--scenario', join(game, 'scenario.json'), '--json').stdout,
  );
  const zip = unzipSync(readFileSync(zipPath));
  const heardIn = ({ file, stream }) => {
    if (!zip[file]) return file;
    const { frames, sampleRateHz, channels } = oggInfoOf(fileFromBytes(file, zip[file]));
    return { seconds: frames / sampleRateHz, channels, stream };
  };
  expect(gameEvents.map(([event]) => sounds.events[`minecraft:${event}`].map(heardIn))).toEqual([
    ...REPLACEMENTS.map(([, , event], index) => [
      { seconds: secondsOfRecording(index), channels: event === 'ui.button.click' ? 2 : 1, stream: index === 9 },
    ]),
    ['assets/minecraft/sounds/random/fuse.ogg'],
  ]);
  expect(sounds.subtitles['minecraft:entity.creeper.primed']).toBe('subtitles.entity.creeper.primed');
  expect(Object.keys(zip).filter((path) => path.endsWith('.ogg'))).toHaveLength(10);
});

test('a newcomer makes a pack, hears it, edits it and exports it', async ({ launch, tempFolder }) => {
  const { app, page } = await launch();
  const track = (soundId) => page.locator(`[data-track="ambientsounds:${soundId}"]`);
  const levelOf = async (soundId) => Number(await track(soundId).locator('[data-level]').getAttribute('data-level'));
  const pack = join(tempFolder, 'My pack');
  const onDisk = () => readFileSync(join(pack, RAIN_FILE), 'utf8');

  await test.step('the starter plays as soon as it is made', async () => {
    await page.getByRole('button', { name: /^AmbientSounds 6/ }).click();
    await answerDialog(app, tempFolder);
    await page.getByRole('button', { name: 'Change…' }).click();
    await expect(page.getByRole('dialog')).toContainText(tempFolder);
    await page.getByRole('textbox', { name: 'Name' }).fill('My pack');
    await page.getByRole('button', { name: 'Create and play' }).click();
    await expect.poll(() => levelOf('forest/leaves')).toBeGreaterThan(0.001);
    await expect(page.getByText('No problems')).toBeVisible();
  });

  await test.step('the height slider leads from the forest into a cave', async () => {
    await page.getByRole('slider', { name: 'Height' }).press('Home');
    await expect.poll(() => levelOf('cave/rumble')).toBeGreaterThan(0.001);
    await expect(track('forest/leaves')).toHaveCount(0);
    await page.getByRole('button', { name: 'Forest morning' }).click();
  });

  await test.step('the rain slider changes the measured output', async () => {
    await page.getByRole('slider', { name: 'Rain' }).press('End');
    await track('rain/drops').getByRole('button', { name: /^Solo/ }).click();
    await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.005);
    await page.getByRole('slider', { name: 'Rain' }).press('Home');
    await expect(track('rain/drops')).toHaveCount(0);
    await page.getByRole('slider', { name: 'Rain' }).press('End');
    await expect.poll(() => levelOf('rain/drops')).toBeGreaterThan(0.005);
  });

  const original = onDisk();
  const edited = original.replace(/"volume": [\d.]+/, '"volume": 0.4');

  await test.step('a form edit is heard, and is exactly that change in the code and on disk', async () => {
    await page.getByRole('treeitem', { name: 'rain', exact: true }).click();
    await page.getByRole('treeitem', { name: 'drops' }).click();
    const variant = page.locator('[data-path="sounds/0/variants/0"]');
    const toggle = variant.locator('[aria-expanded]').first();
    if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
    const volume = page.locator('[data-path="sounds/0/variants/0/volume"]').getByRole('textbox');
    const loud = await measureOutput(page, 1500);
    await volume.fill('0.4');
    await volume.press('Enter');
    await expect(track('rain/drops')).toContainText('0.40');
    await expect.poll(() => measureOutput(page, 1500)).toBeLessThan(loud * 0.7);
    expect(onDisk()).toBe(original);

    await page.getByRole('radio', { name: 'Code' }).click();
    await page.locator('.monaco-editor .view-lines').click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('ControlOrMeta+C');
    await expect.poll(() => app.evaluate(({ clipboard }) => clipboard.readText())).toBe(edited);
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(onDisk).toBe(edited);
  });

  const theirs = edited.replace('"drops"', '"downpour"');

  await test.step('a change by another program is seen and heard', async () => {
    writeFileSync(join(pack, RAIN_FILE), theirs);
    await expect(page.locator('.monaco-editor .view-lines')).toContainText('downpour');
    await expect(page.getByRole('treeitem', { name: 'downpour' })).toBeVisible();
    await expect(track('rain/downpour')).toBeVisible();
  });

  await test.step('the export opens in another zip reader', async () => {
    const zipPath = join(tempFolder, 'out.zip');
    await page.getByRole('combobox', { name: 'Game version' }).selectOption({ label: 'Minecraft 1.20–1.20.1' });
    await answerDialog(app, zipPath);
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    await page.getByRole('button', { name: 'Save 1 file and export…' }).click();
    await expect(page.getByText(/^Exported \d+ files/)).toBeVisible();
    const files = unzipSync(readFileSync(zipPath));
    expect(JSON.parse(Buffer.from(files['pack.mcmeta']).toString()).pack.pack_format).toBe(15);
    expect(Buffer.from(files[RAIN_FILE]).toString()).toBe(theirs);
    const audio = Object.keys(files).filter((path) => path.endsWith('.ogg'));
    expect(audio.length).toBeGreaterThan(8);
    for (const path of audio) expect(readFileSync(join(pack, path)).equals(files[path]), path).toBe(true);
  });
});

test('the last part of docs/first-pack.md leads to a region that is heard', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { page } = await launch({ pack });
  const regions = page.getByRole('treeitem', { name: 'Regions' }).first();
  await regions.hover();
  await regions.getByRole('button', { name: 'Add region' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('marsh');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Add to Biomes' }).first().click();
  await page.keyboard.type('swamp');
  await page.keyboard.press('Enter');

  const marsh = page.getByRole('treeitem', { name: /^marsh/ });
  await drop(page, marsh, { 'Frogs.wav': await wavOf(sine({ seconds: 11, sampleRateHz: 16_000 })) });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText('frogs');
  await page.getByRole('tab', { name: 'Why' }).click();
  await expect(page.getByText(/^Silent: biome is forest, and needs to be like \S*swamp/)).toBeVisible();
  await page.getByRole('button', { name: 'Make it play' }).click();
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.2);
  await pick(page, 'Add setting to this sound', 'Time of day');
  await expect(page.locator('[data-path="sounds/0/time"]')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+Shift+S');
  await expect(page.getByRole('button', { name: 'Saved' })).toBeVisible();
  expect(runCli('check', pack).stdout).toBe('0 errors, 0 warnings\n');
});
