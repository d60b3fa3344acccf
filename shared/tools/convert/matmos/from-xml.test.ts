import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { converted } from '../testing/convert.ts';

const TONE = await oggTone();
const tags = (values) =>
  Object.entries(values)
    .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
    .join('');
const entry = (kind, name, values, more = '') => `<${kind} name="${name}">${tags(values)}${more}</${kind}>\n`;
const stream = (path, more = {}) => `<stream>${tags({ path, islooping: 1, isusingpause: 0, ...more })}</stream>`;
const timer = (eventname) => `<eventtimed>${tags({ eventname, delaymin: 5, delaymax: 9 })}</eventtimed>`;
const xml = (...entries) => `<?xml version="1.0" encoding="UTF-8"?>\n<contents>\n${entries.join('')}</contents>`;

const WEATHER = xml(
  entry('condition', 'Rain &amp; more', { sheet: 'Instants', key: 7, symbol: '==', constant: 1, list: '' }),
  entry('set', 'Wet', { truepart: 'Rain &amp; more' }),
  entry('event', 'Thud', { path: 'damage/fallbig1.ogg', volmax: 2, metasound: 1.9 }),
  entry('machine', 'Shower', { allow: 'Wet' }, stream('Sky/Rain.ogg', { fadeintime: 3 }) + timer('Thud')),
);
const databaseOf = (...entries) =>
  converted(testStack({ 'a.xml': xml(...entries, entry('machine', 'M', {})) }), 'matmos').json(
    'assets/matmos/expansions/a.json',
  );
const errorsIn = (stack) => new Project(stack).problems.filter(({ severity }) => severity === 'error');

test('loose XML files and their audio become a whole pack that plays', () => {
  const source = testStack({
    'matmos/expansions_r25/My Weather.xml': WEATHER,
    'resources/newsound/Sky/Rain.ogg': TONE,
  });
  expect(errorsIn(source).map(({ code }) => code)).toContain('xml-database');
  const result = converted(source, 'matmos');
  expect(result.paths).toEqual([
    'assets/matmos/expansions.json',
    'assets/matmos/expansions/my_weather.json',
    'assets/matmos/mat_pack.json',
    'assets/minecraft/sounds.json',
    'assets/minecraft/sounds/sky/rain.ogg',
    'pack.mcmeta',
  ]);
  expect(errorsIn(result.stack)).toEqual([]);
  const { machine, event } = result.json('assets/matmos/expansions/my_weather.json');
  expect(machine.Shower).toMatchObject({ fadein: 3, fadeout: 1, event: [{ delay_start: 1, delay_max: 9 }] });
  expect(event.Thud).toMatchObject({ path: ['damage/fallbig.ogg'], vol_max: 2, distance: 1 });
  expect(new Project(result.stack).simulate({ world: { rain: 1 } }).matmos.activeMachines).toEqual({
    my_weather: ['Shower'],
  });
});

test('the quick fix converts in place, and says what it repairs', () => {
  const stack = testStack({
    'pack.mcmeta': { pack: { pack_format: 3, description: '' } },
    'assets/matmos/mat_pack.json': {},
    'assets/matmos/expansions.json': { expansions: [{ uniquename: 'a', friendlyname: 'A', pointer: 'old.xml' }] },
    'assets/matmos/old.xml': WEATHER,
    'assets/matmos/old.json': 'the author’s own',
    'assets/minecraft/sounds/Sky/Rain.ogg': TONE,
  });
  const { message, fix } = errorsIn(stack).find(({ code }) => code === 'xml-database');
  expect(message).toContain('For machine Shower: Minecraft 1.12.2 needs lowercase paths');
  expect(fix.reveal.path).toBe('assets/matmos/old_2.json');
  expect(errorsIn(changedStack(stack, fix.files))).toEqual([]);
});

test.each([
  ['SmallScan', 18, 'scan_small', 'minecraft:leaves'],
  ['LargeScanPerMil', 300, 'scan_large_p1k', '300'],
  ['ContactScan', 253, 'block_contact', 'minecraft:air'],
  ['Deltas', 23, 'ply_stats_delta', 'oxygen'],
  ['Deltas', 96, 'legacy_delta', 'player_current_item_as_number'],
  ['Options', 1, 'meta_option', 'altitudes_low'],
  ['Armor1Enchantments', 2, 'ench_armor0', '2'],
  ['Detect5_Deltas', 50, 'detect_radius5_delta', '50'],
  ['SpecialLarge', 1, 'SpecialLarge', '1'],
])('%s %i reads %s %s', (sheet, key, newSheet, index) => {
  const { condition } = databaseOf(entry('condition', 'C', { sheet, key, symbol: '&gt;=', constant: 4 }));
  expect(condition.C).toEqual({ sheet: newSheet, index, symbol: 'GREATER_OR_EQUAL', value: '4' });
});

test('an altitude setting moves into the comparison, and every stream is kept', () => {
  const { dynamic, condition, machine } = databaseOf(
    entry('dynamic', 'High', {}, '<entry sheet="Instants">4</entry><entry sheet="ConfigVars">1</entry>'),
    entry('condition', 'C', { sheet: 'Instants', key: -1, dynamickey: 'High', symbol: '>', constant: -2 }),
    entry(
      'machine',
      'Two',
      {},
      stream('a.ogg', { islooping: 0, isusingpause: 1 }) + stream('b.ogg', { fadeouttime: 4 }),
    ),
  );
  expect(dynamic.High.entries).toEqual([{ sheet: 'cb_pos', index: 'y' }]);
  expect(condition.C.value).toBe('94');
  expect(machine.Two).toMatchObject({ fadeout: 4, stream: [{ path: 'a.ogg', pause: false }, { path: 'b.ogg' }] });
});

test.each([
  [entry('event', 'E', { volmin: '0,5' }), 'Line 3: <volmin> must be a number such as 0.5, not "0,5"'],
  [entry('condition', 'C', { key: 1 }), 'neither <sheet> nor <dynamickey>'],
  ['<set name="S">', 'not well-formed XML'],
])('a broken database is refused with its cause: %s', (broken, cause) => {
  expect(() => databaseOf(broken)).toThrow(cause);
});

test('an entity of the file’s own is not resolved', () => {
  const text = `<!DOCTYPE contents [<!ENTITY x SYSTEM "other.txt">]><contents>${entry('machine', 'M', { allow: '&x;' })}</contents>`;
  expect(() => converted(testStack({ 'a.xml': text, 'other.txt': 'Wet' }), 'matmos')).toThrow('&x;');
});
