import { lineEndOf, lineStartAt } from '../lines.ts';
import { applyEdits, type TextEdit, type TextRange } from '../text-edit.ts';
import {
  CONTINUATION,
  parseProperties,
  unescapeProperty,
  type PropertiesDocument,
  type PropertyEntry,
} from './parse.ts';

// Small edits that leave comments, order, separators and the author's own escapes alone.

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f', '\\': '\\' };
/** What is written for one character, or for none. */
const UNIT = new RegExp(String.raw`${CONTINUATION}|\\u[\da-fA-F]{4}|\\[^]?|[^]`, 'g');

/** Gives plain ASCII, which reads the same in every encoding. */
function escapeCharacters(text: string): string {
  return text.replaceAll(
    /[^ -[\]-~]/g,
    (character) => `\\${SHORT_ESCAPES[character] ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`,
  );
}

export const escapeValue = (value: string): string => escapeCharacters(value).replace(/^[ =:]/, '\\$&');
const escapeKey = (key: string): string => escapeCharacters(key).replaceAll(/[ =:]|^[#!]/g, '\\$&');

/** How many written characters at one end of the old value can stay, and how many characters they stand for. */
function sharedEnd(units: readonly string[], wanted: readonly string[]): { written: number; characters: number } {
  const shared = { written: 0, characters: 0 };
  for (const unit of units) {
    const character = unescapeProperty(unit);
    if (shared.characters === wanted.length || (character !== '' && character !== wanted[shared.characters])) break;
    shared.written += unit.length;
    shared.characters += character.length;
  }
  return shared;
}

function narrowEdit(text: string, old: TextRange, value: string): TextEdit {
  const unitsOf = (start: number): string[] => text.slice(start, old.end).match(UNIT) ?? [];
  const head = sharedEnd(unitsOf(old.start), value.split(''));
  const start = old.start + head.written;
  const tail = sharedEnd(unitsOf(start).reverse(), value.slice(head.characters).split('').reverse());
  const middle = value.slice(head.characters, value.length - tail.characters);
  return { start, end: old.end - tail.written, text: escapeCharacters(middle) };
}

/** Rewrites only the part of the value that differs, where that reads back right. */
function replaceValue({ text }: PropertiesDocument, entry: PropertyEntry, value: string): TextEdit[] {
  if (entry.value.text === value) return [];
  const readsBack = ({ start, end, text: inserted }: TextEdit): boolean => {
    const rewritten = text.slice(entry.start, start) + inserted + text.slice(end, entry.end);
    const { entries, badEscapes } = parseProperties(rewritten);
    return entries[0]?.key.text === entry.key.text && entries[0].value.text === value && badEscapes.length === 0;
  };
  const whole = { start: entry.value.start, end: entry.end, text: escapeValue(value) };
  const withSeparator = { ...whole, start: entry.key.end, text: `=${whole.text}` };
  return [[narrowEdit(text, entry.value, value), whole].find(readsBack) ?? withSeparator];
}

export function renameKey({ key }: PropertyEntry, name: string): TextEdit {
  return { start: key.start, end: key.end, text: escapeKey(name) };
}

/** The whole lines of a range, with the line end after them. */
export function linesAround(text: string, { start, end }: TextRange): TextRange {
  const lineEnd = /^(?:\r\n?|\n)/.exec(text.slice(end, end + 2))?.[0] ?? '';
  return { start: lineStartAt(text, start), end: end + lineEnd.length };
}

export function removeEntries({ text }: PropertiesDocument, entries: readonly TextRange[]): TextEdit[] {
  return entries.map((entry) => ({ ...linesAround(text, entry), text: '' }));
}

/** An entry in the manner of the file: with `=`, or with the ` = ` or `: ` that its first entry has. */
export function printEntry({ text, entries: [first] }: PropertiesDocument, key: string, value: string): string {
  const separator = first ? text.slice(first.key.end, first.value.start) : '';
  return escapeKey(key) + (/^ ?[=:] ?$/.test(separator) ? separator : '=') + escapeValue(value);
}

/** Adds lines below an entry, or at the end of the file. */
export function insertLines(document: PropertiesDocument, lines: readonly string[], after?: TextRange): TextEdit[] {
  const { text, entries } = document;
  const lineEnd = lineEndOf(text);
  const start = after ? linesAround(text, after).end : text.length;
  const isAtLineStart = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
  // An entry that the file's end cuts off after a backslash would run on into the new line. An empty line stops it.
  const last = entries.at(-1);
  const runsOn =
    last?.end === start &&
    parseProperties(`${text.slice(last.start)}${isAtLineStart ? '' : '\n'}x`).entries.length === 1;
  const breaks = lineEnd.repeat(Number(!isAtLineStart) + Number(runsOn));
  // A lone CR before an LF would merge into one line end.
  const guard = text.charAt(start - 1) === '\r' && breaks.startsWith('\n') ? '\n' : '';
  return [{ start, end: start, text: guard + breaks + lines.map((line) => line + lineEnd).join('') }];
}

/** Changes the entry that counts, or adds one below `after`. */
export function setProperty(document: PropertiesDocument, key: string, value: string, after?: TextRange): TextEdit[] {
  const entry = document.entries.findLast((candidate) => candidate.key.text === key);
  return entry
    ? replaceValue(document, entry, value)
    : insertLines(document, [printEntry(document, key, value)], after);
}

/** With its duplicates, which would otherwise come back into force. */
export function removeProperty(document: PropertiesDocument, key: string): TextEdit[] {
  return removeEntries(
    document,
    document.entries.filter((entry) => entry.key.text === key),
  );
}

export type PropertiesEditor = (document: PropertiesDocument) => readonly TextEdit[];

/** The text after applying each editor in turn. */
export function editProperties(text: string, ...editors: readonly PropertiesEditor[]): string {
  return editors.reduce((current, editor) => applyEdits(current, editor(parseProperties(current))), text);
}
