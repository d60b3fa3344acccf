import { expect, test } from 'vitest';
import { summaryOf } from './tally.ts';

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
