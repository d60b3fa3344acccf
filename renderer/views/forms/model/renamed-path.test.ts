import { expect, test } from 'vitest';
import { parseJson } from '#shared/text/json/parse.ts';
import { renamedPath } from './renamed-path.ts';

const rootOf = (set) => parseJson(JSON.stringify({ set })).root;

test.each([
  ['renamed', { a: {}, wet: { yes: [] }, c: {} }, ['set', 'wet', 'yes']],
  ['left alone', { a: {}, b: { yes: [] }, d: {} }, undefined],
  ['deleted', { a: {}, c: {} }, undefined],
  ['deleted while another is added', { a: {}, c: {}, d: {} }, undefined],
])('the path of an entry that is %s', (_, after, path) => {
  expect(renamedPath(rootOf({ a: {}, b: { yes: [] }, c: {} }), rootOf(after), ['set', 'b', 'yes'])).toEqual(path);
});
