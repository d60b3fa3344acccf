import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf, pathsIn, untidyDocuments, type Model } from '#shared/testing/json-documents.ts';
import { applyEdits, type TextEdit, type TextRange } from '../text-edit.ts';
import {
  appendItem,
  inSequence,
  insertItem,
  insertMember,
  removeValue,
  renameKey,
  setValue,
  swapEntries,
} from './edit.ts';
import { entriesOf } from './layout-edits.ts';
import { parseJson, type JsonDocument } from './parse.ts';
import type { JsonInput } from './print.ts';
import { firstRefusal, LENIENT_GSON } from './syntax-issue.ts';
import { nodeAt, type JsonContainer, type JsonNode, type JsonObject, type JsonPath } from './tree.ts';

const NEW_KEY = 'new "key"';
const LONG = 'long '.repeat(15);

const newValues = fc.constantFrom<[JsonInput, Model]>(
  [0.25, 0.25],
  ['"\\\n// ]', '"\\\n// ]'],
  [null, null],
  [[], []],
  [
    [1, LONG],
    [1, LONG],
  ],
  [{ x: [{ y: true }], gone: undefined }, { members: [['x', [{ members: [['y', true]] }]]] }],
  [
    new Map([
      ['9', 1],
      ['1', 2],
    ]),
    {
      members: [
        ['9', 1],
        ['1', 2],
      ],
    },
  ],
);

/** Each test knows which of the two containers it has. */
type Container = Model[] & { members: [string, Model][] };

interface Case {
  document: JsonDocument;
  path: JsonPath;
  node: JsonNode;
  value: JsonInput;
  valueModel: Model;
  /** Two indexes of entries of `node`, if it has any. */
  indexes: [number, number];
  /** Checks that the edits give a valid text in which only the value at `at` differs, as `change` says. */
  expectOutcome(edits: TextEdit[], at: JsonPath, change: (old: Container) => Model): string;
}

function changed(value: Model | undefined, [step, ...rest]: JsonPath, change: (old: Container) => Model): Model {
  const model = value as Container;
  if (step === undefined) return change(model);
  if (typeof step === 'number') return model.with(step, changed(model[step], rest, change));
  const index = model.members.findLastIndex(([key]) => key === step);
  return { members: model.members.with(index, [step, changed(model.members[index]![1], rest, change)]) };
}

/** A list cannot hold just the null of a stray comma: with its last neighbour the comma goes too. */
const comparable = (model: Model) => JSON.stringify(model).replaceAll('[null]', '[]');

function forAnyTarget(accepts: (node: JsonNode, path: JsonPath) => boolean, check: (given: Case) => void) {
  const property = fc.property(
    untidyDocuments,
    fc.nat(),
    fc.nat(),
    fc.nat(),
    newValues,
    ({ text, model }, pick, first, second, [value, valueModel]) => {
      const document = parseJson(text);
      const paths = pathsIn(model).filter((path) => accepts(nodeAt(document.root, path)!, path));
      fc.pre(paths.length > 0);
      const path = paths[pick % paths.length]!;
      const node = nodeAt(document.root, path)!;
      const count = isContainer(node) ? entriesOf(node).length || 1 : 1;
      const expectOutcome: Case['expectOutcome'] = (edits, at, change) => {
        const after = parseJson(applyEdits(text, edits));
        expect(firstRefusal(after.syntaxIssues, LENIENT_GSON), after.text).toBeUndefined();
        expect(comparable(modelOf(after.root!)), after.text).toBe(comparable(changed(model, at, change)));
        return after.text;
      };
      check({ document, path, node, value, valueModel, indexes: [first % count, second % count], expectOutcome });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 600 });
}

const isContainer = (node: JsonNode) => node.kind === 'array' || node.kind === 'object';
const isList = (node: JsonNode) => node.kind === 'array';
const isObject = (node: JsonNode) => node.kind === 'object';
const isMember = (_: JsonNode, path: JsonPath) => typeof path.at(-1) === 'string';
const without = (text: string, ranges: readonly TextRange[]) =>
  applyEdits(
    text,
    ranges.map(({ start, end }) => ({ start, end, text: '' })),
  );

function expectOnlyInsertions(edits: TextEdit[], container: JsonNode) {
  for (const { start, end } of edits) {
    expect(end).toBe(start);
    expect(start > container.start && start < container.end).toBe(true);
  }
}

function expectSameAround({ start, end }: TextRange, before: string, after: string) {
  expect(after.slice(0, start)).toBe(before.slice(0, start));
  expect(after.slice(after.length - (before.length - end))).toBe(before.slice(end));
}

/** Beside the entries, only blanks and one separator each may go: no comment, and nothing outside their container. */
function expectOnlyRemoved(entries: readonly TextRange[], parent: JsonNode, before: string, after: string) {
  const rest = without(before, entries);
  const substance = (text: string) => text.replaceAll(/[\s,;]/g, '');
  const separatorCount = (text: string) => text.split(/[,;]/).length;
  expect(substance(after)).toBe(substance(rest));
  expect(separatorCount(rest) - separatorCount(after)).toBeLessThanOrEqual(entries.length);
  expectSameAround({ start: parent.start + 1, end: parent.end - 1 }, before, after);
  const kept = entriesOf(parent as JsonContainer).filter((entry) => !entries.includes(entry));
  for (const { start, end } of kept) expect(after).toContain(before.slice(start, end));
}

