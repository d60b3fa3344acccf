import { expect, test } from 'vitest';
import { failureOf } from './run.ts';
import { fuzzTargets } from './targets.ts';

const CASE_COUNT = 100;

test.each(fuzzTargets())('$name gives a result or a problem for any input', (target) => {
  const failures = Array.from({ length: CASE_COUNT }, (_, index) => failureOf(target, index + 1) ?? []).flat();
  expect(failures.map(({ seed, trace }) => `Seed ${seed}: ${trace}`)).toEqual([]);
});

test('a throw is caught, with what caused it', () => {
  const run = (_, input) => JSON.parse(input.set('a', Buffer.from('{')).get('a'));
  expect(failureOf({ name: 'throws', run }, 7)).toMatchObject({
    seed: 7,
    trace: expect.stringContaining('SyntaxError'),
  });
});
