import { locate, type Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { childOf, memberOf, pathAt, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';

// Loaded values are plain objects, lists and maps. Where each came from is kept beside them, for checks to ask.

interface Origin {
  readonly file: PackFile;
  readonly node: JsonNode;
  /** For parts that lie elsewhere than under `node`, or under another index. */
  readonly parts?: ReadonlyMap<string | number, Location>;
}

// A non-enumerable symbol stays out of copies and comparisons, and costs less garbage collection than a WeakMap.
const ORIGIN = Symbol('origin');

export function setOrigin(value: object, origin: Origin): void {
  Object.defineProperty(value, ORIGIN, { value: origin, configurable: true });
}

function originOf(value: object): Origin {
  const origin = (value as { [ORIGIN]?: Origin })[ORIGIN];
  if (!origin) throw new Error('This value was not read from a file.');
  return origin;
}

/**
 * Where a loaded object, list or map stands, or the value under one of its keys. An absent key gives its owner's
 * bracket.
 */
export function locationOf(value: object, key?: string | number): Location {
  const { file, node, parts } = originOf(value);
  if (key === undefined) return locate(file, { start: node.start, end: node.start + 1 });
  const child = childOf(node, key);
  return parts?.get(key) ?? (child ? locate(file, child) : locationOf(value));
}

/** Like `locationOf`, but of the key itself. */
export function keyLocationOf(value: object, key: string): Location {
  const { file, node, parts } = originOf(value);
  const member = node.kind === 'object' && !parts?.has(key) ? memberOf(node, key) : undefined;
  return member ? locate(file, member.key) : locationOf(value, key);
}

/** Whether the author wrote this key, as opposed to its default being filled in. */
export function isWritten(value: object, key: string): boolean {
  const { node, parts } = originOf(value);
  return parts?.has(key) === true || (childOf(node, key)?.kind ?? 'null') !== 'null';
}

/** The JSON that a loaded object, list or map was read from. */
export function nodeOf(value: object): JsonNode {
  return originOf(value).node;
}

export function jsonPathOf({ file, start }: Location): JsonPath {
  return pathAt(jsonOf(file).root, start);
}

/** Gives a value that was merged from several files the origin of `like`, except for the given parts. */
export function withOrigin<Value extends object>(
  merged: Value,
  like: object,
  parts: Iterable<[string | number, Location]> = [],
): Value {
  const origin = originOf(like);
  setOrigin(merged, { ...origin, parts: new Map([...(origin.parts ?? []), ...parts]) });
  return merged;
}