function copiesOf(document: JsonDocument, path: JsonPath) {
  const parent = nodeAt(document.root, path.slice(0, -1)) as JsonObject;
  return { parent, copies: parent.members.filter(({ key }) => key.value === path.at(-1)) };
}

test('setting a value rewrites that value alone', () => {
  forAnyTarget(
    () => true,
    ({ document, path, node, value, valueModel, expectOutcome }) => {
      const after = expectOutcome(setValue(document, path, value), path, () => valueModel);
      expectSameAround(node, document.text, after);
    },
  );
});

test('setting a value under missing containers only inserts', () => {
  forAnyTarget(isObject, ({ document, path, node, value, valueModel, expectOutcome }) => {
    const edits = setValue(document, [...path, NEW_KEY, 0, 'deep'], value);
    expectOutcome(edits, path, ({ members }) => ({
      members: [...members, [NEW_KEY, [{ members: [['deep', valueModel]] }]]],
    }));
    expectOnlyInsertions(edits, node);
  });
});

test('inserting or appending an item only inserts', () => {
  forAnyTarget(isList, ({ document, path, node, value, valueModel, indexes: [index], expectOutcome }) => {
    const [inserted, appended] = [insertItem(document, path, index, value), appendItem(document, path, value)];
    expectOutcome(inserted, path, (items) => items.toSpliced(index, 0, valueModel));
    expectOutcome(appended, path, (items) => [...items, valueModel]);
    expectOnlyInsertions([...inserted, ...appended], node);
  });
});

test('inserting a member only inserts', () => {
  forAnyTarget(isObject, ({ document, path, node, value, valueModel, indexes: [index], expectOutcome }) => {
    const edits = insertMember(document, path, index, NEW_KEY, value);
    expectOutcome(edits, path, ({ members }) => ({ members: members.toSpliced(index, 0, [NEW_KEY, valueModel]) }));
    expectOnlyInsertions(edits, node);
  });
});

test('removing an item keeps its neighbours and every comment around it', () => {
  forAnyTarget(
    (_, path) => typeof path.at(-1) === 'number',
    ({ document, path, node, expectOutcome }) => {
      const listPath = path.slice(0, -1);
      const after = expectOutcome(removeValue(document, path), listPath, (items) =>
        items.toSpliced(Number(path.at(-1)), 1),
      );
      expectOnlyRemoved([node], nodeAt(document.root, listPath)!, document.text, after);
    },
  );
});

test('removing a key takes every copy of it and nothing else', () => {
  forAnyTarget(isMember, ({ document, path, expectOutcome }) => {
    const after = expectOutcome(removeValue(document, path), path.slice(0, -1), ({ members }) => ({
      members: members.filter(([key]) => key !== path.at(-1)),
    }));
    const { parent, copies } = copiesOf(document, path);
    expectOnlyRemoved(copies, parent, document.text, after);
  });
});

test('renaming a key rewrites every copy of it and nothing else', () => {
  forAnyTarget(isMember, ({ document, path, expectOutcome }) => {
    const after = expectOutcome(renameKey(document, path, NEW_KEY), path.slice(0, -1), ({ members }) => ({
      members: members.map(([key, held]) => [key === path.at(-1) ? NEW_KEY : key, held]),
    }));
    const oldKeys = copiesOf(document, path).copies.map(({ key }) => key);
    expect(after.replaceAll(JSON.stringify(NEW_KEY), '')).toBe(without(document.text, oldKeys));
  });
});

test('swapping two entries moves their text and leaves all between them', () => {
  const hasTwo = (node: JsonNode) => isContainer(node) && entriesOf(node).length > 1;
  forAnyTarget(hasTwo, ({ document, path, node, indexes: [first, second], expectOutcome }) => {
    const swap = <Item>(list: Item[]) => list.with(first, list[second]!).with(second, list[first]!);
    const edits = swapEntries(document, path, first, second);
    const after = expectOutcome(edits, path, (old) => (isList(node) ? swap(old) : { members: swap(old.members) }));
    const pair = (container: JsonNode) =>
      entriesOf(container as JsonContainer).filter((_, index) => index === first || index === second);
    expect(after).toHaveLength(document.text.length);
    expect(without(after, pair(nodeAt(parseJson(after).root, path)!))).toBe(without(document.text, pair(node)));
  });
});

test('edits in sequence give the text of the same edits one by one', () => {
  forAnyTarget(isList, ({ document, path, value, valueModel, expectOutcome }) => {
    const append = (current: JsonDocument) => appendItem(current, path, value);
    const prepend = (current: JsonDocument) => insertItem(current, path, 0, 'first');
    const after = expectOutcome(inSequence(document, [append, prepend]), path, (items) => [
      'first',
      ...items,
      valueModel,
    ]);
    const halfway = applyEdits(document.text, append(document));
    expect(after).toBe(applyEdits(halfway, prepend(parseJson(halfway))));
  });
});
