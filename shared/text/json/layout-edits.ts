import { lineStartAt } from '../lines.ts';
import type { TextEdit, TextRange } from '../text-edit.ts';
import { indentAt, type JsonStyle } from './print.ts';
import type { JsonContainer } from './tree.ts';

// Adds and removes the entries (members or items) of a container, minding commas, lines and comments.

const TRAILING_COMMENTS = /(?:[ \t]*\/\*[^\r\n]*?\*\/)*(?:[ \t]*(?:\/\/|#)[^\r\n]*)?/y;
const BLANK_TO_LINE_END = /[ \t]*(?:\r\n?|\n)/y;
const SPACES = /[ \t]*/y;

export const entriesOf = (container: JsonContainer): readonly TextRange[] =>
  container.kind === 'object' ? container.members : container.items;

const insertAt = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });
const erase = (start: number, end: number): TextEdit => ({ start, end, text: '' });
const isBlank = (text: string): boolean => text.trim() === '';
const startsItsLine = (text: string, offset: number): boolean => isBlank(text.slice(lineStartAt(text, offset), offset));

function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Writes an entry, given the indent of its line, or none if it shares a line with its neighbours. */
export type EntryPrinter = (indent: string | undefined) => string;

export function insertEntry(
  text: string,
  style: JsonStyle,
  container: JsonContainer,
  index: number,
  print: EntryPrinter,
): TextEdit[] {
  const entries = entriesOf(container);
  const neighbour = entries[index] ?? entries.at(-1);
  if (!neighbour) return insertFirstEntry(text, style, container, print);
  const indent = startsItsLine(text, neighbour.start) ? indentAt(text, neighbour.start) : undefined;
  const gap = indent === undefined ? ' ' : style.lineEnd + indent;
  if (index < entries.length) return [insertAt(neighbour.start, `${print(indent)},${gap}`)];
  // A comment at the end of the last line is about that line, so the new entry goes after it.
  const afterComments = indent === undefined ? neighbour.end : endOfMatch(TRAILING_COMMENTS, text, neighbour.end);
  return [insertAt(neighbour.end, ','), insertAt(afterComments ?? neighbour.end, gap + print(indent))];
}

function insertFirstEntry(text: string, style: JsonStyle, container: JsonContainer, print: EntryPrinter): TextEdit[] {
  const inside = container.start + 1;
  const interior = text.slice(inside, container.end - 1);
  const outerIndent = indentAt(text, container.start);
  const indent = outerIndent + style.indentUnit;
  const entry = print(indent);
  if (interior === '' && container.kind === 'array' && !/[\r\n{]/.test(entry)) return [insertAt(inside, entry)];
  const closingLine = /[\r\n]/.test(interior) ? '' : style.lineEnd + outerIndent;
  return [insertAt(inside, style.lineEnd + indent + entry + closingLine)];
}

export function removeEntry(text: string, container: JsonContainer, index: number): TextEdit[] {
  const entries = entriesOf(container);
  const entry = entries[index];
  if (!entry) return [];
  const [inside, closing] = [container.start + 1, container.end - 1];
  if (isBlank(text.slice(inside, entry.start) + text.slice(entry.end, closing))) return [erase(inside, closing)];

  const ownComma = container.separators[index];
  const isCommaAdjacent = ownComma !== undefined && isBlank(text.slice(entry.end, ownComma));
  const end = isCommaAdjacent ? ownComma + 1 : entry.end;
  const looseComma = isCommaAdjacent ? undefined : (ownComma ?? container.separators[index - 1]);
  const commaEdits = looseComma === undefined ? [] : [erase(looseComma, looseComma + 1)];

  const nextLine = endOfMatch(BLANK_TO_LINE_END, text, end);
  if (startsItsLine(text, entry.start)) {
    if (nextLine !== undefined) return [...commaEdits, erase(lineStartAt(text, entry.start), nextLine)];
  } else if (!isCommaAdjacent || nextLine !== undefined) {
    return [...commaEdits, erase(text.slice(0, entry.start).trimEnd().length, end)];
  }
  return [...commaEdits, erase(entry.start, endOfMatch(SPACES, text, end) ?? end)];
}
