import { expect, test } from 'vitest';
import { object, text } from '#shared/schema/declare.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { addToList, duplicateEntry, newItemFor, swapSteps } from './entries.ts';

test.each([
  [
    'a copy keeps its comments and takes a free name',
    '[{"name": "a" /* x */}, {"name": "a_2"}]',
    duplicateEntry([], 0, 1),
    '[{"name": "a" /* x */}, {"name": "a_3" /* x */}, {"name": "a_2"}]',
  ],
  [
    'a copy in a map follows its original',
    '{"2": 1.0, "1": 5}',
    duplicateEntry([], '2', 'b'),
    '{"2": 1.0, "b": 1.0, "1": 5}',
  ],
  ['keys that look like numbers swap by their place', '{"2": 1, "1": 5}', swapSteps([], '2', '1'), '{"1": 5, "2": 1}'],
  ['a lone text becomes a list', '{"a": "x"}', addToList(['a'], 'y'), '{"a": ["x", "y"]}'],
  ['an empty text is an empty list', '{"a": ""}', addToList(['a'], 'y'), '{"a": ["y"]}'],
  ['an absent list is made', '{"b": 1}', addToList(['a'], 'y'), '{"b": 1, "a": ["y"]}'],
])('%s', (_, before, editor, after) => {
  expect(applyEdits(before, editor(parseJson(before)))).toBe(after);
});

test('a new item never takes a name in use', () => {
  const sound = object({ name: text({ help: '', required: true, initial: 'new' }) }, { help: '' });
  expect(newItemFor(parseJson('[{"name": "new"}]').root, sound, undefined)).toEqual({ name: 'new_2' });
});
