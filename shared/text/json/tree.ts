import type { TextRange } from '../text-edit.ts';

export interface JsonObject extends TextRange {
  readonly kind: 'object';
  /** In file order, duplicates included. */
  readonly members: readonly JsonMember[];
  /** Offset of the `,` or `;` after the member of the same index. */
  readonly separators: readonly (number | undefined)[];
}

export interface JsonMember extends TextRange {
  readonly key: JsonString;
  readonly value: JsonNode;
}

export interface JsonArray extends TextRange {
  readonly kind: 'array';
  readonly items: readonly JsonNode[];
  /** Offset of the `,` or `;` after the item of the same index. */
  readonly separators: readonly (number | undefined)[];
}

export interface JsonString extends TextRange {
  readonly kind: 'string';
  readonly value: string;
  /** Empty for bare text, which is also what Gson makes of `.5` or `01`. */
  readonly quote: '"' | "'" | '';
}

export interface JsonNumber extends TextRange {
  readonly kind: 'number';
  readonly value: number;
  /** As written: Gson reads `5.0` in a text field as "5.0". */
  readonly spelling: string;
}

export interface JsonBoolean extends TextRange {
  readonly kind: 'boolean';
  readonly value: boolean;
}

/** Has no width where it stands for a stray comma in a list, or for a value that is missing. */
export interface JsonNull extends TextRange {
  readonly kind: 'null';
}

export type JsonContainer = JsonObject | JsonArray;
export type JsonScalar = JsonString | JsonNumber | JsonBoolean;
export type JsonNode = JsonContainer | JsonScalar | JsonNull;

/** Keys and list indexes from the root. */
export type JsonPath = readonly (string | number)[];

/** The member that counts: of two with one key, the last. */
export function memberOf(object: JsonObject, key: string): JsonMember | undefined {
  const { members } = object;
  // Asked several times of every object that is read, and `findLast` is not optimised.
  for (let index = members.length - 1; index >= 0; index--)
    if (members[index]?.key.value === key) return members[index];
  return undefined;
}

/** Members as Gson keeps them: a repeated key has its last value, at the position of its first. */
export function effectiveMembers(object: JsonObject): Map<string, JsonMember> {
  const members = new Map<string, JsonMember>();
  for (const member of object.members) members.set(member.key.value, member);
  return members;
}

/** Up to this size, searching an object costs less than indexing it. */
const MAX_SEARCHED_MEMBERS = 12;

export function hasRepeatedKey(object: JsonObject): boolean {
  const { members } = object;
  return members.length > MAX_SEARCHED_MEMBERS
    ? effectiveMembers(object).size < members.length
    : members.some((member) => memberOf(object, member.key.value) !== member);
}

export function childOf(node: JsonNode | undefined, step: string | number): JsonNode | undefined {
  if (node?.kind === 'object' && typeof step === 'string') return memberOf(node, step)?.value;
  return node?.kind === 'array' && typeof step === 'number' ? node.items[step] : undefined;
}

/** None for anything but a list. */
export const itemsOf = (node: JsonNode | undefined): readonly JsonNode[] => (node?.kind === 'array' ? node.items : []);

export function nodeAt(root: JsonNode | undefined, path: JsonPath): JsonNode | undefined {
  return path.reduce(childOf, root);
}

/** The path of the innermost value that touches `offset`. A key counts as part of its value. */
export function pathAt(root: JsonNode | undefined, offset: number): JsonPath {
  if (root?.kind === 'object') {
    const member = root.members[indexTouching(root.members, offset)];
    return member ? [member.key.value, ...pathAt(member.value, offset)] : [];
  }
  if (root?.kind !== 'array') return [];
  const index = indexTouching(root.items, offset);
  return index < 0 ? [] : [index, ...pathAt(root.items[index], offset)];
}

/** A scalar as Gson reads it into a text field. */
export function textOf(node: JsonNode | undefined): string | undefined {
  if (node?.kind === 'number') return node.spelling;
  return node?.kind === 'string' || node?.kind === 'boolean' ? String(node.value) : undefined;
}

/** The plain JavaScript value. Objects put integer-like keys first, so use the tree where order matters. */
export function plainValueOf(node: JsonNode): unknown {
  if (node.kind === 'array') return node.items.map(plainValueOf);
  if (node.kind !== 'object') return node.kind === 'null' ? null : node.value;
  return Object.fromEntries(node.members.map(({ key, value }) => [key.value, plainValueOf(value)]));
}

export const pathId = (path: JsonPath): string => path.join('/');

/** The first that touches the offset, or -1. Binary search, since a file can have thousands of events and problems. */
function indexTouching(ranges: readonly TextRange[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle] as TextRange).end < offset) low = middle + 1;
    else high = middle;
  }
  return (ranges[low]?.start ?? Infinity) <= offset ? low : -1;
}
