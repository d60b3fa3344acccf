import { figure } from '#shared/basics/numbers.ts';
import type { Condition } from '../fields/conditions.ts';
import type { Version } from '../names.ts';
import { describeRange, rangeValue, type Range } from '../range.ts';
import { heightsAbove, type Senses } from './senses.ts';
import type { Description, Test } from './tests.ts';

// These are the commonest tests. V8 inlines a class's method into the evaluator, and not one closure among many.

const GAUGE_LABELS = {
  underwater: 'depth under water',
  'absolute-height': 'eye height',
  'min-height-relative': 'min height relative',
  'max-height-relative': 'max height relative',
  light: 'light',
  'sky-light': 'sky light',
  'block-light': 'block light',
  air: 'air',
  sky: 'sky',
  temperature: 'temperature',
} as const;

export type Gauge = keyof typeof GAUGE_LABELS;

export function readingOf(gauge: Gauge, { now, slow, ground }: Senses, version: Version): number {
  switch (gauge) {
    case 'temperature':
      return Math.fround(now.temperature);
    case 'light':
      return slow.readings.light;
    case 'sky-light':
      return slow.readings.skyLight;
    case 'block-light':
      return slow.readings.blockLight;
    case 'air':
      return slow.readings.air;
    case 'sky':
      return slow.readings.sky;
    case 'underwater':
      return now.underwater;
    case 'absolute-height':
      return now.eyeY;
    case 'min-height-relative':
      return heightsAbove(ground, now.eyeY, version).min;
    case 'max-height-relative':
      return heightsAbove(ground, now.eyeY, version).max;
  }
}

/** With every key present, since code that meets objects of one shape runs faster. */
const uniform = ({ min, max, fade }: Range): Range => ({ min, max, fade });

class GaugeTest implements Test {
  constructor(
    private readonly gauge: Gauge,
    private readonly range: Range,
    private readonly version: Version,
  ) {}

  factor(senses: Senses): number {
    return rangeValue(this.range, readingOf(this.gauge, senses, this.version));
  }

  describe(senses: Senses): Description {
    const { gauge, range, version } = this;
    const reading = readingOf(gauge, senses, version);
    // A 32-bit temperature of 0.8 is above a max of 0.8, and rounding would hide why.
    const hidesCause = [range.min, range.max].some((bound) => bound !== reading && String(bound) === figure(reading));
    return {
      key: gauge,
      label: GAUGE_LABELS[gauge],
      reading: hidesCause ? reading.toPrecision(9) : figure(reading),
      wanted: describeRange(range),
    };
  }
}

export function gaugeTests(condition: Condition, version: Version): Test[] {
  const tests: Test[] = [];
  for (const gauge of Object.keys(GAUGE_LABELS) as Gauge[]) {
    const range = condition[gauge];
    if (range) tests.push(new GaugeTest(gauge, uniform(range), version));
  }
  return tests;
}

/** With a fade, anything short of full volume is judged by the lowest and the highest ground instead. */
export class RelativeHeightTest implements Test {
  private readonly range: Range;

  constructor(range: Range) {
    this.range = uniform(range);
  }

  factor({ ground, now: { eyeY } }: Senses): number {
    const { range } = this;
    const value = rangeValue(range, eyeY - ground.averageHeight);
    if (value === 1 || range.fade === undefined) return value;
    return Math.max(rangeValue(range, eyeY - ground.minHeight), rangeValue(range, eyeY - ground.maxHeight));
  }

  describe({ ground, now }: Senses): Description {
    return {
      key: 'relative-height',
      label: 'height above the ground',
      reading: figure(now.eyeY - ground.averageHeight),
      wanted: describeRange(this.range),
    };
  }
}
