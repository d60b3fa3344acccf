import { childOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';

/** The words of a text component, without its styles. */
export function plainTextOf(node: JsonNode | undefined): string {
  if (node?.kind === 'array') return node.items.map(plainTextOf).join('');
  if (node?.kind !== 'object') return textOf(node) ?? '';
  const words = childOf(node, 'text') ?? childOf(node, 'fallback') ?? childOf(node, 'translate');
  return plainTextOf(words) + plainTextOf(childOf(node, 'extra'));
}
