import { describe, expect, test } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { enginePack, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { scenarioPathOf } from '#shared/project/saved.ts';
import { testStack } from '#shared/testing/packs.ts';
import { BASE_IS_MISSING, testScenarios } from './expectations.ts';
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
