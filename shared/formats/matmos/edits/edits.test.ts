import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { mentionAt, nounOf } from '#shared/tools/refactor/mentions.ts';
import { renameChange } from '#shared/tools/refactor/rename.ts';
import { loadModel } from '../model.ts';
import { simulate } from '../simulate.ts';
import { situationOf } from '../situation.ts';
import { CLAP, MAIN, packFiles, projectOf, RAINING, SHOWER, stackOf, WHEN_RAINING } from '../testing/packs.ts';
import { addExpansion } from './add-expansion.ts';
import { chooseSound } from './add-sound.ts';
import { mergeExpansions } from './merge.ts';
import { removeUnused } from './remove-unused.ts';

const textOf = (stack, path = MAIN) => contentOf(stack.own.files.get(path)).text;
const jsonOf = (stack, path = MAIN) => JSON.parse(textOf(stack, path));
const after = (stack, change) => changedStack(stack, change.files);
const merged = (stack) => after(stack, mergeExpansions(...loadModel(stack).expansions.toReversed()));
const tidied = (stack) => after(stack, removeUnused(loadModel(stack).expansions[0].database));

/** What a listener would hear, whichever expansion and names it comes from. */
function heard(stack, sheets) {
  const result = simulate(loadModel(stack), situationOf({ matmos: { sheets, duration: 0.2, fixedRandom: 0.5 } }));
  return [...result.streams, ...result.shots].map(({ sound, volume }) => `${sound} ${volume.toFixed(3)}`).sort();
}

describe('choosing a sound', () => {
  const files = { 'assets/minecraft/sounds/sky/clap2.ogg': '', 'assets/minecraft/sounds/sea7/wave1.ogg': '' };
  const stack = stackOf({ event: CLAP, machine: { M: { stream: {} } } }, files);
  const soundsAfter = (jsonPath, path) =>
    jsonOf(after(stack, chooseSound(stack, { file: MAIN, jsonPath, path })), 'assets/minecraft/sounds.json');

  test('joins the entry of its name without digits', () => {
    expect(soundsAfter(['event', 'Clap', 'path', 1], 'sky/clap2.ogg')['sky.clap'].sounds).toEqual([
      'sky/clap1',
      'sky/clap2',
    ]);
  });

  test('makes a streamed entry for a stream', () => {
    expect(soundsAfter(['machine', 'M', 'stream', 'path'], 'sea7/wave1.ogg')['sea.wave']).toEqual({
      sounds: [{ name: 'sea7/wave1', stream: true }],
    });
  });

  test.each(['sky/rain.ogg', 'no/such/file.ogg'])('leaves sounds.json alone for %s', (path) => {
    expect(chooseSound(stack, { file: MAIN, jsonPath: ['machine', 'M', 'stream', 'path'], path }).files).toHaveLength(
      1,
    );
  });
});

test('a new expansion gets a name and a file that are free', () => {
  const stack = stackOf({});
  const { expansions } = loadModel(after(stack, addExpansion(loadModel(stack), 'Main')));
  expect(expansions.map(({ name, database }) => [name, database.hasFailed])).toEqual([
    ['main', false],
    ['main_2', false],
  ]);
});

test('removing the unused follows the chain, and keeps comments, negated sets and underscores', () => {
  const stack = stackOf(`{
  // Mine
  "dynamic": { "Sum": {} },
  "condition": { "Raining": ${JSON.stringify(RAINING)}, "Big": { "sheet": "_DYNAMIC", "index": "Sum" } },
  "set": { "Idle": { "yes": ["Big"] }, "Rain": { "yes": ["Raining"] } },
  "event": { "__SAMPLE": {}, "Old": {} },
  "machine": { "M": { "allow": ["!Rain"] } }
}`);
  const { value } = loadModel(tidied(stack)).expansions[0].database;
  expect(Object.values(value).flatMap((section) => [...section.keys()])).toEqual(['Raining', 'Rain', '__SAMPLE', 'M']);
  expect(textOf(tidied(stack))).toContain('// Mine');
  expect(() => tidied(tidied(stack))).toThrow(/in use/);
  expect(() => tidied(stackOf('{"set": {"A": {}}, "machine": {"M": {"allow": "A"}}}'))).toThrow(/Fix/);
});

test('a merge shares what is the same, renames what is not, and drops the emptied expansion', () => {
  const machine = { M: { allow: ['!Rain'], stream: SHOWER } };
  const other = { condition: { Raining: RAINING }, set: { Rain: { no: ['Raining'] } }, machine };
  const stack = merged(testStack(packFiles({ main: { ...WHEN_RAINING, machine }, other }, { other: 0.5 })));
  expect(Object.keys(jsonOf(stack).condition)).toEqual(['Raining']);
  expect(jsonOf(stack).machine.M_2).toEqual({
    allow: ['!Rain_2'],
    stream: { ...SHOWER, path: 'sky/rain2.ogg', vol: 0.25 },
  });
  expect(stack.own.files.has('assets/matmos/expansions/other.json')).toBe(false);
  expect(new Project(stack).problems).toEqual([]);
});

