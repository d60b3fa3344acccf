import { LIMITS } from '#shared/basics/limits.ts';
import { Scanner } from './scanner.ts';
import type { SyntaxIssue } from './syntax-issue.ts';
import type { JsonArray, JsonMember, JsonNode, JsonObject } from './tree.ts';
import { typosIn, traceToTypos, type Typo } from './typos.ts';

export interface JsonDocument {
  readonly text: string;
  /** Undefined when the text holds no value. After a syntax error it is a best guess, good for completion. */
  readonly root: JsonNode | undefined;
  /** In the order in which a reader meets them. */
  readonly syntaxIssues: readonly SyntaxIssue[];
  /** Curly quotes and the like. A lenient reader may take them for part of a word, and never complain. */
  readonly typos: readonly Typo[];
}

export const syntaxErrorIn = ({ syntaxIssues }: JsonDocument): SyntaxIssue | undefined =>
  syntaxIssues.find(({ kind }) => kind === 'syntax' || kind === 'limit');

/** Reads any text, as leniently as Gson and then some. Whether a given reader accepts it is up to `firstRefusal`. */
export function parseJson(text: string): JsonDocument {
  const scanner = new Scanner(text);
  if (scanner.peek() === undefined) {
    scanner.note('empty', 0, 0, 'The file is empty.');
    return { text, root: undefined, syntaxIssues: scanner.syntaxIssues, typos: [] };
  }
  const root = readValue(scanner, 0);
  if (scanner.peek(true) !== undefined) {
    const { position } = scanner;
    scanner.note(
      'text-after-root',
      position,
      position + 1,
      'There is more text after the last bracket. Is there an extra bracket?',
    );
  }
  const isSuspect = scanner.syntaxIssues.some(({ kind }) => kind === 'bare-text' || kind === 'syntax');
  const typos = isSuspect ? typosIn(text) : [];
  return { text, root, syntaxIssues: traceToTypos(scanner.syntaxIssues, typos), typos };
}

function giveUp(scanner: Scanner, limit: string): JsonNode {
  const start = scanner.position;
  scanner.note('limit', start, start + 1, `The studio reads at most ${limit}.`);
  scanner.position = scanner.text.length;
  return { kind: 'null', start, end: start };
}

function readValue(scanner: Scanner, depth: number): JsonNode {
  const afterPrevious = scanner.position;
  const character = scanner.peek();
  const start = scanner.position;
  if (character === '{' || character === '[') {
    if (depth < LIMITS.nestingLevels)
      return character === '{' ? readObject(scanner, depth + 1) : readArray(scanner, depth + 1);
    return giveUp(scanner, `${LIMITS.nestingLevels} levels of nesting`);
  }
  const scalar = scanner.readScalar();
  if (!scalar) scanner.note('syntax', start, start + 1, `A value is missing before ${describe(character)}.`);
  return scalar ?? { kind: 'null', start: afterPrevious, end: afterPrevious };
}

function readObject(scanner: Scanner, depth: number): JsonObject {
  const start = scanner.position++;
  const members: JsonMember[] = [];
  const separators: (number | undefined)[] = [];
  while (hasNextEntry(scanner)) {
    const key = scanner.readKey();
    if (!key) {
      skipNonKey(scanner);
      continue;
    }
    const value: JsonNode = readColon(scanner, key.end)
      ? readValue(scanner, depth)
      : { kind: 'null', start: key.end, end: key.end };
    members.push({ start: key.start, end: value.end, key, value });
    const separator = readSeparator(scanner, value.end);
    separators.push(separator);
    if (separator !== undefined && scanner.peek() === '}') {
      scanner.note('syntax', separator, separator + 1, 'Remove the comma before }.', removeComma(separator));
    }
  }
  const end = close(scanner, start, '}');
  return { kind: 'object', start, end, members: trimmed(members), separators: trimmed(separators) };
}

