import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileTitleOf } from './tab-titles.ts';

const titlesOf = (open) => open.map((address) => fileTitleOf(address, open));

test('a title keeps the part that differs', () => {
  const paths = ['assets/inn/lang/en_us.json', 'assets/farm/lang/en_us.json', 'assets/inn/sounds.json'];
  expect(titlesOf([...paths.map((path) => ({ path })), { path: paths[2], basePack: 'mod.jar' }])).toEqual([
    'inn/…/en_us.json',
    'farm/…/en_us.json',
    'sounds.json',
    'sounds.json (mod.jar)',
  ]);
});

test('no two open files have one title', () => {
  const address = fc.record({
    path: fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/')),
    basePack: fc.constantFrom(undefined, 'x', 'y'),
  });
  const tabs = fc.uniqueArray(address, { selector: (one) => JSON.stringify(one) });
  fc.assert(
    fc.property(tabs, (open) => new Set(titlesOf(open)).size === open.length),
    { seed: 1, numRuns: 500 },
  );
});
