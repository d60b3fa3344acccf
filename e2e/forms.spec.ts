import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { expect, measureOutput, starterPack, test, treeFilter, writePack, type Studio } from './support/studio.ts';

const REGION = 'assets/ambientsounds/starter/regions/rain.json';
const SOUNDS = 'assets/starter/sounds.json';

/** With tabs, Windows line ends, a comment and an odd spelling, which must all survive. */
const TEXT = `{
\t// Heard through the roof too.
\t"biomes": ["forest"],
\t"relative-height": { "min": 0, "fade": 16.0 },
\t"time": { "6": 0, "12": 1, "18": 0 },
\t"sounds": [
\t\t{
\t\t\t"name": "drops",
\t\t\t"files": ["starter:cave.drips"],
\t\t\t"volume": 0.5,
\t\t\t"variants": [{ "variants": [{ "volume": 0.25 }] }]
\t\t}
\t]
}
`.replaceAll('\n', '\r\n');

type Launch = (options: { pack: string }) => Promise<Studio>;

async function openForm(launch: Launch, path: string, text: string) {
  const pack = writePack(starterPack('ambientsounds6'), { [path]: text });
  const { page } = await launch({ pack });
  await page.getByRole('tab', { name: 'Files' }).click();
  const name = basename(path);
  await treeFilter(page).fill(name);
  await page.getByRole('treeitem', { name, exact: true }).click();
  const form = page.getByRole('region', { name: 'Form' });
  return {
    page,
    form,
    at: (jsonPath: string) => form.locator(`[data-path="${jsonPath}"]`),
    async expectSaved(expected: string) {
      await page.keyboard.press('ControlOrMeta+S');
      await expect.poll(() => readFileSync(join(pack, path), 'utf8')).toBe(expected);
    },
  };
}

async function enter(box: Locator, text: string) {
  await box.fill(text);
  await box.press('Enter');
}

async function pick(page: Page, search: string, option: string | RegExp = search) {
  await page.getByRole('dialog').getByRole('combobox').fill(search);
  await page.getByRole('dialog').getByRole('option', { name: option }).first().click();
}

async function choose(page: Page, owner: string, action: string) {
  await page.getByRole('region', { name: 'Form' }).getByLabel(`Actions for ${owner}`, { exact: true }).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('setting, adding and resetting a field change only its own bytes, at any depth', async ({ launch }) => {
  const { page, at, expectSaved } = await openForm(launch, REGION, TEXT);
  await enter(at('sounds/0/volume').getByRole('textbox'), '0.75');
  const louder = TEXT.replace('0.5', '0.75');
  await expectSaved(louder);

  const innermost = at('sounds/0/variants/0/variants/0');
  await innermost.getByRole('button', { name: 'Add setting to this variant' }).click();
  await pick(page, 'snowing', /Whether it must be snowing/);
  await innermost.getByRole('radio', { name: 'No' }).click();
  await expectSaved(louder.replace('0.25 }', '0.25, "snowing": false }'));

  await innermost.getByRole('button', { name: 'Reset Volume' }).click();
  await expect(innermost.getByRole('textbox', { name: 'Volume' })).toHaveAttribute('placeholder', '1');
  await expectSaved(louder.replace('"volume": 0.25', '"snowing": false'));
});

test('a trapezoid drag is one undo step, even with a rest halfway, and its marker is live', async ({ launch }) => {
  const { page, at, expectSaved } = await openForm(launch, REGION, TEXT);
  const range = at('relative-height');
  const handle = range.getByRole('slider', { name: 'Relative height min' });
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 20, y + height / 2, { steps: 4 });
  await page.waitForTimeout(1200);
  await page.mouse.move(x + width / 2 + 50, y + height / 2, { steps: 4 });
  await page.mouse.up();
  const min = Number(await at('relative-height/min').inputValue());
  expect(min).toBeGreaterThan(10);
  await expectSaved(TEXT.replace('"min": 0', `"min": ${min}`));
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(at('relative-height/min')).toHaveValue('0');
  await expectSaved(TEXT);

  await range.getByRole('slider', { name: 'Relative height max' }).press('Shift+ArrowLeft');
  await range.getByRole('slider', { name: 'Relative height fade in' }).press('ArrowRight');
  await expectSaved(TEXT.replace('16.0', '17, "max": 118'));

  const markedHeight = async () => Number(/now (\S+)/.exec(await range.getByText(/^now /).innerText())?.[1]);
  const before = await markedHeight();
  await enter(page.getByRole('textbox', { name: 'Height value', exact: true }), '40');
  await expect.poll(markedHeight).toBeCloseTo(before + 40, 1);
});

