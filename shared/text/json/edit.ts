import { applyEdits, editBetween, type TextEdit } from '../text-edit.ts';
import { entriesOf, insertEntry, removeEntry } from './layout-edits.ts';
import { parseJson, type JsonDocument } from './parse.ts';
import { indentAt, printJson, printJsonFile, RawJson, styleOf, type JsonInput } from './print.ts';
import { childOf, nodeAt, type JsonNode, type JsonObject, type JsonPath } from './tree.ts';

// Changes by path, as the smallest text edits that do the job. The document must be free of syntax errors.

function nest(path: JsonPath, value: JsonInput): JsonInput {
  return path.reduceRight<JsonInput>(
    (inner, step) => (typeof step === 'number' ? [inner] : new Map([[step, inner]])),
    value,
  );
}

function replaceNode({ text }: JsonDocument, node: JsonNode, value: JsonInput): TextEdit[] {
  const printed = printJson(value, styleOf(text), indentAt(text, node.start));
  return printed === text.slice(node.start, node.end) ? [] : [{ start: node.start, end: node.end, text: printed }];
}

/** Sets the value at `path`, making any missing containers on the way. An index past the end appends. */
export function setValue(document: JsonDocument, path: JsonPath, value: JsonInput): TextEdit[] {
  const { root } = document;
  if (!root) return [{ start: 0, end: 0, text: printJsonFile(nest(path, value)) }];
  let node = root;
  for (const [depth, step] of path.entries()) {
    const child = childOf(node, step);
    if (child) {
      node = child;
      continue;
    }
    const inner = nest(path.slice(depth + 1), value);
    if (node.kind === 'array' && typeof step === 'number')
      return insertItem(document, path.slice(0, depth), step, inner);
    if (node.kind === 'object' && typeof step === 'string') {
      return insertMember(document, path.slice(0, depth), node.members.length, step, inner);
    }
    return replaceNode(document, node, nest([step], inner));
  }
  return replaceNode(document, node, value);
}

/** Inserts into the list at `path`, before the item that is now at `index`. */
export function insertItem(document: JsonDocument, path: JsonPath, index: number, value: JsonInput): TextEdit[] {
  const list = nodeAt(document.root, path);
  if (list?.kind !== 'array') return setValue(document, path, [value]);
  const style = styleOf(document.text);
  return insertEntry(document.text, style, list, index, (indent) => printJson(value, style, indent));
}

export function appendItem(document: JsonDocument, path: JsonPath, value: JsonInput): TextEdit[] {
  return insertItem(document, path, Infinity, value);
}

const REST_OF_LINE = /,?[ \t]*(?:[\r\n]|$)/y;

const isNested = (value: JsonInput): boolean =>
  typeof value === 'object' && value !== null && !(value instanceof RawJson);

/** The members of an object that is written as `printJson` writes a short one: plain values, ending its line. */
function shortFormOf({ text }: JsonDocument, object: JsonObject): [string, JsonInput][] | undefined {
  REST_OF_LINE.lastIndex = object.end;
  const isFlat = object.members.every(({ value }) => value.kind !== 'object' && value.kind !== 'array');
  if (!isFlat || object.members.length === 0 || !REST_OF_LINE.test(text)) return undefined;
  const members = object.members.map(({ key, value }): [string, JsonInput] => [
    key.value,
    new RawJson(text.slice(value.start, value.end)),
  ]);
  return printJson(new Map(members), styleOf(text)) === text.slice(object.start, object.end) ? members : undefined;
}

/** Inserts a new key into the object at `path`, before the member that is now at `index`. */
export function insertMember(
  document: JsonDocument,
  path: JsonPath,
  index: number,
  key: string,
  value: JsonInput,
): TextEdit[] {
  const object = nodeAt(document.root, path);
  if (object?.kind !== 'object') return setValue(document, path, new Map([[key, value]]));
  // Otherwise all that is added later would pile up on that one line.
  const members = isNested(value) && shortFormOf(document, object);
  if (members) return replaceNode(document, object, new Map(members.toSpliced(index, 0, [key, value])));
  const style = styleOf(document.text);
  const print = (indent: string | undefined): string =>
    JSON.stringify(key) + style.colon + printJson(value, style, indent);
  return insertEntry(document.text, style, object, index, print);
}

