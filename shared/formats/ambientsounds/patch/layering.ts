import { InputError } from '#shared/basics/input-error.ts';
import type { ObjectField } from '#shared/schema/field.ts';
import type { Layering } from '#shared/schema/layering.ts';
import { offeredFields } from '#shared/schema/navigate.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { isList, isMap, isSameValue, nameIn, type JsonMap, type JsonValue } from '#shared/text/json/value.ts';
import type { Version } from '../names.ts';

// The mod's stacking (`load/stacking.ts`) on JSON as it is written, and its inverse.

type Items = readonly JsonValue[];

/** In these lists, a repeated name replaces the earlier item in its place. */
const isNamedList = (field: ObjectField, key: string): boolean =>
  key === 'sounds' || (key === 'regions' && field.noun === 'dimension');

/** A patch cannot take a key away, but these lists do nothing when they are empty. */
const isIdleWhenEmpty = (field: ObjectField, key: string): boolean =>
  key.startsWith('bad-') || key === 'sound-collections' || isNamedList(field, key);

const withoutStack = (value: JsonMap): JsonMap => new Map([...value].filter(([key]) => key !== 'stack'));
const isPatch = (value: JsonValue): boolean =>
  isMap(value) && (value.get('stack') === 'add' || value.get('stack') === 'set');
const hasNameOf = (item: JsonValue) => (other: JsonValue) => nameIn(other) === nameIn(item);

function appendedByName(lower: Items, upper: Items): Items {
  const items = [...lower];
  for (const item of upper) {
    const index = items.findLastIndex(hasNameOf(item));
    items[index < 0 ? items.length : index] = item;
  }
  return items;
}

/** For a definition with a `stack` key. */
export function stackedLayering(field: ObjectField, version: Version): Layering {
  /** Every patch sets these, whether it mentions them or not. */
  const defaults = new Map<string, JsonValue | undefined>(
    offeredFields(field, version).flatMap(([key, member]) =>
      key !== 'stack' && 'default' in member ? [[key, member.default]] : [],
    ),
  );
  const isReset = (key: string, value: JsonValue): boolean => defaults.has(key) && value !== defaults.get(key);

  function merge(lower: JsonValue | undefined, upper: JsonValue): JsonValue {
    if (!isMap(upper) || (lower !== undefined && !isPatch(upper))) return upper;
    if (!isMap(lower)) return withoutStack(upper);
    const merged = new Map([...withoutStack(lower)].filter(([key, value]) => !isReset(key, value)));
    for (const [key, value] of withoutStack(upper)) {
      const below = lower.get(key);
      // A null is as if left out, but for a pitch, where it lets the lower one through.
      if (value === null && key === 'pitch' && below !== undefined) merged.set(key, below);
      if (value === null) continue;
      if (upper.get('stack') !== 'add' || key === 'time' || !isList(below) || !isList(value)) merged.set(key, value);
      else merged.set(key, isNamedList(field, key) ? appendedByName(below, value) : [...below, ...value]);
    }
    return merged;
  }

  function withoutIdleKeys(definition: JsonValue): JsonValue {
    const isIdle = ([key, value]: [string, JsonValue]): boolean =>
      key === 'stack' ||
      (value === null ? key !== 'pitch' : value === defaults.get(key)) ||
      (isIdleWhenEmpty(field, key) && isSameValue(value, []));
    return isMap(definition) ? new Map([...definition].filter((member) => !isIdle(member))) : definition;
  }

  function attemptWith(stack: 'add' | 'set', inherited: JsonMap, wanted: JsonMap): JsonMap {
    const patch = new Map<string, JsonValue>([['stack', stack]]);
    for (const [key, value] of withoutStack(wanted)) {
      const below = inherited.get(key);
      if (isSameValue(below, value) && !isReset(key, value)) continue;
      const isAppended = stack === 'add' && key !== 'time' && isList(below) && isList(value);
      patch.set(key, isAppended ? value.filter((item, index) => !isSameValue(item, below[index])) : value);
    }
    for (const key of inherited.keys()) if (!wanted.has(key) && isIdleWhenEmpty(field, key)) patch.set(key, []);
    return patch;
  }

  return {
    joiningKey: 'stack',
    merge,
    replacesAll: (upper) => !isPatch(upper),
    patch(inherited, wanted, present) {
      if (!isMap(inherited) || !isMap(wanted)) return wanted;
      const words =
        isMap(present) && present.get('stack') === 'set' ? (['set', 'add'] as const) : (['add', 'set'] as const);
      const [smallest] = words
        .map((stack) => attemptWith(stack, inherited, wanted))
        .filter((patch) => isSameValue(withoutIdleKeys(merge(inherited, patch)), withoutIdleKeys(wanted)))
        .sort((a, b) => printJsonFile(a).length - printJsonFile(b).length);
      return smallest ?? withoutStack(wanted);
    },
  };
}

/** For a list that every pack can only add to. `refusal` says so, and what to do instead. */
export function appendedLayering(refusal: string): Layering {
  return {
    merge: (lower, upper) => (isList(lower) && isList(upper) ? [...lower, ...upper] : upper),
    patch(inherited, wanted) {
      if (!isList(inherited) || !isList(wanted)) return wanted;
      const added = [...wanted];
      for (const item of inherited) {
        const index = added.findIndex((other) => isSameValue(other, item));
        if (index < 0) throw new InputError(refusal);
        added.splice(index, 1);
      }
      return added;
    },
  };
}

/** For a list of version 5, where an item replaces the one of its name, or with `item` stacks on it. */
export function namedListLayering(noun: string, item?: Layering): Layering {
  function merge(lower: JsonValue | undefined, upper: JsonValue): JsonValue {
    if (!isList(upper)) return upper;
    return upper.reduce<Items>(
      (items, value) => appendedByName(items, [item?.merge(items.find(hasNameOf(value)), value) ?? value]),
      isList(lower) ? lower : [],
    );
  }
  return {
    joiningKey: item?.joiningKey,
    merge,
    patch(inherited, wanted, present) {
      if (!isList(inherited) || !isList(wanted)) return wanted;
      const kept = noun === 'dimension' ? wanted : wanted.filter((value) => inherited.some(hasNameOf(value)));
      if (new Set(wanted.map(nameIn)).size < wanted.length)
        throw new InputError(`Each ${noun} needs a name of its own.`);
      if (!inherited.every((value, index) => index < kept.length && nameIn(value) === nameIn(kept[index]))) {
        const instead = noun === 'dimension' ? 'turn on Mute' : 'set its volume to 0';
        throw new InputError(
          `In AmbientSounds 5, a pack cannot remove, rename or move a ${noun} of a base pack. To silence one, ${instead}.`,
        );
      }
      return wanted.flatMap((value) => {
        const below = inherited.find(hasNameOf(value));
        if (isSameValue(below, value)) return [];
        if (below === undefined || !item) return [value];
        const patch = item.patch(below, value, isList(present) ? present.findLast(hasNameOf(value)) : undefined);
        return [isMap(patch) ? new Map([['name', nameIn(value) ?? null], ...patch]) : patch];
      });
    },
  };
}
