import { expect, test } from 'vitest';
import { GSON_BINDING } from '#shared/schema/coercion.ts';
import { list, number, object, text, union } from '#shared/schema/declare.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { reshaped, shapeOf } from './shapes.ts';

const help = { help: '' };
const nodeOf = (json: string) => parseJson(json).root;
const NUMBER = number(help);
const NAME = text(help);
const ENTRY = object({ name: text({ ...help, required: true }) }, help);
const EITHER = union([NUMBER, NAME, ENTRY], help);

test.each([
  ['"0.5"', 'number', NUMBER],
  ['"loud"', undefined, NUMBER],
  ['null', undefined, NUMBER],
  ['"a"', undefined, list(NAME, help)],
  ['"a"', 'list', list(NAME, { ...help, acceptsSingle: true })],
  ['"5"', 'text', EITHER],
  ['5', 'number', EITHER],
  ['{}', 'object', EITHER],
  ['[]', undefined, EITHER],
])('%s is shown as %s', (json, kind, field) => {
  expect(shapeOf(field, nodeOf(json), GSON_BINDING)?.kind).toBe(kind);
});

test.each([
  ['"owl"', ENTRY, new Map([['name', 'owl']])],
  ['{"name": "owl"}', NAME, 'owl'],
  ['"owl"', list(NAME, help), ['owl']],
])('%s keeps its name in another shape', (json, to, expected) => {
  expect(reshaped(nodeOf(json), to, undefined)).toEqual(expected);
});
