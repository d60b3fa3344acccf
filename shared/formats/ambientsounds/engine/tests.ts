import { clamp } from '../../../numbers.ts';
import { nodeOf } from '../../../schema/origin.ts';
import { withoutMinecraft } from '../../sounds/ids.ts';
import type { Condition } from '../fields/conditions.ts';
import type { Version } from '../names.ts';
import { describeRange, figure, rangeValue, type Range } from '../range.ts';
import { curvesOf, namedCurves, timeFunction } from '../time-curve.ts';
import { clockTime, eitherOf } from '../wording.ts';
import { entitiesPassing, entityValue } from './entities.ts';
import { heightsAbove, type Senses } from './senses.ts';

/** Reads as "<label> is <reading>, and needs to be <wanted>". `key` is where the pack says so. */
export interface Description {
  readonly key: string;
  readonly label: string;
  readonly reading: string;
  readonly wanted: string;
}

/** One key of a condition that multiplies its fit, and fails it unless above 0. */
export interface Test {
  factor(senses: Senses): number;
  describe(senses: Senses): Description;
}

type KeysOf<Value> = {
  [Key in keyof Condition]-?: NonNullable<Condition[Key]> extends Value ? Key : never;
}[keyof Condition];
type Gauge = readonly [KeysOf<Range>, label: string, read: (senses: Senses, version: Version) => number];

const GAUGES: readonly Gauge[] = [
  ['underwater', 'depth under water', ({ now }) => now.underwater],
  ['absolute-height', 'eye height', ({ now }) => now.eyeY],
  [
    'min-height-relative',
    'min height relative',
    ({ ground, now }, version) => heightsAbove(ground, now.eyeY, version).min,
  ],
  [
    'max-height-relative',
    'max height relative',
    ({ ground, now }, version) => heightsAbove(ground, now.eyeY, version).max,
  ],
  ['light', 'light', ({ slow }) => slow.readings.light],
  ['sky-light', 'sky light', ({ slow }) => slow.readings.skyLight],
  ['block-light', 'block light', ({ slow }) => slow.readings.blockLight],
  ['air', 'air', ({ slow }) => slow.readings.air],
  ['sky', 'sky', ({ slow }) => slow.readings.sky],
  ['temperature', 'temperature', ({ now }) => Math.fround(now.temperature)],
];

type Switch = readonly [KeysOf<boolean>, on: string, off: string, read: (senses: Senses) => number];

const SWITCHES: readonly Switch[] = [
  ['raining', 'raining on the player', 'not raining on the player', ({ isRaining }) => Number(isRaining)],
  ['overall-raining', 'raining nearby', 'not raining nearby', ({ slow }) => slow.rainVolume],
  ['snowing', 'snowing', 'not snowing', ({ now }) => Number(now.snowing)],
  ['storming', 'stormy', 'not stormy', ({ isStorming }) => Number(isStorming)],
];

/** With every key present, since code that meets objects of one shape runs faster. */
const uniform = ({ min, max, fade }: Range): Range => ({ min, max, fade });

function gaugeTest([key, label, read]: Gauge, range: Range, version: Version): Test {
  return {
    factor: (senses) => rangeValue(range, read(senses, version)),
    describe(senses) {
      const reading = read(senses, version);
      // A 32-bit temperature of 0.8 is above a max of 0.8, and rounding would hide why.
      const hidesCause = [range.min, range.max].some((bound) => bound !== reading && String(bound) === figure(reading));
      return {
        key,
        label,
        reading: hidesCause ? reading.toPrecision(9) : figure(reading),
        wanted: describeRange(range),
      };
    },
  };
}

function switchTest([key, on, off, read]: Switch, isWanted: boolean): Test {
  return {
    factor: (senses) => (isWanted ? read(senses) : Number(read(senses) <= 0)),
    describe: (senses) => ({
      key,
      label: 'weather',
      reading: read(senses) > 0 ? on : off,
      wanted: isWanted ? on : off,
    }),
  };
}

