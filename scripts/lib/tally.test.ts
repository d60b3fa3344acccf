import { expect, test } from 'vitest';
import { playwrightTally, summaryOf, timesOf } from './tally.ts';

const unit = { name: 'unit', exitCode: 0, tally: { passed: 5, failed: 0 } };

test.each([
  ['all is well', [{ name: 'lint', exitCode: 0 }, unit, unit], '10 passed, 0 failed'],
  [
    'tests fail',
    [unit, { name: 'e2e', exitCode: 1, tally: { passed: 1, failed: 2 } }],
    'Failed: e2e\n6 passed, 2 failed',
  ],
  ['a check fails', [{ name: 'lint', exitCode: 1 }, unit], 'Failed: lint\n5 passed, 1 failed'],
  ['a test file does not load', [{ ...unit, exitCode: 1 }], 'Failed: unit\n5 passed, 1 failed'],
])('the summary adds up when %s', (_, results, summary) => {
  expect(summaryOf(results)).toBe(summary);
});

test('the times name each step and its ten slowest tests, also those in a group', () => {
  const spec = (seconds) => ({
    file: 'a.ts',
    title: `t${seconds}`,
    tests: [{ results: [{ duration: seconds * 1000 }] }],
  });
  const suites = [{ specs: [3, 1, 2, 4, 5, 6, 7, 8, 9, 10].map(spec), suites: [{ specs: [spec(11)] }] }];
  const tally = playwrightTally({ stats: { expected: 11, unexpected: 0 }, suites });
  const lines = timesOf([
    { name: 'lint', durationMs: 1234 },
    { name: 'e2e', durationMs: 70_000, tally },
  ]).split('\n');
  expect(lines.map((line) => line.trim())).toEqual([
    '1.2 s  lint',
    '70.0 s  e2e',
    ...[11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((seconds) => `${seconds}.0 s  a.ts › t${seconds}`),
  ]);
});
