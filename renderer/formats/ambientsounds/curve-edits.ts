import { clamp, roundTo } from '#shared/basics/numbers.ts';
import {
  DEGREES_PER_HOUR,
  HOURS_PER_DAY,
  timeFunction,
  writtenCurveOf,
  type TimeCurve,
  type TimePoint,
} from '#shared/formats/ambientsounds/time-curve.ts';
import { parseJavaDouble } from '#shared/schema/coercion.ts';
import { inSequence, insertMember, removeValue, renameKey, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonDocument } from '#shared/text/json/parse.ts';
import { effectiveMembers, nodeAt, type JsonPath } from '#shared/text/json/tree.ts';

// The mod reads a curve's points in file order, so every edit keeps the hours rising.

/** Two points cannot share an hour, because the hour is their key. */
const MIN_GAP_HOURS = 0.05;
const HAIR_HOURS = 1e-9;

interface WrittenCurve {
  readonly points: readonly (TimePoint & { readonly key: string })[];
  keyFor(hour: number): string;
}

function curveAt({ root }: JsonDocument, path: JsonPath): WrittenCurve {
  const node = nodeAt(root, path);
  if (node?.kind !== 'object') return { points: [], keyFor: String };
  const { points, isAngle } = writtenCurveOf(node);
  const keys = [...effectiveMembers(node).keys()].filter((key) => parseJavaDouble(key) !== undefined);
  return {
    points: points.map((point, index) => ({ ...point, key: keys[index] ?? '' })),
    keyFor: (hour) => String(roundTo(isAngle ? hour * DEGREES_PER_HOUR : hour, 3)),
  };
}

export function movePoint(path: JsonPath, index: number, to: TimePoint): JsonEditor {
  return (document) => {
    const { points, keyFor } = curveAt(document, path);
    const [before, point, after] = [points[index - 1], points[index], points[index + 1]];
    if (!point) return [];
    const [earliest, latest] = [
      before ? before.hour + MIN_GAP_HOURS : 0,
      after ? after.hour - MIN_GAP_HOURS : HOURS_PER_DAY,
    ];
    const key = keyFor(clamp(to.hour, earliest, latest));
    const keepsKey = to.hour === point.hour || earliest > latest || points.some((other) => other.key === key);
    return [
      ...(keepsKey ? [] : renameKey(document, [...path, point.key], key)),
      ...(to.value === point.value ? [] : setValue(document, [...path, point.key], to.value)),
    ];
  };
}

export function addPoint(path: JsonPath, { hour, value }: TimePoint): JsonEditor {
  return (document) => {
    const { points, keyFor } = curveAt(document, path);
    const next = points.find((point) => point.hour > hour - MIN_GAP_HOURS);
    if (next && next.hour < hour + MIN_GAP_HOURS) return setValue(document, [...path, next.key], value);
    const node = nodeAt(document.root, path);
    const position = node?.kind === 'object' ? node.members.findIndex(({ key }) => key.value === next?.key) : -1;
    return insertMember(document, path, position < 0 ? Infinity : position, keyFor(hour), value);
  };
}

/** Unlike a drag, a typed hour may take the point past its neighbours. */
export function retimePoint(path: JsonPath, index: number, hour: number): JsonEditor {
  return (document) => {
    const { points } = curveAt(document, path);
    const [before, point, after] = [points[index - 1], points[index], points[index + 1]];
    if (!point) return [];
    const moved = { hour: clamp(hour, 0, HOURS_PER_DAY), value: point.value };
    const staysInPlace = moved.hour >= (before?.hour ?? -Infinity) && moved.hour <= (after?.hour ?? Infinity);
    if (staysInPlace) return movePoint(path, index, moved)(document);
    return inSequence(document, [removePoint(path, index), addPoint(path, moved)]);
  };
}

/** The last point stays: a curve without any stops the mod from loading. */
export function removePoint(path: JsonPath, index: number): JsonEditor {
  return (document) => {
    const { points } = curveAt(document, path);
    const point = points[index];
    return point && points.length > 1 ? removeValue(document, [...path, point.key]) : [];
  };
}

/** The middle of the longest stretch without a point. */
export function emptiestHour(points: readonly TimePoint[]): number {
  const hours = [0, ...points.map(({ hour }) => clamp(hour, 0, HOURS_PER_DAY)), HOURS_PER_DAY].sort((a, b) => a - b);
  const gaps = hours.slice(1).map((end, index) => ({ end, length: end - (hours[index] ?? 0) }));
  const widest = gaps.reduce((best, gap) => (gap.length > best.length ? gap : best));
  return roundTo(widest.end - widest.length / 2, 1);
}

/** Points that follow preset curves, as a start for one's own. A jump becomes a steep ramp. */
export function pointsFollowing(curves: readonly TimeCurve[]): Map<string, number> {
  const valueAt = timeFunction(curves);
  const hours = [...new Set(curves.flatMap(({ points }) => points.map(({ hour }) => hour)))].sort((a, b) => a - b);
  const points = new Map<string, number>();
  for (const hour of hours.length > 0 ? hours : [0]) {
    const [value, justAfter] = [roundTo(valueAt(hour), 2), roundTo(valueAt(hour + HAIR_HOURS), 2)];
    points.set(String(hour), value);
    if (justAfter !== value) points.set(String(hour + MIN_GAP_HOURS), justAfter);
  }
  return points;
}
