import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { oggTone } from '#shared/testing/tone.ts';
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

test('a variant rule is built through forms alone, and answers to its scenario', async ({ launch, tempFolder }) => {
  const pack = writePack(join(tempFolder, 'farm'), {
    'pack.mcmeta': { pack: { pack_format: 34, description: 'Farm' } },
    'assets/farm/sounds/loud.ogg': await oggTone({ seconds: 30, amplitude: 0.8 }),
    'assets/farm/sounds/soft.ogg': await oggTone({ seconds: 30, amplitude: 0.08 }),
  });
  const { page } = await launch({ pack });
  const entity = page.getByRole('region', { name: 'Entity' });
  const matched = entity.getByRole('list', { name: 'Rules tried' }).locator('[aria-current]');
  const rule = (number) => page.getByRole('listitem', { name: `Rule ${number}` });
  const hears = (low, high) =>
    expect.poll(async () => measureOutput(page, 200).then((level) => level >= low && level < high)).toBe(true);

  await test.step('picking an event makes its files, and its variant gets a sound', async () => {
    await expect(page.getByRole('treeitem').first()).toBeVisible();
    await page.keyboard.press('ControlOrMeta+Shift+P');
    await page.getByRole('dialog').getByRole('combobox').pressSequentially('Vary a sound');
    await page.keyboard.press('Enter');
    await page.getByRole('combobox', { name: 'Sound event' }).fill('cow.ambient');
    await page.keyboard.press('Enter');
    await rule(1).getByRole('button', { name: 'Variant 2', exact: true }).click();
    await pick(page, 'Add sound', 'soft');
    await expect(entity.getByRole('list', { name: 'Odds' })).toHaveText(/soft\s*100%/);
    await entity.getByRole('button', { name: /^Rule 1/ }).click();
  });

  await test.step('a new rule goes before the catch-all, with its conditions and a new variant', async () => {
    await page.getByRole('region', { name: 'Form' }).getByRole('button', { name: 'Add rule' }).click();
    const first = rule(1);
    await expect(rule(2)).toBeVisible();
    for (const condition of ['Baby', 'Weather']) {
      await first.getByRole('button', { name: 'Add condition' }).click();
      await page.getByRole('dialog').getByRole('combobox').fill(condition);
      await page.keyboard.press('Enter');
    }
    await first.getByRole('button', { name: 'New variant from audio' }).click();
    await page.getByRole('option', { name: 'farm:loud' }).click();
    await expect(first).toContainText('Variant 3');
    await expect(matched).toContainText('Rule 2');
    await expect(entity).toContainText('baby is no, and needs to be yes');
  });

  await test.step('what is heard follows the entity and the sliders', async () => {
    await page.keyboard.press('F5');
    await hears(0.005, 0.08);
    await entity.getByRole('switch', { name: 'Baby reading' }).click();
    await expect(entity).toContainText('weather is clear, and needs to be rain or thunder');
    await page.getByRole('slider', { name: 'Rain' }).press('End');
    await expect(rule(1)).toContainText('matches now');
    await hears(0.1, 1);
    await page.keyboard.press('F5');
    await hears(0, 0.001);
    await entity.getByRole('button', { name: 'Play once' }).click();
    await expect(entity.getByRole('status', { name: 'Drawn' })).toHaveText('loud');
    await hears(0.1, 1);
  });

  await test.step('weights are shares, and reordering renumbers', async () => {
    await rule(1).getByRole('button', { name: 'Add variant' }).click();
    await page.getByRole('option', { name: /^Ordinary sound/ }).click();
    await rule(1).getByRole('textbox', { name: 'Weight of Variant 3' }).fill('3');
    await page.keyboard.press('Enter');
    await expect(entity.getByRole('list', { name: 'Odds' })).toHaveText(/loud\s*75%The game’s ordinary sound\s*25%/);
    await page.getByRole('button', { name: 'Try Rule 1 later' }).click();
    await expect(rule(2)).toContainText('This rule is never tried');
    await page.keyboard.press('ControlOrMeta+Z');
    await page.keyboard.press('ControlOrMeta+Shift+S');
    await expect
      .poll(() => readFileSync(join(pack, 'assets/minecraft/esf/entity/cow/ambient.properties'), 'utf8'))
      .toContain('\n\nsounds.1=3 1\nweights.1=3 1\nbaby.1=true\nweather.1=rain\n\nsounds.2=2\n');
    expect(runCli('check', pack).status).toBe(0);
  });
});

