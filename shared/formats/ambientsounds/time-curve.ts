import { GSON_BINDING, parseJavaDouble } from '#shared/schema/coercion.ts';
import { effectiveMembers, memberOf, textOf, type JsonNode, type JsonObject } from '#shared/text/json/tree.ts';

export const HOURS_PER_DAY = 24;
export const DEGREES_PER_HOUR = 15;

export interface TimePoint {
  readonly hour: number;
  readonly value: number;
}

export interface TimeCurve {
  /** In file order, which the mod does not sort. */
  readonly points: readonly TimePoint[];
  /** Its keys are written in degrees of the sun. */
  readonly isAngle?: boolean;
}

const curve = (...points: [hour: number, value: number][]): TimeCurve => ({
  points: points.map(([hour, value]) => ({ hour, value })),
});

/** As AmbientSounds 6.1.3 has them, with the points of `sunrise` and `sunset` out of order. */
export const NAMED_CURVES: ReadonlyMap<string, TimeCurve> = new Map([
  ['day', curve([6, 0], [7, 1], [17, 1], [18, 0])],
  ['night', curve([0, 1], [4, 1], [5, 0], [19, 0], [19, 1], [24, 1])],
  ['sunrise', curve([5, 0], [6, 1], [5, 1], [6, 0])],
  ['sunset', curve([18, 0], [19, 1], [18, 1], [19, 0])],
  ['noon', curve([10.5, 0], [11, 1], [13, 1], [13.5, 0])],
  ['midnight', curve([0, 1], [1, 1], [1.5, 0], [22.5, 0], [23, 1], [24, 1])],
]);

const isByAngle = (node: JsonObject): boolean => textOf(memberOf(node, 'type')?.value)?.toLowerCase() === 'angle';

/** A point whose value is no number has NaN. */
export function writtenPointsOf(node: JsonNode): (TimePoint & { readonly key: string; readonly isAngle: boolean })[] {
  if (node.kind !== 'object') return [];
  const isAngle = isByAngle(node);
  return [...effectiveMembers(node)].flatMap(([key, member]) => {
    const position = parseJavaDouble(key);
    if (position === undefined) return [];
    const value = GSON_BINDING.decimal(member.value);
    const hour = isAngle ? position / DEGREES_PER_HOUR : position;
    return { key, isAngle, hour, value: typeof value === 'number' ? value : NaN };
  });
}

export function writtenCurveOf(node: JsonObject): TimeCurve {
  return { points: writtenPointsOf(node).map(({ hour, value }) => ({ hour, value })), isAngle: isByAngle(node) };
}

/** The curves that a `time` value stands for, in any of its three forms. Unknown names are left out. */
export function curvesOf(time: JsonNode): TimeCurve[] {
  if (time.kind === 'object') return [writtenCurveOf(time)];
  return namedCurves((time.kind === 'array' ? time.items : [time]).map((name) => textOf(name) ?? ''));
}

export function namedCurves(names: readonly string[]): TimeCurve[] {
  return names.flatMap((name) => NAMED_CURVES.get(name) ?? []);
}

/** Adds the points that carry a curve across midnight. */
function wrappedPoints({ points, isAngle }: TimeCurve): readonly TimePoint[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return points;
  const before = isAngle || last.hour < HOURS_PER_DAY ? [{ ...last, hour: last.hour - HOURS_PER_DAY }] : [];
  const after = isAngle || first.hour > 0 ? [{ ...first, hour: first.hour + HOURS_PER_DAY }] : [];
  return [...before, ...points, ...after];
}

function interpolate(points: readonly TimePoint[], hour: number): number {
  let previous: TimePoint | undefined;
  for (const point of points) {
    if (point.hour >= hour) {
      if (!previous) return point.value;
      return previous.value + ((point.value - previous.value) * (hour - previous.hour)) / (point.hour - previous.hour);
    }
    previous = point;
  }
  return previous?.value ?? 0;
}

/** The highest of the curves at each hour, or 0 without any. It is not limited to 0..1. */
export function timeFunction(curves: readonly TimeCurve[]): (hour: number) => number {
  const wrapped = curves.map(wrappedPoints);
  if (wrapped.length === 0) return () => 0;
  return (hour) => wrapped.reduce((best, points) => Math.max(best, interpolate(points, hour)), -Infinity);
}
