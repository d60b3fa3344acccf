import { isSameData } from '#shared/basics/same-data.ts';

// JSON Merge Patch (RFC 7386): objects merge, null takes a key away, and all else replaces.

export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What the patch does not name keeps its identity, so that caches on it stay warm. */
export function patched(target: JsonObject, patch: JsonObject): JsonObject {
  const members = new Map(Object.entries(target));
  for (const [key, value] of Object.entries(patch)) {
    const before = members.get(key);
    if (value === null) members.delete(key);
    else members.set(key, isObject(value) ? patched(isObject(before) ? before : {}, value) : value);
  }
  // No patch can name a symbol, so those stay.
  const symbols = Object.getOwnPropertySymbols(target).map((key) => [key, Reflect.get(target, key)] as const);
  return Object.fromEntries([...members, ...symbols]);
}

/** The smallest patch that turns one into the other. */
export function patchBetween(before: JsonObject, after: JsonObject): JsonObject {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  const differences = [...keys].flatMap((key): [string, unknown][] => {
    const [old, fresh] = [before[key], after[key]];
    if (old === fresh) return [];
    if (!isObject(old) || !isObject(fresh)) return isSameData(old, fresh) ? [] : [[key, fresh ?? null]];
    const inner = patchBetween(old, fresh);
    return Object.keys(inner).length > 0 ? [[key, inner]] : [];
  });
  return Object.fromEntries(differences);
}
