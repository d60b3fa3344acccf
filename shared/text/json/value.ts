import { inSequence, insertItem, removeValue, setValue, type JsonEditor } from './edit.ts';
import type { JsonDocument } from './parse.ts';
import { applyEdits } from '../text-edit.ts';
import type { JsonNode, JsonPath } from './tree.ts';

/** JSON as data. Objects are maps, which keep keys such as the hours of a time curve in their order. */
export type JsonValue = null | boolean | number | string | readonly JsonValue[] | JsonMap;
export type JsonMap = ReadonlyMap<string, JsonValue>;

export const isMap = (value: JsonValue | undefined): value is JsonMap => value instanceof Map;
export const isList = (value: JsonValue | undefined): value is readonly JsonValue[] => Array.isArray(value);

export function jsonValueOf(node: JsonNode | undefined): JsonValue {
  if (!node || node.kind === 'null') return null;
  if (node.kind === 'array') return node.items.map(jsonValueOf);
  if (node.kind !== 'object') return node.value;
  return new Map(node.members.map(({ key, value }) => [key.value, jsonValueOf(value)]));
}

function childIn(value: JsonValue | undefined, step: JsonPath[number]): JsonValue | undefined {
  if (typeof step === 'string') return isMap(value) ? value.get(step) : undefined;
  return isList(value) ? value[step] : undefined;
}

export const valueAt = (value: JsonValue | undefined, path: JsonPath): JsonValue | undefined =>
  path.reduce(childIn, value);

/** The `name` of an object, which is what tells it from the others in a list. */
export const nameIn = (item: JsonValue | undefined): JsonValue | undefined => childIn(item, 'name');

const numberedKeysOf = (map: JsonMap): string => [...map.keys()].filter((key) => /^-?[\d.]+$/.test(key)).join();

/** The order of keys counts only where they are numbers. */
export function isSameValue(a: JsonValue | undefined, b: JsonValue | undefined): boolean {
  if (a === b) return true;
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, index) => isSameValue(item, b[index]));
  if (!isMap(a) || !isMap(b) || a.size !== b.size) return false;
  return [...a].every(([key, value]) => isSameValue(value, b.get(key))) && numberedKeysOf(a) === numberedKeysOf(b);
}

function listEditors(path: JsonPath, from: readonly JsonValue[], to: readonly JsonValue[]): JsonEditor[] {
  const shorter = Math.min(from.length, to.length);
  let tail = 0;
  while (tail < shorter && isSameValue(from.at(-1 - tail), to.at(-1 - tail))) tail++;
  const paired = shorter - tail;
  return [
    ...to.slice(0, paired).flatMap((item, index) => editorsFor([...path, index], from[index], item)),
    ...from.slice(paired, from.length - tail).map((): JsonEditor => (json) => removeValue(json, [...path, paired])),
    ...to.slice(paired, to.length - tail).map(
      (item, index): JsonEditor =>
        (json) =>
          insertItem(json, path, paired + index, item),
    ),
  ];
}

/** Editors that turn the value at `path` into another, touching only what differs. */
export function editorsFor(path: JsonPath, from: JsonValue | undefined, to: JsonValue): JsonEditor[] {
  if (isSameValue(from, to)) return [];
  // A stray comma is an item without text, which cannot be edited in place.
  if (isList(from) && isList(to) && !from.includes(null)) return listEditors(path, from, to);
  if (!isMap(from) || !isMap(to) || numberedKeysOf(from) !== numberedKeysOf(to))
    return [(json) => setValue(json, path, to)];
  const removed = [...from.keys()].filter((key) => !to.has(key));
  return [
    ...[...to].flatMap(([key, value]) => editorsFor([...path, key], from.get(key), value)),
    ...removed.map(
      (key): JsonEditor =>
        (json) =>
          removeValue(json, [...path, key]),
    ),
  ];
}

/** The document's text with another value. What stays the same keeps its layout and comments. */
export function rewrittenAs(document: JsonDocument, value: JsonValue): string {
  return applyEdits(document.text, inSequence(document, editorsFor([], jsonValueOf(document.root), value)));
}

/** Where the item at `index` of one version of a list is in another: by its name, its content, or else its place. */
function matchingIndex(from: readonly JsonValue[], to: readonly JsonValue[], index: number): number {
  const name = nameIn(from[index]);
  const matches = (item: JsonValue | undefined): boolean =>
    name === undefined ? isSameValue(item, from[index]) : nameIn(item) === name;
  if (matches(to[index])) return index;
  const found = to.findLastIndex(matches);
  return found < 0 && name === undefined && isMap(from[index]) && from.length === to.length ? index : found;
}

/** The same place in another version of a value, as far as that version has it. */
export function matchingPath(
  from: JsonValue | undefined,
  to: JsonValue | undefined,
  [step, ...rest]: JsonPath,
): JsonPath {
  if (step === undefined) return [];
  const other = typeof step === 'number' && isList(from) && isList(to) ? matchingIndex(from, to, step) : step;
  const child = childIn(to, other);
  return child === undefined ? [] : [other, ...matchingPath(childIn(from, step), child, rest)];
}