/** Adds many new keys to the end of the object at `path`, in one edit. */
export function appendMembers(
  document: JsonDocument,
  path: JsonPath,
  members: readonly (readonly [key: string, value: JsonInput])[],
): TextEdit[] {
  if (members.length === 0) return [];
  const object = nodeAt(document.root, path);
  if (object?.kind !== 'object') return setValue(document, path, new Map(members));
  const style = styleOf(document.text);
  const print = (indent: string | undefined): string =>
    members
      .map(([key, value]) => JSON.stringify(key) + style.colon + printJson(value, style, indent))
      .join(indent === undefined ? ', ' : `,${style.lineEnd}${indent}`);
  return insertEntry(document.text, style, object, Infinity, print);
}

/** Removes a list item or a key. Every copy of a repeated key goes, or an earlier one would come into force. */
export function removeValue(document: JsonDocument, path: JsonPath): TextEdit[] {
  const parent = nodeAt(document.root, path.slice(0, -1));
  const step = path.at(-1);
  if (parent?.kind === 'array' && typeof step === 'number') return removeEntry(document.text, parent, step);
  if (parent?.kind !== 'object') return [];
  const indexes = parent.members.flatMap((member, index) => (member.key.value === step ? index : []));
  const edits = removeEntry(document.text, parent, indexes[0] ?? -1);
  if (indexes.length < 2) return edits;
  return inSequence(document, [() => edits, (rest) => removeValue(rest, path)]);
}

/** Removes many keys of the object at `path`. Neighbours share commas, so each round takes every other one. */
export function removeMembers(document: JsonDocument, path: JsonPath, keys: ReadonlySet<string>): TextEdit[] {
  const object = nodeAt(document.root, path);
  if (object?.kind !== 'object') return [];
  const indexes = object.members.flatMap(({ key }, index) => (keys.has(key.value) ? index : []));
  if (indexes.length === 0) return [];
  const edits = indexes.flatMap((index, count) => (count % 2 === 0 ? removeEntry(document.text, object, index) : []));
  return inSequence(document, [() => edits, (rest) => removeMembers(rest, path, keys)]);
}

export function renameKey(document: JsonDocument, path: JsonPath, newKey: string): TextEdit[] {
  const parent = nodeAt(document.root, path.slice(0, -1));
  if (parent?.kind !== 'object') return [];
  return parent.members
    .filter(({ key }) => key.value === path.at(-1))
    .map(({ key }) => ({ start: key.start, end: key.end, text: JSON.stringify(newKey) }));
}

/** Exchanges two items of the list at `path`, or two members of the object there. */
export function swapEntries({ text, root }: JsonDocument, path: JsonPath, first: number, second: number): TextEdit[] {
  const container = nodeAt(root, path);
  const entries = container?.kind === 'array' || container?.kind === 'object' ? entriesOf(container) : [];
  const [a, b] = [entries[first], entries[second]];
  if (!a || !b || a === b) return [];
  return [
    { start: a.start, end: a.end, text: text.slice(b.start, b.end) },
    { start: b.start, end: b.end, text: text.slice(a.start, a.end) },
  ];
}

export type JsonEditor = (document: JsonDocument) => readonly TextEdit[];

/** Runs editors one after another, each on the outcome of the last, and returns the sum as edits to `document`. */
export function inSequence(document: JsonDocument, editors: readonly JsonEditor[]): TextEdit[] {
  const outcome = editors.reduce((current, edit) => parseJson(applyEdits(current.text, edit(current))), document);
  return outcome.text === document.text ? [] : [editBetween(document.text, outcome.text)];
}
