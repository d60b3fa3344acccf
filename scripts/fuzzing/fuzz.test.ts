import { expect, test } from 'vitest';
import { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { OLDER_ENGINES } from './older-engines.ts';
import { failureOf } from './run.ts';
import { fuzzTargets } from './targets.ts';

const CASE_COUNT = 100;

test.each(fuzzTargets())('$name gives a result or a problem for any input', (target) => {
  const failures = Array.from({ length: CASE_COUNT }, (_, index) => failureOf(target, index + 1) ?? []).flat();
  expect(failures.map(({ seed, trace }) => `Seed ${seed}: ${trace}`)).toEqual([]);
});

test.each(OLDER_ENGINES)('$name starts out as a sound engine of its version', (pack) => {
  const { formats, problems } = new Project(new PackStack(pack));
  expect(formats.map(({ format, model }) => format.title(model))).toContain(`AmbientSounds ${pack.name.at(-1)}`);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('a throw is caught, with what caused it', () => {
  const run = (_, input) => JSON.parse(input.set('a', Buffer.from('{')).get('a'));
  expect(failureOf({ name: 'throws', run }, 7)).toMatchObject({
    seed: 7,
    trace: expect.stringContaining('SyntaxError'),
  });
});
