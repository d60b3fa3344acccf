import { countOf } from '#shared/basics/words.ts';
import { countBySeverity, type ReportedProblem } from '#shared/pack/problem.ts';
import { BASE_FLAG, type Command } from './command.ts';

export function problemsAsJson(problems: readonly ReportedProblem[]): object[] {
  return problems.map(({ severity, code, file, line, column, message }) => ({
    severity,
    code,
    file,
    line,
    column,
    message,
  }));
}

export function problemLines(problems: readonly ReportedProblem[]): string[] {
  return problems.map(
    ({ file, line, column, severity, message, code }) => `${file}:${line}:${column}: ${severity}: ${message} [${code}]`,
  );
}

export const checkCommand: Command = {
  name: 'check',
  usage: 'PACK',
  summary: 'list what the game would reject, ignore or crash on',
  flags: { base: BASE_FLAG },
  async run(given) {
    const { problems } = await given.project();
    const counts = countBySeverity(problems);
    return {
      json: { problems: problemsAsJson(problems) },
      lines: () => [
        ...problemLines(problems),
        `${countOf(counts.error, 'error')}, ${countOf(counts.warning, 'warning')}`,
      ],
      hasFailed: counts.error > 0,
    };
  },
};
