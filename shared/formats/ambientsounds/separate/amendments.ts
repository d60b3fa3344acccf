import { roundestBetween, type Bound } from '#shared/format-kit/separate/separator.ts';
import { isList, isMap, type JsonMap, type JsonValue } from '#shared/text/json/value.ts';

// How a test is added to a condition as it is written.

/** Undefined if the condition uses that key in a way that the test cannot join. */
export type Amendment = (condition: JsonMap, mayFade: boolean) => JsonMap | undefined;

export const withKey = (map: JsonMap, key: string, value: JsonValue): JsonMap => new Map([...map, [key, value]]);
export const withoutKey = (map: JsonMap, key: string): JsonMap => new Map([...map].filter(([other]) => other !== key));

export const setting =
  (key: string, value: JsonValue): Amendment =>
  (condition) =>
    withKey(condition, key, value);

/** For a key of which a condition can have only one. */
export const claiming =
  (key: string, value: JsonValue): Amendment =>
  (condition) =>
    (condition.get(key) ?? undefined) === undefined ? withKey(condition, key, value) : undefined;

export function withItems(condition: JsonMap, key: string, items: readonly JsonValue[]): JsonMap {
  const present = condition.get(key);
  return withKey(condition, key, [...new Set([...(isList(present) ? present : []), ...items])]);
}

export const appending =
  (key: string, items: readonly JsonValue[]): Amendment =>
  (condition) =>
    withItems(condition, key, items);

/** A new range fades out on the way to its bound, so that the sound does not cut off at a step. */
export const bounding =
  (key: string, { side, limit, edge }: Bound): Amendment =>
  (condition, mayFade) => {
    const present = condition.get(key);
    if (isMap(present)) return withKey(condition, key, withKey(present, side, limit));
    const room = Math.abs(limit - edge);
    // With a fade, the mod measures this one from the lowest and the highest ground instead.
    const fade = mayFade && key !== 'relative-height' ? [['fade', roundestBetween(0, room)] as const] : [];
    return withKey(condition, key, new Map<string, JsonValue>([[side, limit], ...fade]));
  };

export function amended(condition: JsonMap, amendments: readonly Amendment[], mayFade: boolean): JsonMap | undefined {
  return amendments.reduce<JsonMap | undefined>((current, amend) => current && amend(current, mayFade), condition);
}

/** The condition must also meet one of `ways`. They go below its own variants, where they replace nothing. */
export function withVariants(condition: JsonMap, ways: readonly JsonMap[], hasPitch: boolean): JsonMap {
  const [variants, isPitched] = [condition.get('variants'), hasPitch || condition.has('pitch')];
  if (isList(variants))
    return withKey(
      condition,
      'variants',
      variants.map((variant) => (isMap(variant) ? withVariants(withoutAlways(variant), ways, isPitched) : variant)),
    );
  // A variant would put the pitch back to 1.
  return withKey(condition, 'variants', isPitched ? ways.map((way) => withKey(way, 'pitch', null)) : ways);
}

/** `always` makes the mod skip every test. */
export const withoutAlways = (condition: JsonMap): JsonMap =>
  condition.get('always') === true ? withoutKey(condition, 'always') : condition;
