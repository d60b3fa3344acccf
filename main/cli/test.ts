import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { finish } from '#shared/basics/work.ts';
import {
  BASE_IS_MISSING,
  expectationInWords,
  lacksBase,
  testScenarios,
  type ScenarioReport,
} from '#shared/tools/scenarios/expectations.ts';
import { BASE_FLAG, type Command } from './command.ts';

function linesOf({ name, passes, error, expectations }: ScenarioReport): string[] {
  const failures = expectations.filter((verdict) => !verdict.passes);
  return [
    `${passes ? 'pass' : 'FAIL'}  ${name} (${countOf(expectations.length, 'expectation')})`,
    ...(error === undefined ? [] : [`      ${error}`]),
    ...failures.map(({ expectation, message }) => `      Expected that ${expectationInWords(expectation)}. ${message}`),
  ];
}

export const testCommand: Command = {
  name: 'test',
  usage: 'PACK',
  summary: "run the expectations in the pack's saved scenarios",
  flags: { base: BASE_FLAG },
  async run(given) {
    const project = await given.project();
    const scenarios = finish(testScenarios(project));
    // A scenario may choose an engine that is whole.
    if (lacksBase(project, {}) && scenarios.every(({ error }) => error !== undefined))
      throw new InputError(BASE_IS_MISSING);
    const failed = scenarios.filter(({ passes }) => !passes).length;
    const passed = scenarios.length - failed;
    const total =
      scenarios.length > 0
        ? `${countOf(passed, 'scenario')} passed, ${failed} failed`
        : 'The pack has no saved scenarios. They go in .studio/scenarios/.';
    return {
      json: { passed, failed, scenarios },
      lines: () => [...scenarios.flatMap(linesOf), total],
      hasFailed: failed > 0,
    };
  },
};
