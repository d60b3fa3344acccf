import { isMap, isSameValue, type JsonValue } from '#shared/text/json/value.ts';

/** How a kind of file is joined with the copies in lower packs. Without one, the highest copy alone counts. */
export interface Layering {
  /** What the two come to, written as one file. `lower` is undefined for the lowest copy. */
  merge(lower: JsonValue | undefined, upper: JsonValue): JsonValue;
  /**
   * The least that a pack must hold for `inherited` to act as `wanted`. `present` is what it holds now. Throws an
   * `InputError` if nothing can have that effect.
   */
  patch(inherited: JsonValue, wanted: JsonValue, present: JsonValue | undefined): JsonValue;
  /** Whether this copy leaves nothing of the lower ones. */
  replacesAll?(upper: JsonValue): boolean;
  /** A key that says how to join, and so is no part of the merged value. */
  readonly joiningKey?: string | undefined;
  /** The form of the pack's own copy shows that copy alone, because the merged file is mostly other packs' entries. */
  readonly showsOwnAlone?: boolean;
}

interface EntryLayering {
  merge(lower: JsonValue, upper: JsonValue): JsonValue;
  /** `wanted` is undefined for an entry that is to go. */
  patch(inherited: JsonValue, wanted: JsonValue | undefined): JsonValue;
}

/** For a file whose entries are joined key by key. */
export function layeredByKey(entry: EntryLayering): Layering {
  const joined = (lower: JsonValue | undefined, upper: JsonValue): JsonValue =>
    lower === undefined ? upper : entry.merge(lower, upper);
  return {
    showsOwnAlone: true,
    merge(lower, upper) {
      if (!isMap(lower) || !isMap(upper)) return upper;
      return new Map([...lower, ...Array.from(upper, ([key, value]) => [key, joined(lower.get(key), value)] as const)]);
    },
    patch(inherited, wanted, present) {
      if (!isMap(inherited) || !isMap(wanted)) return wanted;
      const patch = new Map<string, JsonValue>();
      for (const key of new Set([...inherited.keys(), ...wanted.keys()])) {
        const [lower, value] = [inherited.get(key), wanted.get(key)];
        const written = isMap(present) ? present.get(key) : undefined;
        if (written !== undefined && isSameValue(joined(lower, written), value)) patch.set(key, written);
        else if (lower === undefined) patch.set(key, value ?? null);
        else if (!isSameValue(lower, value)) patch.set(key, entry.patch(lower, value));
      }
      return patch;
    },
  };
}
