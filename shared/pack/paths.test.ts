import { expect, test } from 'vitest';
import { isContainedPath, isLitter, withNamespace } from './paths.ts';

test.each(['', '/etc/a', '../a', 'a/../../b', 'a//b', './a', 'a\\b', 'C:a', 'a\0'])(
  '%j is not inside a pack',
  (path) => {
    expect(isContainedPath(path)).toBe(false);
  },
);

test.each(['pack.mcmeta', '.studio/scenarios/a..b.json', 'assets/é/Rain 1.ogg'])('%s is inside a pack', (path) => {
  expect(isContainedPath(path)).toBe(true);
});

test.each([
  ['.git/config', true],
  ['a/.DS_Store', true],
  ['a/._rain.ogg', true],
  ['a/THUMBS.DB', true],
  ['a.json~', true],
  ['digit/a.git', false],
  ['assets/a/sounds.json', false],
])('whether %s is litter: %s', (path, expected) => {
  expect(isLitter(path)).toBe(expected);
});

test('an id without a namespace is in minecraft', () => {
  expect(['a', ':a', 'mod:a'].map(withNamespace)).toEqual(['minecraft:a', 'minecraft:a', 'mod:a']);
});