test('a time curve keeps its hours rising, and can be swapped for presets', async ({ launch }) => {
  const { page, at, expectSaved } = await openForm(launch, REGION, TEXT);
  const noon = at('time').getByRole('slider', { name: 'point 2' });
  await noon.press('ArrowDown');
  await noon.press('ArrowRight');
  await at('time').getByRole('button', { name: 'Add a point' }).click();
  await enter(at('time').getByLabel('Hour of the point'), '4:30');
  await expect(at('time').getByLabel('Hour of the point')).toHaveValue('4:30');
  await expectSaved(TEXT.replace('"12": 1', '"12.25": 0.95').replace('{ "6"', '{ "4.5": 0.47, "6"'));

  await at('time').getByRole('button', { name: 'Use a preset' }).click();
  await at('time').getByRole('button', { name: 'Add to Time of day' }).click();
  await pick(page, 'sunset');
  await expectSaved(TEXT.replace(/\{ "6".*\}/, '["day", "sunset"]'));
});

test('pickers offer the game’s and the pack’s names, and take any text', async ({ launch }) => {
  const { page, at, expectSaved } = await openForm(launch, REGION, TEXT);
  await at('biomes').getByRole('button', { name: 'Add to Biomes' }).click();
  await pick(page, 'cherry', 'minecraft:cherry_grove');
  await at('biomes')
    .getByRole('button', { name: /^forest/ })
    .click();
  await pick(page, 'mod:"odd" <b>', /^Use/);
  await at('sounds/0/files').getByRole('button', { name: 'Add to Sound events' }).click();
  await pick(page, 'owl', 'starter:night.owl');
  await at('sounds/0/files').getByRole('button', { name: 'Remove starter:cave.drips' }).click();
  const owl = TEXT.replace('cave.drips', 'night.owl');
  await expectSaved(owl.replace('"forest"', '"mod:\\"odd\\" <b>", "minecraft:cherry_grove"'));

  // An empty list would match no biome at all, so the key goes with its last name.
  await at('biomes')
    .getByRole('button', { name: /^Remove/ })
    .first()
    .click();
  await at('biomes')
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expectSaved(owl.replace('\t"biomes": ["forest"],\r\n', ''));
});

test('cards are added, duplicated, moved, removed and opened on their own', async ({ launch }) => {
  const sound = (name: string, event = 'starter:cave.drips') => `{ "name": "${name}", "files": ["${event}"] }`;
  const region = (...sounds: string[]) => `{ "sounds": [${sounds.join(', ')}] }`;
  const { page, form, at, expectSaved } = await openForm(launch, REGION, region(sound('a'), sound('b')));
  await choose(page, 'a', 'Duplicate');
  await expect(at('sounds/1/name').getByRole('textbox')).toBeFocused();
  await choose(page, 'a_2', 'Move down');
  await expect(at('sounds/2/name').getByRole('textbox')).toHaveValue('a_2');
  await choose(page, 'a', 'Remove');
  await form.getByRole('button', { name: 'Add sound', exact: true }).click();
  await expectSaved(region(sound('b'), sound('a_2'), sound('new_sound', 'minecraft:ambient.cave')));

  await choose(page, 'b', 'Open on its own');
  await expect(form.getByRole('heading', { level: 2 })).toHaveText('b');
  await expect(at('sounds/1')).toHaveCount(0);
  await form.getByRole('button', { name: 'rain.json' }).click();
  await expect(at('sounds/1')).toBeVisible();
});

test('a problem leads to its field and is fixed there; odd values are shown, not lost', async ({ launch }) => {
  const text = TEXT.replace('"volume": 0.25', '"volme": 0.25').replace('"biomes": ["forest"]', '"night": [1]');
  const { page, at, expectSaved } = await openForm(launch, REGION, text);
  await expect(at('night').getByRole('textbox')).toHaveValue('[1]');
  await choose(page, 'Night', 'Change to a number');

  await at('sounds/0').getByRole('button', { name: 'drops', exact: true }).click();
  await page.getByText(/volme/).first().click();
  const misspelt = at('sounds/0/variants/0/variants/0/volme');
  await expect(misspelt.getByRole('textbox')).toBeFocused();
  await expect(misspelt).toBeInViewport();
  await misspelt.getByRole('list', { name: 'Problems here' }).getByRole('button').click();
  await expect(misspelt).toHaveCount(0);
  await expectSaved(TEXT.replace('"biomes": ["forest"]', '"night": 1'));
});

