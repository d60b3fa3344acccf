import { memoize } from '#shared/basics/memoize.ts';
import { clamp, figure } from '#shared/basics/numbers.ts';
import { describeRange, rangeValue, type Range } from '../../ambientsounds/range.ts';
import { eitherOf, percent } from '../../ambientsounds/wording.ts';
import { MATERIALS } from '../game/materials.ts';
import { biomeTest } from './biome-test.ts';
import type { Senses, Test } from './senses.ts';
import { RANGE_KEYS, WEATHER_KEYS, type Condition, type Side } from './values.ts';

const GAUGES: Record<(typeof RANGE_KEYS)[number], readonly [label: string, read: (senses: Senses) => number]> = {
  underwater: ['depth under water', ({ underwater }) => underwater],
  light: ['light', ({ light }) => light],
  'relative-height': ['height above the ground', ({ relativeHeight }) => relativeHeight],
  'absolute-height': ['height', ({ y }) => y],
  'min-height-relative': ['height above the lowest ground', ({ y, minHeight }) => y - minHeight],
  'max-height-relative': ['height above the highest ground', ({ y, maxHeight }) => y - maxHeight],
};

const WEATHERS: Record<(typeof WEATHER_KEYS)[number], readonly [on: string, off: string]> = {
  raining: ['raining on the player', 'not raining on the player'],
  'overall-raining': ['bad', 'clear'],
  snowing: ['snowing', 'not snowing'],
  storming: ['stormy', 'not stormy'],
};

const unlessSilent = (factor: number): number | undefined => (factor <= 0 ? undefined : factor);

/** `volume`, `day`, `night` and `mute` are limited to 0..1 everywhere but on sounds. */
export const shareOn = (side: Side, value: number): number => (side === 'region' ? clamp(value, 0, 1) : value);

function gaugeTest(key: keyof typeof GAUGES, range: Range): Test {
  const [label, read] = GAUGES[key];
  return {
    factor: (senses) => unlessSilent(rangeValue(range, read(senses))),
    describe: (senses) => ({ key, label, reading: figure(read(senses)), wanted: describeRange(range) }),
  };
}

function weatherTest(key: keyof typeof WEATHERS, isWanted: boolean): Test {
  const [on, off] = WEATHERS[key];
  return {
    factor: (senses) => (senses[key] === isWanted ? 1 : undefined),
    describe: (senses) => ({ key, label: 'weather', reading: senses[key] ? on : off, wanted: isWanted ? on : off }),
  };
}

function dayNightTest(day: number, night: number): Test {
  const times = [...(day > 0 ? ['day'] : []), ...(night > 0 ? ['night'] : [])];
  return {
    factor: (senses) => unlessSilent(senses.night ? night : day),
    describe(senses) {
      const key = senses.night ? 'night' : 'day';
      return { key, label: 'time of day', reading: key, wanted: times.join(' or ') || 'neither day nor night' };
    },
  };
}

function outsideTest(isWanted: boolean): Test {
  return {
    factor: ({ outside }) => unlessSilent(isWanted ? outside : 1 - outside),
    describe: ({ outside }) => ({
      key: 'outside',
      label: 'the place',
      reading: `${percent(outside)} open`,
      wanted: isWanted ? 'open' : 'enclosed',
    }),
  };
}

function blocksTest({ materials, 'bad-materials': bad }: NonNullable<Condition['blocks']>, side: Side): Test {
  const isAround = (names: readonly string[] | undefined, senses: Senses): boolean =>
    (names ?? [])
      .map((name) => name.toLowerCase())
      .some((name) => MATERIALS[senses.game].includes(name) && senses.materials.includes(name));
  const wanted = `${eitherOf(materials ?? [])}${bad ? `, and not ${eitherOf(bad)}` : ''}`;
  return {
    factor: (senses) => (side === 'region' && !isAround(bad, senses) && isAround(materials, senses) ? 1 : undefined),
    describe: (senses) => ({
      key: 'blocks',
      label: 'the material around',
      reading: senses.materials.length > 0 ? eitherOf(senses.materials, 'and') : 'none',
      wanted: side === 'region' ? wanted : 'tested on the region, since here it crashes the game',
    }),
  };
}

function compile(condition: Condition, side: Side): Test[] {
  const { outside, blocks } = condition;
  const [day, night] = [shareOn(side, condition.day), shareOn(side, condition.night)];
  const tests = [
    biomeTest(condition, side),
    day === 1 && night === 1 ? undefined : dayNightTest(day, night),
    ...WEATHER_KEYS.map((key) => (condition[key] === undefined ? undefined : weatherTest(key, condition[key]))),
    outside === undefined ? undefined : outsideTest(outside),
    ...RANGE_KEYS.map((key) => condition[key] && gaugeTest(key, condition[key])),
    blocks?.materials || blocks?.['bad-materials'] ? blocksTest(blocks, side) : undefined,
  ];
  return tests.filter((test) => test !== undefined);
}

export const TESTS_OF: Readonly<Record<Side, (condition: Condition) => readonly Test[]>> = {
  region: memoize((condition: Condition) => compile(condition, 'region')),
  sound: memoize((condition: Condition) => compile(condition, 'sound')),
};
