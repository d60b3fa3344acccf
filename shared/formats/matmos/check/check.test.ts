import { describe, expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import { CLAP, MAIN, RAINING, SHOWER, stackOf, WHEN_RAINING } from '../testing/packs.ts';

const SOUND = {
  ...WHEN_RAINING,
  event: CLAP,
  machine: { M: { allow: ['Rain'], stream: SHOWER, event: [{ event: 'Clap', delay_min: 1, delay_max: 2 }] } },
};
const condition = (changes) => ({ ...SOUND, condition: { Raining: { ...RAINING, ...changes } } });
const machine = (changes) => ({ ...SOUND, machine: { M: { ...SOUND.machine.M, ...changes } } });
const timer = (changes, rest = {}) => machine({ event: [{ event: 'Clap', ...changes }], ...rest });
const blockChange = (entry) => ({ ...SOUND, soundeffects: { blockchange: { B: entry } } });

const problemsIn = (stack) =>
  new Project(stack).problems.filter(({ file, severity }) => file.startsWith('assets/matmos/') && severity !== 'info');
const found = (stack) => problemsIn(stack).map(({ severity, code }) => `${severity} ${code}`);

test('a sound database has no problems', () => expect(new Project(stackOf(SOUND)).problems).toEqual([]));

describe('a problem with a fix', () => {
  test.each([
    ['error unknown-operator', condition({ symbol: '==' })],
    ['error unknown-sheet', condition({ sheet: 'w_generl' })],
    ['error unknown-index', condition({ sheet: 'timed_random', index: 'timed_random_05mins' })],
    ['warning never-equal', condition({ value: 'true' })],
    ['warning bare-block-name', condition({ sheet: 'scan_small', index: 'water' })],
    ['error unknown-condition', { ...SOUND, set: { Rain: { no: ['Rainin'] } } }],
    ['error unknown-set', machine({ allow: ['!Ran'] })],
    ['error unknown-set', { ...machine({ allow: ['Raining'] }), set: {} }],
    ['error nothing-allowed', machine({ allow: [] })],
    ['error unknown-event', timer({ event: 'Clop' })],
    ['error paused-stream', machine({ stream: { path: SHOWER.path, pause: true } })],
    ['warning stream-plays-once', machine({ stream: [SHOWER, { path: SHOWER.path }] })],
    ['error missing-audio-file', { ...SOUND, event: { Clap: { path: ['sky/clap1'] } } }],
    ['error wrong-type', machine({ event: { event: 'Clap' } })],
    ['error unknown-trigger', blockChange({ when: ['onPlace'], sound: 'sky.clap' })],
    ['warning byte-order-mark', `\ufeff${JSON.stringify(SOUND)}`],
    ['error unknown-sound-event', SOUND, { 'assets/minecraft/sounds.json': { 'sky.rain': { sounds: ['sky/rain'] } } }],
  ])('%s is found and fixed', (expected, database, files = {}) => {
    const stack = stackOf(database, files);
    expect(found(stack)).toEqual([expected]);
    expect(found(changedStack(stack, problemsIn(stack)[0].fix.files))).toEqual([]);
  });

  test.each([
    ['Heavy rain', 'Heavy\u00a0rain', true],
    ['Heavy rain', 'Heavy rain\u200b', true],
    ['For\u00eat', 'Fore\u0302t', true],
    ['Heavy rain', 'Heavy Rain', false],
  ])('the set %j named as %j says whether the two look alike', (name, written, looksAlike) => {
    const [problem] = problemsIn(stackOf({ ...machine({ allow: [written] }), set: { [name]: { yes: ['Raining'] } } }));
    expect([problem.fix.title, problem.message.includes('look alike')]).toEqual([`Change to "${name}"`, looksAlike]);
  });

  test('an absent key is never fixed by overwriting its bracket', () => {
    const stack = stackOf({ ...SOUND, event: { a: CLAP.Clap }, machine: { M: { allow: ['Rain'], event: [{}] } } });
    expect(problemsIn(stack).map(({ code, fix }) => [code, fix])).toEqual([['unknown-event', undefined]]);
  });
});

test.each([
  ['error not-a-whole-number', condition({ symbol: 'GREATER', value: '0.5' })],
  ['error unknown-list', condition({ symbol: 'IN_LIST', value: 'Biomes' })],
  ['error unknown-dynamic', condition({ sheet: '_DYNAMIC' })],
  ['warning unknown-condition', { ...SOUND, set: { ...SOUND.set, Idle: { yes: ['Ghost'] } } }],
  ['warning unknown-set', machine({ restrict: ['Ghost'] })],
  ['warning nested-dynamic', { ...SOUND, dynamic: { D: { entries: [{ sheet: '_DYNAMIC', index: 'D' }] } } }],
  ['error beat-too-short', timer({ delay_min: 0.0001, delay_max: 0.0001 })],
  ['warning fires-every-frame', timer({ delay_max: 0 })],
  ['warning endless-first-wait', timer({ delay_start: 0 })],
  ['warning shot-lost-in-fade', timer({}, { fadein: 1 })],
  ['warning machine-without-sound', { ...SOUND, machine: { M: { allow: ['Rain'] } } }],
  ['error missing-key', blockChange({ when: ['onplace'] })],
])('%s is found', (expected, database) => expect(found(stackOf(database))).toEqual([expected]));

test('an old XML database is named for what it is', () => {
  const files = (xml) => ({
    'assets/matmos/expansions.json': { expansions: [{ uniquename: 'a', friendlyname: 'A', pointer: 'old.xml' }] },
    'assets/matmos/old.xml': xml,
  });
  expect(problemsIn(stackOf({}, files('<contents/>')))).toMatchObject([{ severity: 'warning', code: 'xml-database' }]);
  expect(problemsIn(stackOf({}, files('<contents>\n<eventtimed/></contents>')))).toMatchObject([
    { severity: 'error', line: 2, message: expect.stringContaining('old XML format') },
  ]);
});

test('only what fails the database keeps the last good version playing', () => {
  const breaks = (text) => problemsIn(stackOf({}, { [MAIN]: text })).some(({ breaksFile }) => breaksFile);
  expect(['{"set": {"S": {"yes": 1}}}', '{"machine": {"M": {"stream": 1}}}'].map(breaks)).toEqual([true, false]);
});
