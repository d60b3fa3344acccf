import { layeredByKey } from '#shared/schema/layering.ts';
import { isList, isMap, isSameValue, valueAt, type JsonValue } from '#shared/text/json/value.ts';

function soundsOf(event: JsonValue | undefined): readonly JsonValue[] {
  const sounds = valueAt(event, ['sounds']);
  return isList(sounds) ? sounds : [];
}

function mergedEvent(lower: JsonValue, upper: JsonValue): JsonValue {
  if (!isMap(lower) || !isMap(upper) || upper.get('replace') === true) return upper;
  return new Map(lower).set('sounds', [...soundsOf(lower), ...soundsOf(upper)]);
}

/** An event adds its sounds to those of lower packs, and keeps their subtitle, unless it has `replace`. */
export const EVENT_LAYERING = layeredByKey({
  merge: mergedEvent,
  patch(inherited, wanted) {
    const addition = new Map([['sounds', soundsOf(wanted).slice(soundsOf(inherited).length)]]);
    if (isSameValue(mergedEvent(inherited, addition), wanted)) return addition;
    return new Map<string, JsonValue>(isMap(wanted) ? wanted : [['sounds', []]]).set('replace', true);
  },
});

/** A text cannot be taken away, only emptied. */
export const TEXT_LAYERING = layeredByKey({ merge: (_, upper) => upper, patch: (_, wanted) => wanted ?? '' });
