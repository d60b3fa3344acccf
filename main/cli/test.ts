import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { finish } from '#shared/basics/work.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import {
  expectationInWords,
  testScenarios,
  type ScenarioReport,
  type Verdict,
} from '#shared/tools/scenarios/expectations.ts';
import { BASE_IS_MISSING, lacksBase } from '#shared/tools/scenarios/moments.ts';
import { updateScenarios } from '#shared/tools/scenarios/recording.ts';
import { applyChangeToFolder, requirePackFolder } from '../workspace/apply-change.ts';
import { BASE_FLAG, type Command } from './command.ts';

const failureLines = ({ expectation, message, difference }: Verdict): string[] => [
  `      Expected that ${expectationInWords(expectation)}. ${message}`,
  ...(difference === undefined ? [] : [`        ${difference}`]),
];

function linesOf({ name, passes, error, expectations }: ScenarioReport): string[] {
  const failures = expectations.filter((verdict) => !verdict.passes);
  return [
    `${passes ? 'pass' : 'FAIL'}  ${name} (${countOf(expectations.length, 'expectation')})`,
    ...(error === undefined ? [] : [`      ${error}`]),
    ...failures.flatMap(failureLines),
  ];
}

/** Returns the reports on what it wrote. A scenario that could not be recorded fails with the cause. */
async function update(packPath: string, project: Project): Promise<{ scenarios: ScenarioReport[]; notes: string[] }> {
  requirePackFolder(packPath);
  const { files, refusals } = finish(updateScenarios(project));
  const { source } = asGameSees(project.stack);
  // Tested before it is written, while the files that it edits are as they were.
  const reports = finish(testScenarios(new Project(changedStack(source, files))));
  if (files.length > 0) await applyChangeToFolder(packPath, source, { files });
  const scenarios = reports.map((report) => {
    const error = refusals.get(report.file);
    return error === undefined ? report : { ...report, passes: false, error };
  });
  return { scenarios, notes: files.map(({ path }) => `Updated ${path}`) };
}

export const testCommand: Command = {
  name: 'test',
  usage: 'PACK [--update]',
  summary: "run the expectations in the pack's saved scenarios",
  flags: { update: { help: 'expect what plays now: every volume, and nothing else' }, base: BASE_FLAG },
  async run(given) {
    const project = await given.project();
    const { scenarios, notes } = given.has('update')
      ? await update(given.onlyOperand('PACK'), project)
      : { scenarios: finish(testScenarios(project)), notes: [] };
    // A scenario may choose an AmbientSounds engine that needs no base pack.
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
      lines: () => [...notes, ...scenarios.flatMap(linesOf), total],
      hasFailed: failed > 0,
    };
  },
};