test('a merge keeps apart the streams that were apart, and together those that shared a playback', () => {
  const stream = ['sky/rain.ogg', 'sky/rain2.ogg', 'sky/rain.ogg'].map((path) => ({ ...SHOWER, path }));
  const database = { ...WHEN_RAINING, machine: { M: { allow: ['Rain'], stream } } };
  const { M_2: moved } = jsonOf(merged(testStack(packFiles({ main: database, other: database })))).machine;
  expect(moved.stream.map(({ path }) => path)).toEqual(['sky/rain22.ogg', 'sky/rain222.ogg', 'sky/rain22.ogg']);
});

test('a merge refuses databases that disagree on a built-in set', () => {
  expect(() => merged(testStack(packFiles({ main: {}, other: { set: { _INDOORS: {} } } })))).toThrow(/_INDOORS/);
});

test('neither a merge nor removing the unused changes what is heard', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const section = (entry) => fc.dictionary(name, entry, { minKeys: 1, noNullPrototype: true });
  const names = (item = name) => fc.array(item, { maxLength: 2 });
  const setName = fc.constantFrom('a', 'b', 'c', '!a', '!b');
  const database = fc.record({
    list: section(fc.record({ entries: names(fc.constantFrom('0', '1')) })),
    dynamic: section(fc.record({ entries: names(fc.constant({ sheet: 'w_general', index: 'rain' })) })),
    condition: section(
      fc.oneof(
        name.map((value) => ({ ...RAINING, symbol: 'IN_LIST', value })),
        name.map((index) => ({ ...RAINING, sheet: '_DYNAMIC', index })),
      ),
    ),
    set: section(fc.record({ yes: names(), no: names() })),
    event: section(fc.record({ path: fc.constant(CLAP.Clap.path), vol_min: fc.constantFrom(0.2, 1) })),
    machine: section(
      fc.record({
        allow: names(setName),
        stream: names(fc.constant(SHOWER)),
        event: names(fc.record({ event: name })),
      }),
    ),
  });
  const property = fc.property(database, database, fc.constantFrom(1, 0.5), (main, other, volume) => {
    const spare = { ...main, list: { ...main.list, spare: {} } };
    const stack = testStack(packFiles({ main: spare, other }, { other: volume }));
    const [whole, tidy] = [merged(stack), tidied(stack)];
    for (const sheets of [{}, { w_general: { rain: 1 } }]) {
      expect(heard(whole, sheets)).toEqual(heard(stack, sheets));
      expect(heard(tidy, sheets)).toEqual(heard(stack, sheets));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

describe('renaming', () => {
  const stack = stackOf({
    dynamic: { Rain: {} },
    list: { Rain: {} },
    condition: { Raining: { sheet: '_DYNAMIC', index: 'Rain', symbol: 'IN_LIST', value: 'Rain' } },
    set: WHEN_RAINING.set,
    event: CLAP,
    machine: { M: { allow: ['Rain'], restrict: ['!Rain'], stream: SHOWER, event: [{ event: 'Clap' }] } },
  });
  const renamed = (symbol, name) => jsonOf(after(stack, renameChange(stack, new Project(stack), symbol, name)));
  const rain = (kind) => ({ kind: `matmos/${kind}`, name: 'Rain', scope: MAIN });

  test('follows negations, dynamics and lists', () => {
    expect(renamed(rain('set'), 'Wet').machine.M).toMatchObject({ allow: ['Wet'], restrict: ['!Wet'] });
    expect(renamed(rain('dynamic'), 'Wet').condition.Raining).toMatchObject({ index: 'Wet', value: 'Rain' });
    expect(renamed(rain('list'), 'Wet').condition.Raining).toMatchObject({ index: 'Rain', value: 'Wet' });
  });

  test('follows conditions and events', () => {
    const symbol = (kind, name) => ({ kind: `matmos/${kind}`, name, scope: MAIN });
    expect(renamed(symbol('condition', 'Raining'), 'It "pours"').set.Rain.yes).toEqual(['It "pours"']);
    expect(renamed(symbol('event', 'Clap'), 'Bang').machine.M.event).toEqual([{ event: 'Bang' }]);
  });

  test.each([
    ['machine/M/allow', 'Rain', 'set Rain'],
    ['machine/M/allow', '!Sun', 'set Sun'],
    ['condition/Wet', 'Swamps', 'list Swamps'],
    ['condition/Wet', 'Biome', 'condition Wet'],
  ])('in the row %s, the control that shows %s stands for the %s', (row, shownText, named) => {
    const project = projectOf({
      condition: { Wet: { sheet: 'w_biome', index: 'id', symbol: 'IN_LIST', value: 'Swamps' } },
      machine: { M: { allow: ['Heavy Rain', 'Rain', '!Sun'] } },
    });
    const mention = mentionAt(project.symbols(), { path: MAIN, jsonPath: row.split('/'), shownText });
    expect(`${nounOf(mention)} ${mention.name}`).toBe(named);
  });

  test('respells a stream’s path, and moves the file of an event’s', () => {
    const event = (key) => ({ kind: 'sound-event', name: `minecraft:${key}` });
    expect(renamed(event('sky.rain'), 'sky.drops').machine.M.stream.path).toBe('sky/drops.ogg');
    expect(() => renamed(event('sky.rain'), 'sky.rain2')).toThrow(/drops digits/);
    expect(renamed(event('sky.clap'), 'sky.bang').event.Clap.path).toEqual(['sky/bang1.ogg']);
  });
});
