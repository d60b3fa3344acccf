import { isObject, type JsonObject } from './merge-patch.ts';

/** A copy with the value at that path. Undefined removes it, and with it any section that it leaves empty. */
export function withPin(section: JsonObject, [key, ...deeper]: readonly string[], value: unknown): JsonObject {
  if (key === undefined) return section;
  const { [key]: old, ...others } = section;
  const pinned = deeper.length > 0 ? withPin(isObject(old) ? old : {}, deeper, value) : value;
  const isEmptied = deeper.length > 0 && isObject(pinned) && Object.keys(pinned).length === 0;
  return pinned === undefined || isEmptied ? others : { ...section, [key]: pinned };
}

export function pinAt(section: JsonObject, path: readonly string[]): unknown {
  return path.reduce<unknown>((at, key) => (isObject(at) && Object.hasOwn(at, key) ? at[key] : undefined), section);
}
