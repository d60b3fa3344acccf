import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { button, expect, measureOutput, test, writePack } from './support/studio.ts';

const ENGINE = 'assets/ambientsounds/tones';
const REGION = `${ENGINE}/regions/field.json`;
const HIGH_FILE = 'assets/tones/sounds/high.ogg';
/** The RMS level of a tone whose amplitude is 0.3. */
const TONE_LEVEL = 0.3 / Math.SQRT2;

const sound = (name: string, more = {}) => ({ name, files: [`tones:${name}`], ...more });
const region = (low = {}, high = {}) => ({ sounds: [sound('low', low), sound('high', high)] });

/** Two loops that play everywhere. The high one is long enough to be streamed. */
async function tonePack(folder: string, files: TestFiles = {}) {
  return writePack(join(folder, 'tones'), {
    'pack.mcmeta': { pack: { description: 'Tones', pack_format: 34 } },
    'assets/ambientsounds/config.json': { 'default-engine': 'tones', engines: ['tones'] },
    [`${ENGINE}/engine.json`]: { name: 'tones', version: '3.1.0', 'fade-volume': 0.005 },
    [`${ENGINE}/dimensions/surface.json`]: { 'biome-selector': {} },
    [REGION]: region(),
    'assets/tones/sounds.json': { low: { sounds: ['tones:low'] }, high: { sounds: ['tones:high'] } },
    'assets/tones/sounds/low.ogg': await oggTone({ hertz: 300, amplitude: 0.3, seconds: 0.5, sampleRate: 32_000 }),
    [HIGH_FILE]: await oggTone({ hertz: 700, amplitude: 0.3, seconds: 16, channels: 2, sampleRate: 22_050 }),
    ...files,
  });
}

const rowOf = (page: Page, name: string) => page.locator(`[data-track$="${name}"]`);
const levelOf = async (page: Page, name: string) =>
  Number(await rowOf(page, name).locator('[data-level]').getAttribute('data-level')) / TONE_LEVEL;

/** As a multiple of one tone at full volume. */
const expectOutput = (page: Page, level: number) =>
  expect.poll(async () => (await measureOutput(page, 200)) / TONE_LEVEL).toBeCloseTo(level, 1);

test('solo, mute, the master volume and Stop change what comes out', async ({ launch, tempFolder }) => {
  const { page } = await launch({ pack: await tonePack(tempFolder) });
  await expect(page.getByText('Stopped')).toBeVisible();
  await button(page, 'Play').click();
  await expectOutput(page, Math.SQRT2);

  await button(page, /^Solo .*low$/).click();
  await expectOutput(page, 1);
  expect(await levelOf(page, 'high')).toBe(0);
  await button(page, /^Solo .*low$/).click();
  await button(page, /^Mute .*low$/).click();
  await expect.poll(() => levelOf(page, 'low')).toBe(0);
  await expectOutput(page, 1);

  const master = page.getByRole('slider', { name: 'Master volume' });
  for (let tenth = 0; tenth < 5; tenth++) await master.press('PageDown');
  await expectOutput(page, 0.25);
  expect(await levelOf(page, 'high')).toBeCloseTo(1, 1);

  await page.keyboard.press('F5');
  await expectOutput(page, 0);
  await expect(page.getByText('Stopped')).toBeVisible();
});

test('a loop never dips, and plays on through an edit and through broken text', async ({ launch, tempFolder }) => {
  const pack = await tonePack(tempFolder);
  const { page } = await launch({ pack });
  await button(page, 'Play').click();
  await expectOutput(page, Math.SQRT2);
  const lowMeter = rowOf(page, 'low').locator('[data-level]');
  const seen = await lowMeter.evaluateHandle((meter) => {
    const record = { levels: [] as number[], starts: 0 };
    const observer = new MutationObserver(() => record.levels.push(Number(meter.getAttribute('data-level'))));
    observer.observe(meter, { attributeFilter: ['data-level'] });
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...times) {
      record.starts++;
      start.apply(this, times);
    };
    return record;
  });

  writePack(pack, { [REGION]: region({}, { volume: 0.5 }) });
  await expectOutput(page, Math.hypot(1, 0.5));

  const mark = page.getByText('Playing the last good version of field.json');
  writePack(pack, { [REGION]: '{ "sounds": [ { "name' });
  await expect(mark).toBeVisible();
  await expectOutput(page, Math.hypot(1, 0.5));

  writePack(pack, { [REGION]: region() });
  await expect(mark).toBeHidden();
  await expectOutput(page, Math.SQRT2);

  const { levels, starts } = await seen.jsonValue();
  expect(starts).toBe(0);
  expect(levels.length).toBeGreaterThan(5);
  expect(Math.min(...levels) / TONE_LEVEL).toBeGreaterThan(0.95);
});

