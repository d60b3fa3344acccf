import fc from 'fast-check';
import type { JsonNode, JsonPath } from '#shared/text/json/tree.ts';

/** A JSON value that keeps the order and the repeats of an object's keys. */
export type Model = null | boolean | number | string | Model[] | { members: [string, Model][] };

export interface Written {
  text: string;
  model: Model;
}

export function modelOf(node: JsonNode): Model {
  if (node.kind === 'array') return node.items.map(modelOf);
  if (node.kind === 'object') return { members: node.members.map(({ key, value }) => [key.value, modelOf(value)]) };
  return node.kind === 'null' ? null : node.value;
}

/** The paths of all values that count, the root's included. */
export function pathsIn(model: Model): JsonPath[] {
  if (model === null || typeof model !== 'object') return [[]];
  const children = Array.isArray(model) ? [...model.entries()] : [...new Map(model.members)];
  return [[], ...children.flatMap(([step, child]) => pathsIn(child).map((path) => [step, ...path]))];
}

const spellings = <Value>(...pairs: [string, Value][]) =>
  fc.constantFrom(...pairs).map(([text, model]) => ({ text, model }));

const BLANKS = [' ', '   ', '\t', '\n', '\n  ', '\r\n', '\r\n\t', '\r', '\n\n     '];
const COMMENTS = ['// a, "b": ]\n', ' # c }\r\n', '//\r', '/* d, */', '/**/', '/* e\n * // f\n */', '/* # g */'];

const gap = fc
  .array(fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...BLANKS) }, fc.constantFrom(...COMMENTS)), { maxLength: 3 })
  .map((parts) => parts.join(''));

// Few keys in many spellings, so that repeats are common.
const key = spellings(
  ['"a"', 'a'],
  ['a', 'a'],
  ['"\\u0061"', 'a'],
  ["'b'", 'b'],
  ['"b"', 'b'],
  ['10', '10'],
  ['"2"', '2'],
  ['fade-in', 'fade-in'],
  ['""', ''],
  ['"__proto__"', '__proto__'],
);

const scalar = spellings<Model>(
  ['1', 1],
  ['0.50', 0.5],
  ['-2E1', -20],
  ['.5', '.5'],
  ['true', true],
  ['FALSE', false],
  ['null', null],
  ['bare', 'bare'],
  ['"// no, comment"', '// no, comment'],
  ["'it\\'s ]'", "it's ]"],
  ['"é🌧"', 'é🌧'],
  ['"two\nlines"', 'two\nlines'],
);

const separator = fc.constantFrom(',', ',', ',', ';');

function container(open: string, close: string, entry: fc.Arbitrary<Written>) {
  return fc.tuple(fc.array(fc.tuple(separator, gap, entry, gap), { maxLength: 4 }), gap).map(([rows, tail]) => {
    // A list's only item cannot be a hole: that is the empty list.
    const entries = rows.length === 1 && rows[0]![2].text === '' ? [] : rows;
    const parts = entries.map(
      ([comma, before, { text }, after], index) => (index ? comma : '') + before + text + after,
    );
    return { text: open + parts.join('') + tail + close, models: entries.map(([, , { model }]) => model) };
  });
}

function values(depth: number): fc.Arbitrary<Written> {
  return depth === 0 ? scalar : fc.oneof(scalar, containers(depth));
}

function containers(depth: number): fc.Arbitrary<Written> {
  const value = values(depth - 1);
  const item = fc.oneof({ weight: 7, arbitrary: value }, spellings(['', null]));
  const member = fc
    .tuple(key, gap, fc.constantFrom(':', ':', '=', '=>'), gap, value)
    .map(([name, before, colon, after, held]) => ({
      text: name.text + before + colon + after + held.text,
      model: [name.model, held.model],
    }));
  return fc.oneof(
    container('[', ']', item).map(({ text, models }) => ({ text, model: models })),
    container('{', '}', member).map(({ text, models }) => ({ text, model: { members: models as [string, Model][] } })),
  );
}

/** Documents as untidy as lenient Gson allows, each with the value it stands for, known without parsing it. */
export const untidyDocuments: fc.Arbitrary<Written> = fc
  .tuple(gap, containers(3), gap)
  .map(([before, { text, model }, after]) => ({ text: before + text + after, model }));