/** With a fade, anything short of full volume is judged by the lowest and the highest ground instead. */
function relativeHeightTest(range: Range): Test {
  return {
    factor({ ground, now: { eyeY } }) {
      const value = rangeValue(range, eyeY - ground.averageHeight);
      if (value === 1 || range.fade === undefined) return value;
      return Math.max(rangeValue(range, eyeY - ground.minHeight), rangeValue(range, eyeY - ground.maxHeight));
    },
    describe: ({ ground, now }) => ({
      key: 'relative-height',
      label: 'height above the ground',
      reading: figure(now.eyeY - ground.averageHeight),
      wanted: describeRange(range),
    }),
  };
}

function dayNightTest(condition: Condition): Test {
  const [day, night] = [clamp(condition.day, 0, 1), clamp(condition.night, 0, 1)];
  return {
    factor: ({ isNight }) => (isNight ? night : day),
    describe({ isNight }) {
      const key = isNight ? 'night' : 'day';
      const wanted = eitherOf([...(day > 0 ? ['day'] : []), ...(night > 0 ? ['night'] : [])]);
      return { key, label: 'time of day', reading: key, wanted: day + night > 0 ? wanted : 'neither day nor night' };
    },
  };
}

function timeTest(time: NonNullable<Condition['time']>): Test {
  const valueAt = timeFunction(typeof time === 'string' ? namedCurves([time]) : curvesOf(nodeOf(time)));
  const wanted = time instanceof Map ? 'where its curve is above 0' : `within ${eitherOf([time].flat().map(String))}`;
  return {
    factor: ({ now }) => valueAt(now.hour),
    describe: ({ now }) => ({ key: 'time', label: 'time of day', reading: clockTime(now.hour), wanted }),
  };
}

function featureTest(names: readonly string[], isWanted: boolean): Test {
  const strongest = ({ slow }: Senses): number =>
    names.reduce((best, name) => Math.max(best, slow.features.get(name) ?? 0), 0);
  return {
    factor: (senses) => (isWanted ? strongest(senses) : Number(strongest(senses) <= 0)),
    describe: (senses) => ({
      key: isWanted ? 'features' : 'bad-features',
      label: `feature ${eitherOf(names)}`,
      reading: strongest(senses) > 0 ? `present (${figure(strongest(senses))})` : 'absent',
      wanted: isWanted ? 'present' : 'absent',
    }),
  };
}

function entityTest(test: NonNullable<Condition['entity']>): Test {
  return {
    factor: ({ now }) => entityValue(test, now.entities),
    describe({ now }) {
      const { length } = entitiesPassing(test, now.entities);
      const where = test.distance ? `at a distance ${describeRange(test.distance)}` : 'within its limits';
      const label = `entity ${test.type ? eitherOf(test.type.map(withoutMinecraft)) : 'to match'}`;
      return {
        key: 'entity',
        label,
        reading: length > 0 ? `present (${length})` : 'absent',
        wanted: `present ${where}`,
      };
    },
  };
}

/** The tests that need nothing but the senses, the cheapest and most telling first. */
export function compileTests(condition: Condition, version: Version): Test[] {
  const { time, features, entity, 'bad-features': badFeatures, 'relative-height': relativeHeight } = condition;
  const tests = [
    ...SWITCHES.map((entry) => {
      const isWanted = condition[entry[0]];
      return isWanted === undefined ? undefined : switchTest(entry, isWanted);
    }),
    condition.day < 1 || condition.night < 1 ? dayNightTest(condition) : undefined,
    time === undefined ? undefined : timeTest(time),
    relativeHeight && relativeHeightTest(uniform(relativeHeight)),
    features && featureTest(features, true),
    badFeatures && featureTest(badFeatures, false),
    ...GAUGES.map((gauge) => {
      const range = condition[gauge[0]];
      return range && gaugeTest(gauge, uniform(range), version);
    }),
    entity && entityTest(entity),
  ];
  return tests.filter((test) => test !== undefined);
}