test("a slider is heard at once, and with game timing at the mod's own pace", async ({ launch, tempFolder }) => {
  const rainy = { 'overall-raining': true, sounds: [sound('low')] };
  const { page } = await launch({ pack: await tonePack(tempFolder, { [REGION]: rainy }) });
  const rain = page.getByRole('slider', { name: 'Rain', exact: true });
  await button(page, 'Play').click();
  await expect(page.getByText('Nothing plays here')).toBeVisible();
  await rain.press('End');
  await expectOutput(page, 1);
  await rain.press('Home');
  await expectOutput(page, 0);

  await page.getByRole('switch', { name: 'Game timing' }).click();
  await rain.press('End');
  // The fade takes ten seconds, which leaves time to be seen on the way.
  for (const reached of [0.1, 0.5]) {
    await expect.poll(() => levelOf(page, 'low'), { intervals: [100] }).toBeGreaterThan(reached);
    expect(await levelOf(page, 'low')).toBeLessThan(0.95);
  }
  await expectOutput(page, 1);
});

test('a slider follows a drag past its end, and stays where it is let go', async ({ launch, tempFolder }) => {
  const rainy = { 'overall-raining': true, sounds: [sound('low')] };
  const { page } = await launch({ pack: await tonePack(tempFolder, { [REGION]: rainy }) });
  const rain = page.getByRole('slider', { name: 'Rain', exact: true });
  await button(page, 'Play').click();
  const { x, y } = (await rain.boundingBox())!;
  await rain.hover();
  await page.mouse.down();
  await page.mouse.move(x + 190, y + 40);
  await expectOutput(page, 1);
  await page.mouse.move(x - 200, y);
  await expectOutput(page, 0);
  await page.mouse.up();
  await page.mouse.move(x + 60, y + 6, { steps: 5 });
  await expect(rain).toHaveAttribute('aria-valuenow', '0');
});

test('an undecodable file is named while the rest plays, until it is fixed', async ({ launch, tempFolder }) => {
  const good = await oggTone({ hertz: 700, amplitude: 0.3 });
  const pack = await tonePack(tempFolder, { [HIGH_FILE]: good.slice().fill(0xff, 400, 2000) });
  const { page } = await launch({ pack });
  await button(page, 'Play').click();
  await expect(rowOf(page, 'high')).toContainText('high.ogg cannot be decoded');
  await expect(page.getByText('high.ogg cannot be decoded')).toHaveCount(2);
  await expectOutput(page, 1);

  writePack(pack, { [HIGH_FILE]: good });
  await expectOutput(page, Math.SQRT2);
  await expect(page.getByText('cannot be decoded')).toHaveCount(0);
});

test('a reading follows the sliders until it is pinned, and the pack keeps its scenario', async ({
  launch,
  tempFolder,
}) => {
  const { page } = await launch({ pack: await tonePack(tempFolder) });
  const light = page.getByRole('slider', { name: 'Light', exact: true });
  await button(page, 'Cave').click();
  await expect(light).toHaveAttribute('aria-valuenow', '0');

  await button(page, /readings$/).click();
  const air = page.locator('[data-reading="air"]');
  await expect(air).toContainText('sliders');
  await button(page, 'Shore').click();
  await expect(light).toHaveAttribute('aria-valuenow', '15');
  await expect(air.getByRole('textbox')).toHaveValue('1');
  await air.getByRole('textbox').fill('0.125');
  await page.keyboard.press('Enter');
  await expect(air).toContainText('pinned');

  await page.reload();
  await expect(button(page, 'Shore')).toHaveAttribute('aria-pressed', 'true');
  await expect(air.getByRole('textbox')).toHaveValue('0.125');
  await air.getByRole('button', { name: /^Unpin/ }).click();
  await expect(air).toContainText('sliders');
});

test('sounds without audio say so, and a click on one opens it', async ({ launch, tempFolder }) => {
  const { page } = await launch({ pack: await tonePack(tempFolder, { 'assets/tones/sounds.json': {} }) });
  await button(page, 'Play').click();
  await expect(page.getByText('These sounds have no audio')).toBeVisible();
  await expect(rowOf(page, 'high')).toContainText('No linked pack defines tones:high');
  await button(page, 'field/high').click();
  await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toHaveValue('high');
});
