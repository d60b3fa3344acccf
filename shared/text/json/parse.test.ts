import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '#shared/basics/limits.ts';
import { modelOf, untidyDocuments } from '#shared/testing/json-documents.ts';
import { applyEdits } from '../text-edit.ts';
import { parseJson } from './parse.ts';
import { dialectFrom, EXACT_JSON, firstRefusal, LENIENT_GSON } from './syntax-issue.ts';
import { effectiveMembers, pathAt, plainValueOf, textOf, type JsonObject } from './tree.ts';

const refusalOf = (text: string, dialect = LENIENT_GSON) => firstRefusal(parseJson(text).syntaxIssues, dialect);
const valueOf = (text: string) => plainValueOf(parseJson(text).root!);

describe('lenient Gson', () => {
  test.each([
    ['// a\n[1 /* b */, # c\r2] // d', [1, 2]],
    ["{a: b, 'c': 'd\"'}", { a: 'b', c: 'd"' }],
    ['{a = 1; b => 2}', { a: 1, b: 2 }],
    ['[1,]', [1, null]],
    ['[,1,,2]', [null, 1, null, 2]],
    ['[,]', [null, null]],
    ['[TRUE, False, NULL, nullable]', [true, false, null, 'nullable']],
    ['[.5, 01, +1, 1., 5e-1]', ['.5', '01', '+1', '1.', 0.5]],
    ['[a#b\n, c//d\n, e/*f*/]', ['a', 'c', 'e']],
    ['["a\tb\nc"]', ['a\tb\nc']],
    ['["\\\'"]', ["'"]],
  ])('reads %j, which is not exact JSON', (text, value) => {
    expect(refusalOf(text)).toBeUndefined();
    expect(valueOf(text)).toEqual(value);
    expect(refusalOf(text, EXACT_JSON)).toBeDefined();
  });

  // The bar marks where the fault is reported.
  test.each([
    ['{"a": 1|,}', 'Remove the comma'],
    ['{"a": 1,|, "b": 2}', 'extra comma'],
    ['{|: 1}', 'key in double quotes is missing'],
    ['{"a": 1 |"b": 2}', 'comma is missing'],
    ['[two |words]', 'comma is missing'],
    ['{a: minecraft|:forest}', 'comma is missing'],
    ['{a: sounds|/rain}', 'comma is missing'],
    ['{"a|" 1}', 'colon is missing'],
    ['{"a": |}', 'value is missing'],
    ['{"a": [1|}', '] is missing'],
    ['{"a": 1|', '} is missing before the end'],
    ['[|"a]', 'never closed'],
    ['[1 |/* a]', 'never closed'],
    ['{}|}', 'more text after'],
    ['["|\\d"]', 'not a JSON escape'],
    ['["|\\u12"]', 'four hex digits'],
    ['| // only this', 'empty'],
  ])('refuses %s', (marked, cause) => {
    expect(refusalOf(marked.replace('|', ''))).toMatchObject({
      start: marked.indexOf('|'),
      message: expect.stringContaining(cause),
    });
  });

  test('keeps the last value of a repeated key at the place of the first, and numeric keys in file order', () => {
    const members = effectiveMembers(parseJson('{"9": 1, "2": 2, "9": 3.0}').root as JsonObject);
    expect([...members].map(([key, { value }]) => `${key}=${textOf(value)}`)).toEqual(['9=3.0', '2=2']);
  });

  test('reads any untidy document as it was meant', () => {
    const property = fc.property(untidyDocuments, ({ text, model }) => {
      expect(refusalOf(text)).toBeUndefined();
      expect(modelOf(parseJson(text).root!)).toEqual(model);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test.each([
  ['{"a": 1,}', '{"a": 1}'],
  ['{"a": 1,, "b": 2}', '{"a": 1, "b": 2}'],
  ['{,"a": 1}', '{"a": 1}'],
  ['{"a" 1}', '{"a": 1}'],
  ['[1,]', '[1]'],
  ['[1\n2]', '[1,\n2]'],
  ['[True]', '[true]'],
  ['["a\\d"]', '["a\\\\d"]'],
  ['[1/* a */]', '[1]'],
])('the fix for %j gives %j', (text, fixed) => {
  expect(applyEdits(text, refusalOf(text, EXACT_JSON)!.fix!.edits)).toBe(fixed);
});

describe.each([
  ['exact', EXACT_JSON],
  ['lenient', LENIENT_GSON],
])('the %s reader is told the real cause', (_, dialect) => {
  test.each([
    ['curly quotes', '{“a”: “x:y”, „b“: [‘c d’]}', '{"a": "x:y", "b": ["c d"]}'],
    ['curly quotes', '{"a": "x”,\n "b": "say “hi”"}', '{"a": "x",\n "b": "say “hi”"}'],
    ['curly quotes', '{"a": "x”}', '{"a": "x"}'],
    [
      'decimal comma',
      '{"a": 0,5, "b": [1,2], "c": "d:1,2,", "e": -12,25}',
      '{"a": 0.5, "b": [1,2], "c": "d:1,2,", "e": -12.25}',
    ],
    ['decimal comma', '{\r\n"a": 0,5\r\n}', '{\r\n"a": 0.5\r\n}'],
    ['never closed', '{\n "name": "leaves,\n "files": ["a"]\n}', '{\n "name": "leaves",\n "files": ["a"]\n}'],
    ['never closed', '{\r\n "a": "x, y \r\n}', '{\r\n "a": "x, y" \r\n}'],
    ['never closed', '{"name": "leaves, "files": ["a"]}', '{"name": "leaves", "files": ["a"]}'],
    ['never closed', '{"a": ["m:x, "m:y"], "b": ["z]}', '{"a": ["m:x", "m:y"], "b": ["z"]}'],
    ['never closed', '{"a": ["x], "b": 1}', '{"a": ["x"], "b": 1}'],
    ['never closed', '{"name: "leaves",\n "volume: 0.5,\n "b": 1}', '{"name": "leaves",\n "volume": 0.5,\n "b": 1}'],
    ['copied along', '```json\n{"a": "```"}\n```\n', '{"a": "```"}\n'],
    ['invisible character', '{\u00a0 "a":\u200b "b\u00a0c"}', '{  "a": "b\u00a0c"}'],
  ])('%s in %j', (cause, text, fixed) => {
    const { message, fix } = refusalOf(text, dialect)!;
    expect(message).toContain(cause);
    expect(applyEdits(text, fix!.edits)).toBe(fixed);
  });
});

test('curly quotes in a text or a comment are no slip', () => {
  expect(parseJson('{a: "“b”" /* “c” */} // “d”').typos).toEqual([]);
});

test('a text of several lines is not taken for an unclosed one', () => {
  expect(parseJson('{"a": "two\nlines", "b": "c" "d": 1}').typos).toEqual([]);
});

test('a dialect can allow one departure and refuse another', () => {
  const dialect = dialectFrom(LENIENT_GSON, { allow: ['text-after-root'], refuse: ['hash-comment'] });
  expect(refusalOf('{} x', dialect)).toBeUndefined();
  expect(refusalOf('# a\n{}', dialect)?.kind).toBe('hash-comment');
});

test('exact JSON is read as JSON.parse reads it', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    expect(parseJson(text).syntaxIssues).toEqual([]);
    expect(valueOf(text)).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('any jumble is exact JSON just when JSON.parse says so, and is reported within its bounds', () => {
  const tokens = fc.constantFrom(...'{}[],:;="\'\\/*#\n 01-.eu', '"a"', 'null', '"a":');
  const property = fc.property(fc.string({ unit: tokens, maxLength: 8 }), (text) => {
    const { syntaxIssues } = parseJson(text);
    if (syntaxIssues.length === 0) expect(valueOf(text)).toEqual(JSON.parse(text));
    else expect(() => JSON.parse(text)).toThrow(SyntaxError);
    for (const { start, end } of syntaxIssues) expect(start >= 0 && start <= end && end <= text.length).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('nesting without end is refused, not a stack overflow', () => {
  expect(refusalOf('['.repeat(100_000))?.message).toContain(`${LIMITS.nestingLevels} levels`);
});

test.each([
  ['{"a": [1, {"b|": 2}]}', ['a', 1, 'b']],
  ['{"a": [1|]}', ['a', 0]],
  ['{"a": 1, | "b": 2}', []],
])('the path at the bar in %s is %j', (marked, path) => {
  expect(pathAt(parseJson(marked.replace('|', '')).root, marked.indexOf('|'))).toEqual(path);
});
