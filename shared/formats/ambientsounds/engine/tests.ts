import { clamp, figure } from '#shared/basics/numbers.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import { clockTime } from '#shared/world/clock.ts';
import type { Condition } from '../fields/conditions.ts';
import type { Version } from '../names.ts';
import { describeRange } from '../range.ts';
import { curvesOf, namedCurves, timeFunction } from '../time-curve.ts';
import { eitherOf } from '../wording.ts';
import { entitiesPassing, entityValue } from './entities.ts';
import { gaugeTests, RelativeHeightTest } from './range-tests.ts';
import type { Senses } from './senses.ts';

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

type Switch = readonly [KeysOf<boolean>, on: string, off: string, read: (senses: Senses) => number];

const SWITCHES: readonly Switch[] = [
  ['raining', 'raining on the player', 'not raining on the player', ({ isRaining }) => Number(isRaining)],
  ['overall-raining', 'raining nearby', 'not raining nearby', ({ slow }) => slow.rainVolume],
  ['snowing', 'snowing', 'not snowing', ({ now }) => Number(now.snowing)],
  ['storming', 'stormy', 'not stormy', ({ isStorming }) => Number(isStorming)],
];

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
  const strongest = ({ slow }: Senses): number => {
    let best = 0;
    for (const name of names) best = Math.max(best, slow.features.get(name) ?? 0);
    return best;
  };
  return {
    factor: (senses) => (isWanted ? strongest(senses) : Number(strongest(senses) <= 0)),
    describe(senses) {
      const strength = strongest(senses);
      const found = strength > 0 ? names.find((name) => senses.slow.features.get(name) === strength) : undefined;
      return {
        key: isWanted ? 'features' : 'bad-features',
        label: `feature ${found ?? eitherOf(names)}`,
        reading: strength > 0 ? `present (${figure(strength)})` : 'absent',
        wanted: isWanted ? 'present' : 'absent',
      };
    },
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
    relativeHeight && new RelativeHeightTest(relativeHeight),
    features && featureTest(features, true),
    badFeatures && featureTest(badFeatures, false),
    ...gaugeTests(condition, version),
    entity && entityTest(entity),
  ];
  return tests.filter((test) => test !== undefined);
}
