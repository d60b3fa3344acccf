export interface Tally {
  readonly passed: number;
  readonly failed: number;
}

export interface StepResult {
  readonly name: string;
  readonly exitCode: number;
  /** Absent for a step that runs no tests, or that died before it could report. */
  readonly tally?: Tally | undefined;
}

export function vitestTally(report: { numPassedTests: number; numFailedTests: number }): Tally {
  return { passed: report.numPassedTests, failed: report.numFailedTests };
}

export function playwrightTally({ stats }: { stats: { expected: number; unexpected: number } }): Tally {
  return { passed: stats.expected, failed: stats.unexpected };
}

/** Counts tests. A step that fails with no failed test to show for it counts as one, so "0 failed" means all is well. */
export function summaryOf(results: readonly StepResult[]): string {
  const failures = results.filter(({ exitCode }) => exitCode !== 0);
  const passed = results.reduce((sum, { tally }) => sum + (tally?.passed ?? 0), 0);
  const failed = failures.reduce((sum, { tally }) => sum + Math.max(tally?.failed ?? 0, 1), 0);
  const total = `${passed} passed, ${failed} failed`;
  return failures.length === 0 ? total : `Failed: ${failures.map(({ name }) => name).join(', ')}\n${total}`;
}
