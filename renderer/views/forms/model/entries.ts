import { sentenceCase, unusedName } from '#shared/basics/words.ts';
import type { Field } from '#shared/schema/field.ts';
import { concrete, initialValueOf } from '#shared/schema/navigate.ts';
import { insertItem, insertMember, setValue, swapEntries, type JsonEditor } from '#shared/text/json/edit.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { RawJson, type JsonInput } from '#shared/text/json/print.ts';
import { childOf, effectiveMembers, nodeAt, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { nounOf } from './shapes.ts';
import { nameOf, ownTitleOf } from './summary.ts';

export type Step = JsonPath[number];

/** An item of a list, or a member of a map. */
export interface Entry {
  readonly step: Step;
  readonly node: JsonNode;
}

export function entriesIn(container: JsonNode | undefined): Entry[] {
  if (container?.kind === 'array') return container.items.map((node, step) => ({ step, node }));
  if (container?.kind !== 'object') return [];
  return [...effectiveMembers(container)].map(([step, { value }]) => ({ step, node: value }));
}

export function titleOf({ step, node }: Entry, field: Field): string {
  return typeof step === 'string' ? step : (ownTitleOf(node) ?? `${sentenceCase(nounOf(field))} ${step + 1}`);
}

/** Of two items with one name the game keeps only the later, so a new item never takes a name in use. */
function freeName(wanted: string, list: JsonNode | undefined): string {
  const taken = new Set(entriesIn(list).map(({ node }) => nameOf(node)));
  return unusedName(wanted, (name) => taken.has(name));
}

export function newItemFor(list: JsonNode | undefined, item: Field, version: string | undefined): JsonInput {
  const initial = initialValueOf(item, version);
  if (concrete(item).kind !== 'object' || !(initial instanceof Object) || !('name' in initial)) return initial;
  return { ...initial, name: freeName(String(initial.name || nounOf(item)), list) };
}

function positionOf(container: JsonNode | undefined, step: Step): number {
  if (typeof step === 'number') return step;
  return container?.kind === 'object' ? container.members.findLastIndex(({ key }) => key.value === step) : -1;
}

/** Puts a copy, comments and all, right after the entry. `copyStep` is its key in a map. */
export function duplicateEntry(path: JsonPath, step: Step, copyStep: Step): JsonEditor {
  return (document) => {
    const container = nodeAt(document.root, path);
    const original = childOf(container, step);
    if (!original) return [];
    const text = document.text.slice(original.start, original.end);
    const position = positionOf(container, step) + 1;
    if (typeof copyStep === 'string') return insertMember(document, path, position, copyStep, new RawJson(text));
    const name = nameOf(original);
    const renaming = name === undefined ? [] : setValue(parseJson(text), ['name'], freeName(name, container));
    return insertItem(document, path, position, new RawJson(applyEdits(text, renaming)));
  };
}

export function swapSteps(path: JsonPath, first: Step, second: Step): JsonEditor {
  return (document) => {
    const container = nodeAt(document.root, path);
    return swapEntries(document, path, positionOf(container, first), positionOf(container, second));
  };
}

/** Adds to a list that may be absent, or written as a lone text. */
export function addToList(path: JsonPath, value: JsonInput): JsonEditor {
  return (document) => {
    const list = nodeAt(document.root, path);
    if (list?.kind !== 'string' || list.value === '') return insertItem(document, path, Infinity, value);
    return setValue(document, path, [list.value, value]);
  };
}