test('a syntax error locks the form and leads to the code', async ({ launch }) => {
  const { page, form, at } = await openForm(launch, REGION, TEXT.replace('"drops",', '"drops"'));
  await expect(at('volume').getByRole('textbox')).toBeDisabled();
  await form.getByRole('alert').getByRole('button', { name: 'Show in code' }).click();
  await expect(page.getByTestId('code-view')).toContainText('drops');
});

test('a sounds.json of 2,000 events is paged and filtered, and shows weights as shares', async ({ launch }) => {
  const sounds = ['starter:cave/drips', 'starter:cave/rumble'];
  const events = Array.from({ length: 2000 }, (_, index) => `  "event.${index}": ${JSON.stringify({ sounds })}`);
  const text = `{\n${events.join(',\n')}\n}\n`;
  const { page, form, at, expectSaved } = await openForm(launch, SOUNDS, text);
  await expect(form).toContainText('1–50 of 2,000');
  await form.getByRole('searchbox').fill('event.1999');
  await form.getByRole('button', { name: 'event.1999', exact: true }).click();
  const rumble = at('event.1999/sounds/1');
  await expect(rumble).toContainText('50%');
  await rumble.getByRole('button', { name: 'starter:cave/rumble', exact: true }).click();
  await enter(rumble.getByRole('textbox', { name: 'Weight' }), '3');
  await expect(rumble).toContainText('75%');

  await choose(page, 'event.1999', 'Rename…');
  await enter(page.getByRole('dialog').getByRole('textbox'), 'event.5');
  await expect(page.getByRole('dialog')).toContainText('There is already one called “event.5”.');
  await enter(page.getByRole('dialog').getByRole('textbox'), 'last');
  await expect(page.getByRole('dialog')).toBeHidden();
  const last = '"last": {"sounds":["starter:cave/drips",{ "name": "starter:cave/rumble", "weight": 3 }]}';
  await expectSaved(text.replace(/"event\.1999".*/, last));
});

test('beside the code of a large file, the form, its problems and the folds catch up with typing', async ({
  launch,
}) => {
  const sounds = ['starter:cave/drips', 'starter:cave/rumble'];
  const events = Array.from({ length: 2000 }, (_, index) => `  "event.${index}": ${JSON.stringify({ sounds })}`);
  const text = `{\n${events.join(',\n')}\n}\n`;
  const { page, form, at, expectSaved } = await openForm(launch, SOUNDS, text);
  await form.getByRole('button', { name: 'event.0', exact: true }).click();
  await page.getByRole('radio', { name: 'Split' }).click();
  await page.locator('.monaco-editor .view-line', { hasText: '"event.0"' }).click();
  await page.keyboard.press('ControlOrMeta+Home');
  const folds = page.locator('.monaco-editor .codicon-folding-expanded');
  await expect(folds).toHaveCount(1);
  // The spaces push the misspelt name to the offset that the next name had.
  const blanks = ' '.repeat(21);
  await page.keyboard.type(blanks);
  for (const key of [
    'ArrowDown',
    'Home',
    ...Array.from('"event.0": {"sounds":["starter:cave/drips', () => 'ArrowRight'),
  ])
    await page.keyboard.press(key);
  await page.keyboard.type('x');
  await expect(at('event.0/sounds/0')).toContainText('starter:cave/dripsx');
  await expect(
    at('event.0/sounds/0')
      .getByLabel(/warning|error/i)
      .first(),
  ).toBeVisible();
  await expect(at('event.0/sounds/1').getByLabel(/warning|error/i)).toHaveCount(0);
  // Folding goes by indentation, and the first line is now indented more than the rest.
  await expect(folds).toHaveCount(0);
  await expectSaved(blanks + text.replace('drips', 'dripsx'));
});

test('a sound event is heard from its chip, and stopped there', async ({ launch }) => {
  const { page, at } = await openForm(launch, REGION, TEXT);
  await at('sounds/0/files').getByRole('button', { name: 'Play starter:cave.drips' }).click();
  await expect.poll(() => measureOutput(page)).toBeGreaterThan(0);
  await at('sounds/0/files').getByRole('button', { name: 'Stop starter:cave.drips' }).click();
  await expect.poll(() => measureOutput(page)).toBeLessThan(1e-4);
});
