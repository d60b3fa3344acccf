import { describe, expect, test } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { enginePack, inEngine, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { scenarioPathOf } from '#shared/project/saved.ts';
import { testStack } from '#shared/testing/packs.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { testScenarios } from './expectations.ts';
import { BASE_IS_MISSING } from './moments.ts';
import { updateScenarios } from './recording.ts';
import { timelineOf } from './lanes.ts';

const ENGINE = enginePack({
  'regions/wet.json': region({ raining: true }, { volume: 0.3 }),
  'regions/dry.json': region({ raining: false }),
  'regions/owl.json': region({}, { pause: { min: 100, max: 100 }, length: { min: 100, max: 100 } }),
});
const RAIN_STARTS = { world: { rain: 0 }, journey: [{ at: 20 }, { at: 21, world: { rain: 1 } }] };

function reportOf(scenario: unknown) {
  const project = new Project(testStack({ ...ENGINE, [scenarioPathOf('A test')]: scenario }));
  return finish(testScenarios(project))[0]!;
}

describe('expectations', () => {
  test('are held against the settled mix, and a failure says why', () => {
    const report = reportOf({
      world: { rain: 1 },
      expect: [
        { sound: 'wet/s', volume: [0.3, 0.3] },
        { sound: 'dry/s', is: 'playing' },
        { sound: 'dry/z', is: 'silent' },
      ],
    });
    expect(report).toMatchObject({
      name: 'A test',
      passes: false,
      expectations: [
        { passes: true },
        { passes: false, volume: 0, message: expect.stringMatching(/^Silent: /) },
        { passes: false, volume: null, message: expect.stringContaining('Did you mean "dry/s"') },
      ],
    });
  });

  test("with a time follow the mod's fades", () => {
    const expectations = [
      { sound: 'dry/s', is: 'silent', at: 60 },
      { sound: 'wet/s', is: 'silent', at: 19 },
      { sound: 'dry/s', volume: [0.05, 0.95], at: 24 },
      { sound: 'wet/s', is: 'playing', at: 30 },
    ];
    expect(reportOf({ ...RAIN_STARTS, expect: expectations }).expectations.filter(({ passes }) => !passes)).toEqual([]);
  });

  test.each([
    [{ volume: [0.6, 0.2] }, 'The lowest volume, 0.6, is above the highest, 0.2'],
    [{ is: 'playing', at: 99_999 }, 'cannot check this at 99999 s'],
    [{ is: 'playing', at: -1 }, 'cannot check this at -1 s'],
  ])('that no pack could meet fail alone, and are a problem: %j', (keys, cause) => {
    const scenario = {
      world: {},
      expect: [
        { sound: 'dry/s', ...keys },
        { sound: 'dry/s', is: 'playing' },
      ],
    };
    const message = expect.stringContaining(cause);
    expect(reportOf(scenario).expectations).toMatchObject([{ passes: false, message }, { passes: true }]);
    const { problems } = new Project(testStack({ ...ENGINE, [scenarioPathOf('A test')]: scenario }));
    expect(problems.filter(({ code }) => code === 'impossible-expectation')).toMatchObject([{ message }]);
  });

  test('of silence are not met by an engine that did not load', () => {
    const saved = { [scenarioPathOf('A test')]: { expect: [{ sound: 'wet/s', is: 'silent' }] } };
    const reportOn = (files: object) => finish(testScenarios(new Project(testStack({ ...files, ...saved }))))[0];
    const patch = { 'assets/ambientsounds/basic/regions/wet.json': region() };
    expect(reportOn(patch)).toMatchObject({ passes: false, error: BASE_IS_MISSING });
    const broken = { ...ENGINE, 'assets/ambientsounds/own/engine.json': { name: 'other' } };
    expect(reportOn(broken)?.expectations).toMatchObject([{ passes: false, volume: null }]);
  });

  test.each([
    ['{"world": ', /A test.json:1:/],
    [{ expect: [{ sound: 'wet/s' }] }, /either "is" or "volume"/],
    [{ ambientsounds: { air: 'much' } }, /"air"/],
    [{ version: 2 }, /version/],
  ])('in a faulty file fail with the cause: %j', (content, cause) => {
    expect(reportOf(content)).toMatchObject({ passes: false, error: expect.stringMatching(cause) });
  });
});

describe('a recorded scenario', () => {
  const PATH = scenarioPathOf('A test');
  const update = (files: object) => {
    const stack = testStack({ ...files });
    const { files: changes, refusals } = finish(updateScenarios(new Project(stack)));
    return { changes, refusals, text: contentOf(changedStack(stack, changes).own.files.get(PATH)!).text };
  };
  const failuresOf = (text: string, edits: object = {}) => {
    const project = new Project(testStack({ ...ENGINE, ...inEngine({ ...edits }), [PATH]: text }));
    return finish(testScenarios(project))[0]!.expectations.flatMap(({ passes, difference }) =>
      passes ? [] : difference,
    );
  };

  test('fails after a cut and with a new sound on top, which a released one does not', () => {
    const released = '{ // Wet\n  "world": { "rain": 1 }, "expect": [{ "sound": "wet/s", "is": "playing" }] }';
    const { text } = update({ ...ENGINE, [PATH]: released });
    const edits = { 'regions/wet.json': region({ raining: true }, { volume: 0.12 }), 'regions/new.json': region() };
    expect(text).toContain('// Wet');
    expect(failuresOf(text)).toEqual([]);
    expect(failuresOf(text, edits)).toEqual(['0.3 → 0.12 (−8.0 dB)', 'new/s 0 → 1']);
    expect(failuresOf(released, edits)).toEqual([]);
    expect(update({ ...ENGINE, [PATH]: text }).changes).toEqual([]);
  });

  test('covers the whole of a journey, or keeps the times that it had', () => {
    const timesOf = (text: string) => [...new Set(JSON.parse(text).expect.map(({ at }) => at))];
    const { text } = update({ ...ENGINE, [PATH]: RAIN_STARTS });
    expect(timesOf(text)).toEqual([undefined, 20, 21, 36]);
    expect(failuresOf(text)).toEqual([]);
    expect(failuresOf(text, { 'regions/zap.json': region({ raining: true }) })).toContain('zap/s 0 → 1');
    const timed = { ...RAIN_STARTS, expect: [{ sound: 'wet/s', is: 'silent', at: 50 }] };
    expect(timesOf(update({ ...ENGINE, [PATH]: timed }).text)).toEqual([undefined, 50]);
  });

  test('is not overwritten with the silence of an engine that did not load', () => {
    const { changes, refusals } = update({ ...ENGINE, ...inEngine({ 'engine.json': { name: 'other' } }), [PATH]: {} });
    expect([changes, refusals.get(PATH)]).toEqual([[], expect.stringContaining('cannot load')]);
  });
});

test('a lane shows when its sound plays and when it pauses', () => {
  const { lanes, sampleSeconds } = finish(timelineOf(new Project(testStack(ENGINE)), parseScenario(RAIN_STARTS)));
  const laneOf = (id: string) => lanes.find(({ soundId }) => soundId === id)!;
  expect(laneOf('wet/s').states.indexOf('playing') * sampleSeconds).toBeGreaterThan(20);
  expect(laneOf('wet/s').volumes.at(-1)).toBeCloseTo(0.3);
  expect(laneOf('owl/s').states).toEqual(expect.arrayContaining(['playing', 'pausing']));
});

test('a name that some system would refuse is refused', () => {
  for (const name of ['../up', 'what?', 'NUL', 'aux.old', ''])
    expect(() => scenarioPathOf(name)).toThrow('every system');
});

test('a lane says when its sound has no audio', () => {
  const pack = enginePack({
    'regions/gone.json': region({ always: true }, { files: ['inn:gone'] }),
    'regions/rain.json': region({ always: true }, { files: ['weather.rain'] }),
  });
  const project = new Project(testStack({ ...pack, 'assets/inn/sounds.json': { gone: { sounds: ['inn:gone'] } } }));
  const { lanes } = finish(timelineOf(project, parseScenario({})));
  expect(Object.fromEntries(lanes.map(({ soundId, missingAudio }) => [soundId, missingAudio]))).toEqual({
    'gone/s': 'assets/inn/sounds/gone.ogg does not exist',
    'rain/s': undefined,
  });
});
