import { expect, test } from 'vitest';
import { number } from '#shared/schema/declare.ts';
import { impliedValueOf } from './scale.ts';

test.each([
  [{ default: 0.5 }, 0.5],
  [{ whenAbsent: '1' }, 1],
  [{ whenAbsent: 'as on the region' }, undefined],
  [{}, undefined],
])('an unset number declared with %o stands at %s', (options, value) => {
  expect(impliedValueOf(number({ help: '', ...options }))).toBe(value);
});
