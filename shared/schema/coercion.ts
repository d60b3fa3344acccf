import { textOf, type JsonNode } from '#shared/text/json/tree.ts';

/** `mismatch`: the wrong kind of value. `unreadable`: the right kind, but conversion throws. */
export interface Refusal {
  readonly refused: 'mismatch' | 'unreadable';
}

export const MISMATCH: Refusal = { refused: 'mismatch' };
const UNREADABLE: Refusal = { refused: 'unreadable' };

/** How a reader turns JSON values into scalars. Each mod's library has its own rules. */
export interface Coercion {
  decimal(node: JsonNode): number | Refusal;
  integer(node: JsonNode): number | Refusal;
  boolean(node: JsonNode): boolean | Refusal;
  text(node: JsonNode): string | Refusal;
}

const JAVA_DOUBLE = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;

/** `Double.parseDouble`, without hexadecimal. */
export function parseJavaDouble(text: string): number | undefined {
  const trimmed = text.trim();
  return JAVA_DOUBLE.test(trimmed) ? Number(trimmed.replace(/[fd]$/i, '')) : undefined;
}

/** Gson binding a parsed tree to Java fields, as AmbientSounds and MAtmos use it. */
export const GSON_BINDING: Coercion = {
  decimal(node) {
    if (node.kind === 'number') return node.value;
    return node.kind === 'string' ? (parseJavaDouble(node.value) ?? UNREADABLE) : MISMATCH;
  },
  integer(node) {
    if (node.kind === 'number') return node.value | 0;
    const isWhole = node.kind === 'string' && /^[+-]?\d+$/.test(node.value);
    return isWhole && Number(node.value) === (Number(node.value) | 0) ? Number(node.value) : MISMATCH;
  },
  boolean(node) {
    if (node.kind === 'boolean') return node.value;
    return node.kind === 'string' ? node.value.toLowerCase() === 'true' : MISMATCH;
  },
  text: (node) => textOf(node) ?? MISMATCH,
};
