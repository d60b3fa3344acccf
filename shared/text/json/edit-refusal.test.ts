import { expect, test } from 'vitest';
import { editRefusalOf } from './edit-refusal.ts';
import { parseJson } from './parse.ts';

test.each([
  ['{\r\n"a": 1\r\n"b": 2}', /^Fix the syntax error in x\.json first\. Line 3: A comma is missing/],
  ['{\n"a": 0,5}', /Line 2: This number has a decimal comma/],
  ['```json\n{}\n```', /Line 1: This ``` line was copied/],
])('%j is refused with its line and cause', (text, message) => {
  expect(editRefusalOf(parseJson(text), 'x.json')?.message).toMatch(message);
});

test.each(['', '{a: 1} // lenient'])('%j can be edited', (text) => {
  expect(editRefusalOf(parseJson(text), 'x.json')).toBeUndefined();
});
