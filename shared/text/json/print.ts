import { lineEndOf, lineStartAt } from '../lines.ts';

/** Text to be written as it is, such as a copy of an item with its comments. */
export class RawJson {
  constructor(readonly text: string) {}
}

/** A `Map` is an object that keeps integer-like keys in the order given. Undefined members are left out. */
export type JsonInput =
  | null
  | boolean
  | number
  | string
  | RawJson
  | readonly JsonInput[]
  | ReadonlyMap<string, JsonInput>
  | { readonly [key: string]: JsonInput | undefined };

/** How a file is laid out, so that what is added to it looks as if its author had typed it. */
export interface JsonStyle {
  readonly indentUnit: string;
  readonly lineEnd: string;
  readonly colon: string;
}

const MAX_INLINE_LENGTH = 60;

export function styleOf(text: string): JsonStyle {
  return {
    indentUnit: /^([ \t]+)[^\s*]/m.exec(text)?.[1] ?? '  ',
    lineEnd: lineEndOf(text),
    colon: /"( ?: ?)/.exec(text)?.[1] ?? ': ',
  };
}

/** The white space that starts the line of `offset`. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, offset), offset))?.[0] ?? '';
}

/** `indent` is that of the line on which the value starts. Without it, the value stays on one line. */
export function printJson(
  value: JsonInput,
  style: JsonStyle,
  indent?: string,
  maxInlineLength = MAX_INLINE_LENGTH,
): string {
  if (value instanceof RawJson) return value.text;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const isList = Array.isArray(value);
  const innerIndent = indent === undefined ? undefined : indent + style.indentUnit;
  const entries: [string, JsonInput | undefined][] = value instanceof Map ? [...value] : Object.entries(value);
  const parts = entries.flatMap(([key, item]) =>
    item === undefined ? [] : (isList ? '' : JSON.stringify(key) + style.colon) + printJson(item, style, innerIndent),
  );
  if (parts.length === 0) return isList ? '[]' : '{}';
  const inline = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  const isFlat = entries.every(([, item]) => item === null || typeof item !== 'object');
  if (indent === undefined || (isFlat && inline.length <= maxInlineLength)) return inline;
  const body = parts.map((part) => style.lineEnd + innerIndent + part).join(',') + style.lineEnd + indent;
  return isList ? `[${body}]` : `{${body}}`;
}

/** The text of a new file. Its top level has a line for each entry, since what is added later follows that layout. */
export function printJsonFile(value: JsonInput): string {
  return `${printJson(value, styleOf(''), '', 0)}\n`;
}