test('the code editor completes and explains a rules file', async ({ launch }) => {
  const { page } = await launch({ pack: starterPack('esf') });
  await page.getByRole('treeitem', { name: 'entity.chicken.ambient', exact: true }).click();
  await page.getByRole('radio', { name: 'Code' }).click();
  const code = page.locator('.monaco-editor .view-lines');
  await code.getByText('weather.4').hover();
  await expect(page.getByText('Here it needs to be rain or thunder.')).toBeVisible();
  await code.getByText('# Variants').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('moon');
  await page.getByRole('option', { name: /^moonPhase\.4/ }).click();
  await page.getByRole('option', { name: /^4, new/ }).click();
  await expect(code).toContainText('moonPhase.4=4');
});

test('a named mob gets its own voice from the welcome page', async ({ launch, tempFolder }) => {
  const { app, page } = await launch();
  const tone = await oggTone({ seconds: 5, amplitude: 0.8, channels: 2 });
  const pack = join(tempFolder, 'my-sounds');
  const rulesOf = (action) => readFileSync(join(pack, `assets/minecraft/esf/entity/cow/${action}.properties`), 'utf8');
  const rule = (number) => page.getByRole('listitem', { name: `Rule ${number}` });
  const saveAll = async () => {
    await button(page, /^Save \d+ file/).click();
    await expect(button(page, 'Saved')).toBeVisible();
  };

  await test.step('pick the mob, drop the files, type the name', async () => {
    await page.getByRole('button', { name: /^Give mobs voices/ }).click();
    await answerDialog(app, tempFolder);
    await button(page, 'Change…').click();
    await expect(page.getByRole('dialog')).toContainText(tempFolder);
    await button(page, 'Create').click();
    await button(page, 'Mob').click();
    await page.getByRole('option', { name: 'Cow', exact: true }).click();
    await drop(page, page.getByRole('dialog', { name: /own voice/ }), { 'hello.ogg': tone, 'Tom hurt 1.ogg': tone });
    await page.getByRole('textbox', { name: 'Name tag' }).fill('Tom');
    await button(page, 'Give it this voice').click();
    await expect(rule(1)).toContainText('matches now');
    await expect.poll(() => measureOutput(page, 200)).toBeGreaterThan(0.05);
    for (const action of ['ambient', 'hurt', 'death']) expect(rulesOf(action)).toContain('name.1=Tom');
    expect(JSON.parse(runCli('check', pack, '--json').stdout).problems).toEqual([]);
  });

  await test.step('a new condition is written only once it is filled in', async () => {
    await page.getByRole('region', { name: 'Form' }).getByRole('button', { name: 'Add rule' }).click();
    await rule(2).getByRole('button', { name: 'Add condition' }).click();
    await page.getByRole('dialog').getByRole('combobox').fill('Name');
    await page.keyboard.press('Enter');
    await expect(rule(2).getByRole('textbox', { name: 'Name' })).toBeFocused();
    await page.keyboard.type('Mr Moo');
    await page.keyboard.press('Enter');
    await saveAll();
    expect(rulesOf('ambient')).toMatch(/\nname.2=regex:Mr Moo\n$/);
  });

  await test.step("a drop on a rule's card joins that rule, which then covers the other sounds", async () => {
    await drop(page, rule(2), { 'moo.ogg': tone });
    await button(page, 'Import').click();
    await expect(rule(2)).toContainText('Variant 3');
    await rule(2).getByRole('button', { name: 'Actions for Rule 2' }).click();
    await page.getByRole('menuitem', { name: /other sounds/ }).click();
    await page.getByRole('switch', { name: 'All its sounds' }).click();
    await button(page, 'Copy the rule').click();
    await expect.poll(() => existsSync(join(pack, 'assets/minecraft/esf/entity/cow/step.properties'))).toBe(true);
    expect(rulesOf('step')).toContain('sounds.1=2\nname.1=regex:Mr Moo');
    expect(existsSync(join(pack, 'assets/my-sounds/sounds.json'))).toBe(false);
  });
});
