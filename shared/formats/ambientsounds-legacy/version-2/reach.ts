import { testsWithin, type Condition, type Test } from './condition.ts';
import type { Engine2 } from './load.ts';

/** The conditions that lie in no other. */
export const rootConditionsOf = ({ regions, sounds, dimensions }: Engine2): (Condition | undefined)[] => [
  ...Array.from(regions.values(), ({ condition }) => condition),
  ...sounds.map(({ selector }) => selector),
  ...dimensions.map(({ biomeSelector }) => biomeSelector),
];

/** Every test that evaluating the condition may make, those of the regions that it names included. */
export function testsReached(engine: Engine2, condition: Condition | undefined): Test[] {
  const tests: Test[] = [];
  // A set also visits what is added while it is walked.
  const queue = new Set([condition]);
  for (const next of queue) {
    for (const test of testsWithin(next)) {
      tests.push(test);
      if (test.key === 'regions') for (const name of test.names) queue.add(engine.regions.get(name)?.condition);
    }
  }
  return tests;
}
