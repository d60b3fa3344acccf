import { MISMATCH, type Coercion } from '#shared/schema/coercion.ts';
import { dialectFrom, EXACT_JSON } from '#shared/text/json/syntax-issue.ts';

/** The game's reader is not public, so nothing is assumed to be converted from one type to another. */
const coercion: Coercion = {
  decimal: (node) => (node.kind === 'number' ? node.value : MISMATCH),
  integer: (node) => (node.kind === 'number' ? Math.trunc(node.value) : MISMATCH),
  boolean: (node) => (node.kind === 'boolean' ? node.value : MISMATCH),
  text: (node) => (node.kind === 'string' ? node.value : MISMATCH),
};

/** How Bedrock reads every JSON file. */
export const BEDROCK_JSON = {
  language: 'json',
  dialect: dialectFrom(EXACT_JSON, { allow: ['slash-comment', 'comment-after-root'] }),
  coercion,
} as const;
