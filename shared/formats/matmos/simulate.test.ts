import { describe, expect, test } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import { explain } from './explain.ts';
import { loadModel } from './model.ts';
import { simulate } from './simulate.ts';
import { situationOf } from './situation.ts';
import { CLAP, MAIN, modelOf, packFiles, RAINING, SHOWER, WHEN_RAINING } from './testing/packs.ts';

const rain = (value) => ({ w_general: { rain: value } });
const run = (database, matmos = {}, files = {}) => simulate(modelOf(database, files), situationOf({ matmos }));
const withMachine = (machine) => ({ ...WHEN_RAINING, event: CLAP, machine: { M: { allow: ['Rain'], ...machine } } });

describe('logic', () => {
  test.each([
    ['EQUAL', '007', '7', true],
    ['EQUAL', '7.0', '7', false],
    ['NOT_EQUAL', 'a', 'A', true],
    ['GREATER', '9007199254740993', '9007199254740992', true],
    ['GREATER', '2', '1.5', false],
    ['LESSER_OR_EQUAL', '-3', '-3', true],
    ['IN_LIST', '07', 'Sevens', false],
    ['IN_LIST', '7', 'Sevens', true],
    ['NOT_IN_LIST', '7', 'Nothing', true],
    ['EQUALS', '7', '7', false],
  ])('%s of %s and %s is %s', (symbol, reading, value, isTrue) => {
    const database = {
      list: { Sevens: { entries: ['7'] } },
      condition: { _c: { sheet: 'cb_pos', index: 'x', symbol, value } },
    };
    expect(run(database, { sheets: { cb_pos: { x: reading } } }).activeConditions.main.includes('_c')).toBe(isTrue);
  });

  test('any allowed set is enough, and a missing condition fails under "no" too', () => {
    const result = run({
      condition: { Raining: RAINING },
      set: { Rain: { yes: ['Raining'] }, Always: {}, Haunted: { no: ['Ghost'] } },
      machine: {
        Either: { allow: ['Rain', 'Always'] },
        Dry: { allow: ['!Rain'] },
        Both: { allow: ['Always'], restrict: ['!Rain'] },
        Never: { allow: ['Haunted', '!Ghost'] },
      },
    });
    expect(result.activeMachines.main).toEqual(['Dry', 'Either']);
  });

  test('a pair plays its indoor half deep indoors only when asked to', () => {
    const deep = { sheets: { ...rain(1), scan_raycast: { '.is_outdoors': 0 }, scan_air: { '.is_near_surface': 0 } } };
    const pair = { stream_pair: { indoor: [SHOWER] } };
    expect(run(withMachine(pair), { sheets: rain(1) }).activeMachines.main).toEqual(['M (Outdoor)']);
    expect(run(withMachine(pair), deep).activeMachines.main).toEqual([]);
    expect(run(withMachine({ ...pair, play_deep_indoors: true }), deep).activeMachines.main).toEqual(['M (Indoor)']);
  });

  test('a change shows for one tick, in dynamics too', () => {
    const database = { dynamic: { Climb: { entries: [{ sheet: 'cb_pos_delta', index: 'y' }] } } };
    const steps = [{ at: 0.05, sheets: { cb_pos: { y: 70 } } }];
    expect(run(database, { steps }).dynamics.main).toEqual({ Climb: 5 });
    expect(run(database, { steps, duration: 0.1 }).dynamics.main).toEqual({ Climb: 0 });
  });

  test('refuses a scenario that gives a delta sheet', () => {
    expect(() => run({}, { sheets: { cb_pos_delta: { y: 1 } } })).toThrow(/cb_pos_delta.*worked out/);
  });
});

describe('timing', () => {
  test('a stream starts two frames after its tick, and stops once it has faded', () => {
    const steps = [
      { at: 1, sheets: rain(1) },
      { at: 2, sheets: rain(0) },
    ];
    const { streamLog } = run(withMachine({ stream: SHOWER, fadeout: 0.5 }), { steps, duration: 3 });
    expect(streamLog.map(({ at, action }) => `${action} ${at}`)).toEqual(['start 1.037', 'fade 2.04', 'stop 2.55']);
  });

  test('a spell shorter than the wait goes unheard', () => {
    const scenario = { sheets: rain(1), steps: [{ at: 1, sheets: rain(0) }], duration: 4 };
    expect(run(withMachine({ stream: SHOWER, delay_fadein: 2 }), scenario).streamLog).toEqual([]);
  });

  test('a beat counts from one second before the start', () => {
    const { shots } = run(withMachine({ event: [{ event: 'Clap', delay_min: 3, delay_max: 3 }] }), {
      sheets: rain(1),
      duration: 6,
    });
    expect(shots.map(({ at }) => Math.round(at))).toEqual([0, 2, 5]);
    expect(shots[0].sound).toBe('minecraft:sky.clap');
  });

  test('a block change plays whatever the machines do', () => {
    const blockchange = { Ring: { when: ['onbreak'], blocks: ['glass'], sound: 'sky.clap', vol_min: 0, vol_max: 1 } };
    const steps = [{ at: 0, place: 'glass', break: 'minecraft:glass' }];
    expect(run({ soundeffects: { blockchange } }, { steps, fixedRandom: 0.25 }).blockSounds).toEqual([
      { at: 0, expansion: 'main', sound: 'minecraft:sky.clap', volume: 0.25, pitch: 1 },
    ]);
  });
});

describe('loading', () => {
  test.each([
    ['{"set": []}', 'loaded'],
    ['{"event": {"E": {"path": ["a.ogg",]}}}', 'loaded'],
    ['{"machine": {"M": {"stream": "a.ogg"}}}', 'loaded'],
    ['{"machine": {"M": {"event": {}}}}', 'failed'],
    ['{"set": {"S": {"yes": ["a",]}}}', 'failed'],
    ['{} // done', 'failed'],
  ])('%s is %s', (text, status) => {
    expect(run({}, {}, { [MAIN]: text }).expansions).toEqual({ main: status });
  });

  test('a broken entry takes the later ones with it, and a higher pack replaces by name', () => {
    const entry = (uniquename) => ({ uniquename, friendlyname: '', pointer: 'expansions/main.json' });
    const own = {
      ...packFiles({ main: '' }),
      'assets/matmos/expansions.json': { expansions: [entry('lo-w'), {}, entry('late')] },
    };
    const { expansions } = simulate(loadModel(testStack(own, packFiles({ low: {}, other: {} }))), situationOf({}));
    expect(expansions).toEqual({ low: 'failed', other: 'loaded' });
  });
});

describe('explanations', () => {
  const why = (machine, matmos = {}) => explain(modelOf(withMachine(machine)), situationOf({ matmos }))['main/M'];

  test('name the reading that fails, and where it is tested', () => {
    const { volume, summary, reasons } = why({ stream: SHOWER });
    expect([volume, summary]).toEqual([0, 'Silent: Raining is no, and needs to be yes.']);
    expect(reasons[0].children[0].address.path).toBe(MAIN);
  });

  test('name the set that holds a machine back', () => {
    expect(why({ stream: SHOWER, restrict: ['_OUTDOORS'] }, { sheets: rain(1) }).summary).toBe(
      'Silent: set _OUTDOORS is on, and needs to be off.',
    );
  });

  test('count the player’s slider and the water', () => {
    const diving = { sheets: { ...rain(1), ply_general: { under_water: true } }, volumes: { main: 0.5 } };
    expect(why({ stream: SHOWER }, diving).volume).toBeCloseTo(0.0025);
    expect(why({ stream: { ...SHOWER, underwater: true } }, diving).volume).toBeCloseTo(0.25);
  });
});
