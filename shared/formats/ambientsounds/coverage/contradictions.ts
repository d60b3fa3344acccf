import { modulo } from '#shared/basics/numbers.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import type { Program } from '../engine/compile.ts';
import { isNightAt } from '../engine/senses.ts';
import type { Condition } from '../fields/conditions.ts';
import { describeRange, rangeValue, type Range } from '../range.ts';
import { curvesOf, HOURS_PER_DAY, namedCurves, timeFunction, type TimeCurve } from '../time-curve.ts';
import { eitherOf } from '../wording.ts';

// Each test here may reject only what no state of the game can meet, since the verdict "never" depends on it.

type Conditions = readonly Condition[];

const LIGHT_LEVELS = { min: 0, max: 15 };
const RANGE_KEYS = [
  'light',
  'sky-light',
  'block-light',
  'air',
  'sky',
  'temperature',
  'underwater',
  'absolute-height',
  'relative-height',
  'min-height-relative',
  'max-height-relative',
] as const;
const SWITCH_KEYS = ['raining', 'overall-raining', 'snowing', 'storming'] as const;

export type RangeKey = (typeof RANGE_KEYS)[number];

export const rangesOf = (conditions: Conditions, key: RangeKey): Range[] =>
  conditions.map((one) => one[key]).filter((range) => range !== undefined);

export function boundsOf(ranges: readonly Range[]): [low: number, high: number] {
  return [
    Math.max(...ranges.map(({ min }) => min ?? -Infinity)),
    Math.min(...ranges.map(({ max }) => max ?? Infinity)),
  ];
}

function rangeConflict(conditions: Conditions, key: RangeKey): string | undefined {
  // With a fade, the relative height is also met by the lowest or the highest ground, so ranges need not overlap.
  const ranges = rangesOf(conditions, key).filter(
    ({ min = -Infinity, max = Infinity, fade }) => key !== 'relative-height' || fade === undefined || min > max,
  );
  if (ranges.length === 0) return undefined;
  const isLight = key.endsWith('light');
  const [low, high] = boundsOf(isLight ? [...ranges, LIGHT_LEVELS] : ranges);
  if (low < high || (low === high && ranges.every((range) => rangeValue(range, low) > 0))) return undefined;
  const demands = [...new Set(ranges.map(describeRange))];
  return demands.length > 1
    ? `"${key}" has to be ${demands.join(' and also ')}`
    : `"${key}" has to be ${demands.join('')}, which it cannot be`;
}

function switchConflict(conditions: Conditions, { dimensions }: Program): string | undefined {
  const asks = (key: (typeof SWITCH_KEYS)[number], state: boolean): boolean =>
    conditions.some((one) => one[key] === state);
  const key = SWITCH_KEYS.find((candidate) => asks(candidate, true) && asks(candidate, false));
  if (key) return `"${key}" has to be both on and off`;
  if (asks('snowing', true) && asks('storming', true) && !dimensions.some(({ value }) => value.storm))
    return 'it needs snow and a storm, and the mod sees no storm while it snows';
  return undefined;
}

export const timeCurvesOf = (conditions: Conditions): TimeCurve[][] =>
  conditions.flatMap(({ time }) =>
    time === undefined ? [] : [typeof time === 'string' ? namedCurves([time]) : curvesOf(nodeOf(time))],
  );

/** The hours at which any of the curves bends or night comes or goes, and one between each two. */
export function tellingHours(curves: readonly TimeCurve[]): number[] {
  const bends = curves.flatMap(({ points }) => points.map(({ hour }) => modulo(hour, HOURS_PER_DAY)));
  const hours = [...new Set([0, 6, 18, HOURS_PER_DAY, ...bends])].sort((a, b) => a - b);
  return hours.flatMap((hour, index) => [hour, (hour + (hours[index + 1] ?? hour)) / 2]);
}

function timeConflict(conditions: Conditions, { dimensions }: Program): string | undefined {
  if (conditions.some(({ day }) => day <= 0) && conditions.some(({ night }) => night <= 0))
    return 'it is switched off both by day and by night';
  const tests = timeCurvesOf(conditions);
  // A curve that dips below 0 changes sign between its points, where these hours would miss it.
  if (tests.length === 0 || !tests.flat().every(({ points }) => points.every(({ value }) => value >= 0)))
    return undefined;
  const functions = tests.map(timeFunction);
  if (dimensions.every(({ value }) => value.night === undefined))
    functions.push((hour) => Number(conditions.every(({ day, night }) => (isNightAt(hour) ? night : day) > 0)));
  const isMet = tellingHours(tests.flat()).some((hour) => functions.every((valueAt) => valueAt(hour) > 0));
  return isMet ? undefined : 'no time of day meets all its conditions';
}

function featureConflict(conditions: Conditions, { engine }: Program): string | undefined {
  const banned = conditions.flatMap((one) => one['bad-features'] ?? []);
  const isDefined = (name: string): boolean => engine.features.some((feature) => feature.name === name);
  for (const { features } of conditions) {
    if (!features || features.some((name) => isDefined(name) && !banned.includes(name))) continue;
    if (features.length === 0) return 'a list of features that it needs is empty';
    return `it needs feature ${eitherOf(features)}, which ${features.some(isDefined) ? 'it also rules out' : 'the engine does not define'}`;
  }
  return undefined;
}

function biomeConflict(conditions: Conditions): string | undefined {
  if (conditions.some(({ biomes }) => biomes?.length === 0)) return 'a list of biomes that it needs is empty';
  return undefined;
}

/** Why these cannot all hold at once, as a clause. Undefined does not mean that they can. */
export function contradictionIn(
  { conditions, dimension }: { readonly conditions: Conditions; readonly dimension: string | undefined },
  program: Program,
): string | undefined {
  // The first dimension that matches a world is the only one used there.
  const catchAll = program.dimensions.findIndex(
    ({ value }) => !value['dimension-names'] && !value['bad-dimension-names']?.length,
  );
  const reachable = catchAll < 0 ? program.dimensions : program.dimensions.slice(0, catchAll + 1);
  const places = reachable.filter(({ name }) => dimension === undefined || name === dimension);
  if (places.length === 0 && catchAll >= 0)
    return `dimension ${dimension} is hidden by ${reachable.at(-1)?.name}, which comes before it and takes every world`;
  if (places.every(({ value }) => value.mute))
    return dimension === undefined
      ? 'the engine has no dimension that is not muted'
      : `dimension ${dimension} is muted`;
  if (conditions.some(({ always }) => always === false)) return '"always" is off';
  return (
    RANGE_KEYS.map((key) => rangeConflict(conditions, key)).find((conflict) => conflict !== undefined) ??
    switchConflict(conditions, program) ??
    featureConflict(conditions, program) ??
    biomeConflict(conditions) ??
    timeConflict(conditions, program)
  );
}
