import { childOf, effectiveMembers, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { countOf, sentenceCase } from '#shared/text/words.ts';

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

function describe(key: string, node: JsonNode): string {
  const words = sentenceCase(key).toLowerCase();
  if (node.kind === 'boolean') return node.value ? words : `not ${words}`;
  if (node.kind === 'array') return `${words}: ${namesOf(node.items) ?? node.items.length}`;
  return [words, textOf(node) ?? boundsOf(node)].filter(Boolean).join(' ');
}

export const nameOf = (node: JsonNode | undefined): string | undefined => textOf(childOf(node, 'name')) || undefined;

/** An item without a name may go by what it plays. */
export const ownTitleOf = (node: JsonNode): string | undefined =>
  nameOf(node) ?? (textOf(childOf(node, 'source')) || undefined);

/** One line that stands for a closed card. The name is left to the card's title. */
export function summaryOf(node: JsonNode): string {
  if (node.kind === 'array') return namesOf(node.items) ?? countOf(node.items.length, 'entry', 'entries');
  if (node.kind !== 'object') return textOf(node) ?? '';
  const titleKey = nameOf(node) === undefined && ownTitleOf(node) ? 'source' : 'name';
  const members = [...effectiveMembers(node)]
    .filter(([key, { value }]) => key !== titleKey && value.kind !== 'null')
    .slice(0, MAX_PARTS);
  return members.map(([key, { value }]) => describe(key, value)).join(' · ');
}
