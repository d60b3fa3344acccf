import { printJson, type JsonStyle } from '#shared/text/json/print.ts';
import type { Field } from '../field.ts';
import { concrete, initialValueOf } from '../navigate.ts';

/** Keeps text from being read as a placeholder or a variable. */
export const escapeSnippet = (text: string): string => text.replaceAll(/[\\$}]/g, '\\$&');

export const quotedSnippet = (text: string): string => escapeSnippet(JSON.stringify(text));

/** Whether completion has something for the place where `valueSnippet` leaves the cursor. */
export function offersWords(declared: Field): boolean {
  const field = concrete(declared);
  if (field.kind === 'list') return offersWords(field.item);
  return field.kind === 'text' && (field.choices ?? field.refersTo ?? field.suggests) !== undefined;
}

/** A first value for the field, with the cursor where the author goes on: inside it if empty, else selecting it. */
export function valueSnippet(declared: Field, version: string | undefined, style: JsonStyle): string {
  const field = concrete(declared);
  if (offersWords(field)) return field.kind === 'list' ? `[${valueSnippet(field.item, version, style)}]` : '"$0"';
  const printed = printJson(initialValueOf(field, version), style);
  if (printed.startsWith('"')) return printed === '""' ? '"$0"' : `"\${0:${escapeSnippet(printed.slice(1, -1))}}"`;
  if (!/^[[{]/.test(printed)) return `\${0:${printed}}`;
  const gap = /(?<!\\)""|\[\]|\{\}/.exec(printed);
  const cursor = gap ? gap.index + 1 : printed.length;
  return `${escapeSnippet(printed.slice(0, cursor))}$0${escapeSnippet(printed.slice(cursor))}`;
}