function readArray(scanner: Scanner, depth: number): JsonArray {
  const start = scanner.position++;
  const items: JsonNode[] = [];
  const separators: (number | undefined)[] = [];
  const addHole = (comma: number, position: number): void => {
    scanner.note('array-hole', comma, comma + 1, 'Remove this comma: no item follows it.', removeComma(comma));
    items.push({ kind: 'null', start: position, end: position });
  };
  while (hasNextEntry(scanner)) {
    const before = scanner.position;
    if (isSeparator(scanner.text[before])) addHole(before, before);
    else {
      const item = readValue(scanner, depth);
      if (scanner.position === before) {
        scanner.position++;
        continue;
      }
      items.push(item);
    }
    const separator = readSeparator(scanner, scanner.position);
    separators.push(separator);
    if (separator !== undefined && scanner.peek() === ']') addHole(separator, separator + 1);
  }
  const end = close(scanner, start, ']');
  return { kind: 'array', start, end, items: trimmed(items), separators: trimmed(separators) };
}

/** A list that was pushed to keeps room for 16 more items, which would be most of a tree's memory. */
const trimmed = <Item>(items: Item[]): Item[] => items.slice();
const isSeparator = (character: string | undefined): boolean => character === ',' || character === ';';
const describe = (character: string | undefined): string => character ?? 'the end of the file';
const removeComma = (offset: number): SyntaxIssue['fix'] => ({
  title: 'Remove the comma',
  edits: [{ start: offset, end: offset + 1, text: '' }],
});

/** Either bracket ends a container, so that one missing bracket does not derail the rest. */
function isAtEnd(scanner: Scanner): boolean {
  const character = scanner.peek();
  return character === undefined || character === '}' || character === ']';
}

function hasNextEntry(scanner: Scanner): boolean {
  if (isAtEnd(scanner)) return false;
  if (++scanner.entryCount <= LIMITS.valueCount) return true;
  giveUp(scanner, `${LIMITS.valueCount.toLocaleString('en')} values in one file`);
  return false;
}

function close(scanner: Scanner, start: number, bracket: '}' | ']'): number {
  const { position, text } = scanner;
  if (text[position] === bracket) return ++scanner.position;
  const message = `A ${bracket} is missing before ${describe(text[position])}, to close an earlier ${text[start]}.`;
  scanner.note('syntax', position, position + 1, message);
  return position;
}

function skipNonKey(scanner: Scanner): void {
  const start = scanner.position++;
  const character = scanner.text[start];
  if (character === ',') scanner.note('syntax', start, start + 1, 'Remove this extra comma.', removeComma(start));
  else scanner.note('syntax', start, start + 1, `A key in double quotes is missing before the ${character} here.`);
}

function readColon(scanner: Scanner, keyEnd: number): boolean {
  const character = scanner.peek();
  const start = scanner.position;
  if (character !== ':' && character !== '=') {
    const isValueNext = character !== undefined && !',;}]'.includes(character);
    const fix = { title: 'Add the colon', edits: [{ start: keyEnd, end: keyEnd, text: ':' }] };
    scanner.note('syntax', keyEnd - 1, keyEnd, 'A colon is missing after this key.', isValueNext ? fix : undefined);
    return false;
  }
  scanner.position += scanner.text.startsWith('=>', start) ? 2 : 1;
  if (character === '=') scanner.note('loose-separator', start, scanner.position, 'Use : between a key and its value.');
  return true;
}

function readSeparator(scanner: Scanner, valueEnd: number): number | undefined {
  if (isAtEnd(scanner)) return undefined;
  const start = scanner.position;
  const character = scanner.text[start];
  if (!isSeparator(character)) {
    const fix = { title: 'Add the comma', edits: [{ start: valueEnd, end: valueEnd, text: ',' }] };
    scanner.note('syntax', start, start + 1, 'A comma is missing before this.', fix);
    return undefined;
  }
  if (character === ';') scanner.note('loose-separator', start, start + 1, 'Use a comma in place of the semicolon.');
  return scanner.position++;
}
