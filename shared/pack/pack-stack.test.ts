import { expect, test } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import { packWith } from './pack-stack.ts';

const stack = testStack(
  { 'a/own': '', 'a/all': '' },
  { 'a/all': '', 'a/Base': '', b: '' },
  { 'a/all': '', 'a/Base': '' },
);

test('the highest copy of a file is on top, and all copies come lowest first', () => {
  expect(stack.top('a/Base')?.basePack).toBe('base2');
  expect(stack.top('none')).toBeUndefined();
  expect(stack.copies('a/all').map(({ basePack }) => basePack)).toEqual(['base1', 'base2', undefined]);
});

test("paths are listed once, in the game's order", () => {
  expect(stack.pathsUnder('a/')).toEqual(['a/Base', 'a/all', 'a/own']);
});

test('changing a pack leaves the old one as it was', () => {
  expect([...packWith(stack.own, [['a/own', undefined]]).files.keys()]).toEqual(['a/all']);
  expect(stack.own.files.size).toBe(2);
});
