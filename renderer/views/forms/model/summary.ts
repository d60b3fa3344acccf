import { countOf, sentenceCase } from '#shared/basics/words.ts';
import type { ConcreteField, Field } from '#shared/schema/field.ts';
import { fieldFor, fieldOfKey, labelOf } from '#shared/schema/navigate.ts';
import { childOf, effectiveMembers, textOf, type JsonNode } from '#shared/text/json/tree.ts';

const MAX_PARTS = 6;
const MAX_NAMES = 2;

function boundsOf(node: JsonNode): string | undefined {
  const [min, max] = [textOf(childOf(node, 'min')), textOf(childOf(node, 'max'))];
  if (min !== undefined) return max === undefined ? `≥ ${min}` : `${min} to ${max}`;
  return max === undefined ? undefined : `≤ ${max}`;
}

function namesOf(items: readonly JsonNode[]): string | undefined {
  const names = items.slice(0, MAX_NAMES).map((item) => textOf(item) ?? nameOf(item));
  if (names.length === 0 || names.includes(undefined)) return undefined;
  const shown = names.map((name) => name?.replace(/[\w.-]+:/, '')).join(', ');
  return items.length > MAX_NAMES ? `${shown} +${items.length - MAX_NAMES}` : shown;
}

/** Older tools write out every key, and what is left at its default says nothing of the item. */
function saysNothing(node: JsonNode, field: ConcreteField | undefined): boolean {
  if (node.kind === 'array') return node.items.length === 0;
  if (node.kind === 'boolean') return field?.kind === 'boolean' && node.value === field.default;
  if (node.kind === 'number') return field?.kind === 'number' && Number(textOf(node)) === field.default;
  return node.kind === 'null';
}

function describe(key: string, node: JsonNode, field: ConcreteField | undefined): string {
  const words = (field ? labelOf(key, field) : sentenceCase(key)).toLowerCase();
  if (node.kind === 'boolean') return node.value ? words : `not ${words}`;
  if (node.kind === 'array') return `${words}: ${namesOf(node.items) ?? node.items.length}`;
  const value = textOf(node) ?? boundsOf(node);
  if (value !== undefined) return [words, value, field?.kind === 'number' && field.unit].filter(Boolean).join(' ');
  const inside = field && fieldFor(field, node).kind === 'object' && summaryOf(node, field);
  return inside ? `${words} (${inside})` : words;
}

export const nameOf = (node: JsonNode | undefined): string | undefined => textOf(childOf(node, 'name')) || undefined;

/** An item without a name may go by what it plays. */
export const ownTitleOf = (node: JsonNode): string | undefined =>
  nameOf(node) ?? (textOf(childOf(node, 'source')) || undefined);

/** One line that stands for a closed card, in the words of its form. The name is left to the card's title. */
export function summaryOf(node: JsonNode, declared: Field): string {
  if (node.kind === 'array') return namesOf(node.items) ?? countOf(node.items.length, 'entry', 'entries');
  if (node.kind !== 'object') return textOf(node) ?? '';
  const owner = fieldFor(declared, node);
  const titleKey = nameOf(node) === undefined && ownTitleOf(node) ? 'source' : 'name';
  const parts = [...effectiveMembers(node)].flatMap(([key, { value }]) => {
    const field = owner.kind === 'object' ? fieldOfKey(owner, key) : undefined;
    return key === titleKey || saysNothing(value, field) ? [] : describe(key, value, field);
  });
  return parts.slice(0, MAX_PARTS).join(' · ');
}
