import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isSameData } from './same-data.ts';

// Few leaves and keys, so that many pairs are nearly or wholly alike.
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, '', null, NaN),
    fc.array(tie('data'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', '0', 'length'), tie('data'), { noNullPrototype: true }),
  ),
}));

it('agrees with Node’s deep comparison', () => {
  const agrees = (a, b) => isSameData(a, b) === isDeepStrictEqual(a, b) && isSameData(a, structuredClone(a));
  fc.assert(fc.property(data, data, agrees), { seed: 1, numRuns: 2000 });
});

it('takes a key that holds undefined for absent', () => {
  expect([isSameData({ a: undefined }, {}), isSameData({ a: undefined }, { a: 1 })]).toEqual([true, false]);
});
