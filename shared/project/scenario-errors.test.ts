import { expect, test } from 'vitest';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { FORMATS } from '#shared/formats/index.ts';
import { testStack } from '#shared/testing/packs.ts';
import { parseScenario, Project } from './project.ts';

const VALIDATORS_OWN = /Invalid (input|option|string|key)|Too (big|small)|Unrecognized key|received|"code":/;
const ODD_VALUES = [null, 'x', -1e9, 1e9, 0.5, true, [], [null], [{}], { x: null }];
const KEYS = {
  world: ['time', 'rain', 'biome', 'dimension'],
  scene: ['boxes', 'listener'],
  place: ['feet', 'dimension'],
  sounds: ['events', 'gameVersion', 'distance'],
  ambientsounds: ['rules', 'air', 'features'],
  matmos: ['sheets', 'seconds'],
  esf: ['event', 'entity'],
};

test('a faulty scenario is refused in plain words, never in those of the validator', () => {
  const project = new Project(testStack({}));
  const sections = [
    'version',
    'journey',
    'expect',
    ...Object.keys(KEYS),
    ...FORMATS.flatMap((format) => format.sections),
  ];
  const scenarios = ODD_VALUES.flatMap((value) => [
    value,
    ...sections.map((section) => ({ [section]: value })),
    ...Object.entries(KEYS).flatMap(([section, keys]) => keys.map((key) => ({ [section]: { [key]: value } }))),
  ]);
  const messages = scenarios.flatMap((scenario) => {
    const result = attempt(() => project.simulate(parseScenario(scenario)));
    return result instanceof InputError ? result.message : [];
  });
  expect(messages.length).toBeGreaterThan(200);
  expect(messages.filter((message) => VALIDATORS_OWN.test(message))).toEqual([]);
});
