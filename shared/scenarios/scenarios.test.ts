import { describe, expect, test } from 'vitest';
import { enginePack, region } from '../formats/ambientsounds/testing/engines.ts';
import { parseScenario, Project } from '../project/project.ts';
import { testStack } from '../testing/packs.ts';
import { testScenarios } from './expectations.ts';
import { timelineOf } from './lanes.ts';
import { scenarioPathOf } from './saved.ts';
import { finish } from './work.ts';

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
