import { relative } from 'node:path';
import { ROOT } from './root.ts';

const SLOWEST_COUNT = 10;

interface Timing {
  readonly name: string;
  readonly durationMs: number;
}

export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly tests: readonly Timing[];
}

export interface StepResult extends Timing {
  readonly exitCode: number;
  /** Absent for a step that runs no tests, or that died before it could report. */
  readonly tally?: Tally | undefined;
}

interface VitestReport {
  readonly numPassedTests: number;
  readonly numFailedTests: number;
  readonly testResults: readonly {
    readonly name: string;
    readonly assertionResults: readonly { readonly fullName: string; readonly duration?: number }[];
  }[];
}

interface PlaywrightSuite {
  readonly suites?: readonly PlaywrightSuite[];
  readonly specs?: readonly {
    readonly file: string;
    readonly title: string;
    readonly tests: readonly { readonly results: readonly { readonly duration: number }[] }[];
  }[];
}

interface PlaywrightReport extends PlaywrightSuite {
  readonly stats: { readonly expected: number; readonly unexpected: number };
}

export function vitestTally({ numPassedTests, numFailedTests, testResults }: VitestReport): Tally {
  const tests = testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ fullName, duration = 0 }) => ({
      name: `${relative(ROOT, name)} › ${fullName}`,
      durationMs: duration,
    })),
  );
  return { passed: numPassedTests, failed: numFailedTests, tests };
}

const testsOf = ({ specs = [], suites = [] }: PlaywrightSuite): Timing[] => [
  ...specs.flatMap(({ file, title, tests }) =>
    tests.flatMap(({ results }) =>
      results.map(({ duration }) => ({ name: `${file} › ${title}`, durationMs: duration })),
    ),
  ),
  ...suites.flatMap(testsOf),
];

export function playwrightTally(report: PlaywrightReport): Tally {
  return { passed: report.stats.expected, failed: report.stats.unexpected, tests: testsOf(report) };
}

const timeLine = ({ name, durationMs }: Timing): string => `${(durationMs / 1000).toFixed(1).padStart(7)} s  ${name}`;

/** Each step's time, with its slowest tests under it. */
export function timesOf(results: readonly StepResult[]): string {
  const lines = results.flatMap((step) => {
    const slowest = [...(step.tally?.tests ?? [])].sort((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST_COUNT);
    return [timeLine(step), ...slowest.map((test) => `    ${timeLine(test)}`)];
  });
  return lines.join('\n');
}

/**
 * Counts tests. A step that fails with no failed test to show for it counts as one, so "0 failed" means all is well.
 */
export function summaryOf(results: readonly StepResult[]): string {
  const failures = results.filter(({ exitCode }) => exitCode !== 0);
  const passed = results.reduce((sum, { tally }) => sum + (tally?.passed ?? 0), 0);
  const failed = failures.reduce((sum, { tally }) => sum + Math.max(tally?.failed ?? 0, 1), 0);
  const total = `${passed} passed, ${failed} failed`;
  return failures.length === 0 ? total : `Failed: ${failures.map(({ name }) => name).join(', ')}\n${total}`;
}
