import { memoizeLast } from '#shared/basics/memoize.ts';
import { entriesOf } from '#shared/text/json/layout-edits.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import type { JsonContainer, JsonNode } from '#shared/text/json/tree.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import type { ConcreteField, Field } from '../field.ts';
import { concrete, fieldFor, fieldOfKey } from '../navigate.ts';
import { wordAt } from './word.ts';

interface Commas {
  /** Where the entry before this one lacks its comma. */
  readonly missingCommaAt?: number | undefined;
  readonly needsCommaAfter?: boolean;
}

interface KeyPlace extends Commas {
  readonly role: 'key';
  /** The declaration of the object around the key. */
  readonly field: ConcreteField;
  readonly otherKeys: readonly string[];
  readonly hasColon: boolean;
}

interface ValuePlace extends Commas {
  readonly role: 'value';
  readonly field: ConcreteField;
  /** The nearest key above the value, and its declaration. For an item, those of its list. */
  readonly owner?: { readonly key: string; readonly field: ConcreteField } | undefined;
}

export type KeySlot = KeyPlace & TextRange;
export type ValueSlot = ValuePlace & TextRange;

export function fieldUnder(parent: ConcreteField, key: string): ConcreteField | undefined {
  if (parent.kind === 'map') return concrete(parent.value);
  return parent.kind === 'object' ? fieldOfKey(parent, key) : undefined;
}

function commasAround(container: JsonContainer, index: number): Commas {
  const entries = entriesOf(container);
  return {
    missingCommaAt: container.separators[index - 1] === undefined ? entries[index - 1]?.end : undefined,
    needsCommaAfter: container.separators[index] === undefined && index + 1 < entries.length,
  };
}

function placeIn(offset: number, node: JsonNode, place: ValuePlace): KeyPlace | ValuePlace | undefined {
  if (node.kind !== 'object' && node.kind !== 'array') return node.start === offset ? place : undefined;
  const field = fieldFor(place.field, node);
  const index = entriesOf(node).findIndex(({ start, end }) => start <= offset && offset < end);
  const commas = commasAround(node, index);

  if (node.kind === 'array') {
    const item = node.items[index];
    if (!item || field.kind !== 'list') return undefined;
    return placeIn(offset, item, { role: 'value', field: concrete(field.item), owner: place.owner, ...commas });
  }
  const member = node.members[index];
  if (!member) return undefined;
  if (member.start === offset) {
    const otherKeys = node.members.filter((other) => other !== member).map(({ key }) => key.value);
    return { role: 'key', field, otherKeys, hasColon: member.end > member.key.end, ...commas };
  }
  const key = member.key.value;
  const declared = fieldUnder(field, key);
  if (!declared) return undefined;
  const child = declared.kind === 'text' ? { ...declared, ...declared.offersBeside?.(node) } : declared;
  const { needsCommaAfter } = commas;
  return placeIn(offset, member.value, { role: 'value', field: child, owner: { key, field: child }, needsCommaAfter });
}

/** The repaired text leaves out the word at the cursor, so it stays the same while that word is typed. */
const treeOf = memoizeLast((repairedText) => parseJson(repairedText).root);

/** What belongs at the cursor, and the word that stands there. Undefined where the declarations say nothing. */
export function slotAt(root: Field, text: string, offset: number): KeySlot | ValueSlot | undefined {
  const word = wordAt(text, offset);
  const tree = word && treeOf(word.repairedText);
  if (!word || !tree) return undefined;
  const { start, end } = word;
  const place = placeIn(start, tree, { role: 'value', field: concrete(root) });
  return place && { ...place, start, end };
}
