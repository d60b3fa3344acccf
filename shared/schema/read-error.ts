import type { Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { JsonNode, JsonPath } from '#shared/text/json/tree.ts';
import type { ConcreteField } from './field.ts';

/** Something in a file that its reader cannot take. What that costs differs from mod to mod, so the format says. */
export interface ReadError {
  readonly kind: 'limit' | 'encoding' | 'empty' | 'syntax' | 'mismatch' | 'unreadable' | 'refused' | 'null' | 'missing';
  readonly location: Location;
  /** Of the value at fault. For `missing`, where it should be. */
  readonly path: JsonPath;
  /** What is wrong and how to fix it. */
  readonly message: string;
  readonly fix?: Change | undefined;
}

const CODES: Readonly<Record<ReadError['kind'], string>> = {
  limit: 'studio-limit',
  encoding: 'wrong-encoding',
  empty: 'empty-file',
  syntax: 'json-syntax',
  mismatch: 'wrong-type',
  unreadable: 'not-a-number',
  refused: 'invalid-value',
  null: 'null-value',
  missing: 'missing-key',
};

/** For a file past one of the studio's limits, of which the game knows nothing. */
export function limitProblem(location: Location, cause: string): Problem {
  const message = `${cause} The game may be able to read this file, but the studio cannot check or play it. Make it smaller.`;
  return { severity: 'error', code: CODES.limit, location, message };
}

/** `consequence` is a sentence on what the game will do. */
export function readErrorProblem(readError: ReadError, consequence: string, breaksFile = true): Problem {
  const { kind, location, message, fix } = readError;
  if (kind === 'limit') return { ...limitProblem(location, message), breaksFile };
  return { severity: 'error', code: CODES[kind], location, message: `${message} ${consequence}`, fix, breaksFile };
}

/** `"volume"`, or `An item of "files"`. */
export function subjectOf(path: JsonPath): string {
  const key = path.findLast((step) => typeof step === 'string');
  if (typeof path.at(-1) === 'number') return key === undefined ? 'Each item' : `Each item of "${key}"`;
  return key === undefined ? 'The file' : `"${key}"`;
}

export function describeWanted(field: ConcreteField): string {
  if (field.kind === 'number') return field.isInteger ? 'a whole number' : 'a number, such as 0.5';
  if (field.kind === 'boolean') return 'true or false';
  if (field.kind === 'text') return 'text in quotes';
  return field.kind === 'list' ? 'a list in [ ]' : 'an object in { }';
}

export function describeFound(node: JsonNode): string {
  if (node.kind === 'array') return 'a list';
  if (node.kind === 'object') return 'an object';
  if (node.kind === 'null') return 'null';
  return node.kind === 'string' ? `the text "${node.value.slice(0, 40)}"` : String(node.value);
}
