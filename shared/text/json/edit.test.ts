import { expect, test } from 'vitest';
import { applyEdits } from '../text-edit.ts';
import { appendItem, insertItem, removeValue, setValue, type JsonEditor } from './edit.ts';
import { parseJson } from './parse.ts';
import type { JsonInput } from './print.ts';
import type { JsonPath } from './tree.ts';

const set =
  (path: JsonPath, value: JsonInput): JsonEditor =>
  (document) =>
    setValue(document, path, value);
const append =
  (value: JsonInput): JsonEditor =>
  (document) =>
    appendItem(document, [], value);
const remove =
  (...path: JsonPath): JsonEditor =>
  (document) =>
    removeValue(document, path);

test.each<[string, string, JsonEditor, string]>([
  ['the last of two copies is the one set', '{"a": 1, "a": 2}', set(['a'], 3), '{"a": 1, "a": 3}'],
  [
    'a new key takes the indent, colon and line end',
    '{\r\n\t"a" : 1\r\n}',
    set(['b'], 2),
    '{\r\n\t"a" : 1,\r\n\t"b" : 2\r\n}',
  ],
  ['a comment stays with its line', '{\n  "a": 1 // loud\n}', set(['b'], 2), '{\n  "a": 1, // loud\n  "b": 2\n}'],
  ['an object on one line stays so', '{ "a": 1 }', set(['b'], 2), '{ "a": 1, "b": 2 }'],
  [
    'a short object opens up for a list',
    '[\n  { "a": 1.0 }\n]',
    set([0, 'b'], [2]),
    '[\n  {\n    "a": 1.0,\n    "b": [2]\n  }\n]',
  ],
  ['an author’s own long line stays so', '{ "a": [1] }', set(['b'], { c: [1] }), '{ "a": [1], "b": { "c": [1] } }'],
  ['a comment keeps an object as it is', '{ "a": 1 /* x */ }', set(['b'], [2]), '{ "a": 1, "b": [2] /* x */ }'],
  ['an empty object opens up', '{}', set(['a'], 1), '{\n  "a": 1\n}'],
  ['an empty list of words stays short', '[]', append('a'), '["a"]'],
  ['an empty file becomes a document', '', set(['a'], 1), '{\n  "a": 1\n}\n'],
  ['a value of the wrong shape gives way', '{"a": 1}', set(['a', 'b'], 2), '{"a": { "b": 2 }}'],
  [
    'an item goes on a line of its own',
    '[\n    1\n]',
    (document) => insertItem(document, [], 0, 0),
    '[\n    0,\n    1\n]',
  ],
  ['a removed entry takes its line along', '{\n  "a": 1,\n  "b": 2\n}', remove('a'), '{\n  "b": 2\n}'],
  [
    'the last entry takes the comma before it',
    '{\n  "a": 1, // loud\n  "b": 2\n}',
    remove('b'),
    '{\n  "a": 1 // loud\n}',
  ],
  ['the only entry leaves bare brackets', '[\n  1\n]', remove(0), '[]'],
  ['a middle item leaves one space', '[1, 2, 3]', remove(1), '[1, 3]'],
  ['a stray comma can be removed as an item', '[1,]', remove(1), '[1]'],
  ['removing what is absent changes nothing', '{"a": 1}', remove('b', 0), '{"a": 1}'],
])('%s', (_, before, edit, after) => {
  expect(applyEdits(before, edit(parseJson(before)))).toBe(after);
});

test('setting a value to what is written makes no edit', () => {
  expect(setValue(parseJson('{"a": 0.5}'), ['a'], 0.5)).toEqual([]);
});
