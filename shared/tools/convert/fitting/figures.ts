import { memoize } from '#shared/basics/memoize.ts';
import type { Readings } from '#shared/formats/ambientsounds/readings/section.ts';
import { HOURS_PER_DAY } from '#shared/formats/ambientsounds/time-curve.ts';
import { during, LIT, type BlockGroup, type FlagKey, type Formula, type Gauge, type Threshold } from './formula.ts';

/** Something that AmbientSounds 6 measures, and that a threshold can be set on. */
export interface Figure {
  /** NaN passes every range, as it does in the mod. */
  valueAt(readings: Readings): number;
  testOf(threshold: Threshold): Formula;
  /** The same object for figures with the same values, so that they are sorted once. */
  readonly identity: object;
  /** Set if only one direction makes sense. */
  readonly isAbove?: boolean;
}

const NOON = HOURS_PER_DAY / 2;

const figure = (valueAt: Figure['valueAt'], testOf: Figure['testOf']): Figure => ({ valueAt, testOf, identity: {} });

const gauge = (name: Gauge, valueAt: Figure['valueAt']): Figure =>
  figure(valueAt, (threshold) => ({ kind: 'gauge', gauge: name, ...threshold }));

const flag = (key: FlagKey, holds: (readings: Readings) => boolean): Figure =>
  figure(
    (readings) => Number(holds(readings)),
    ({ isAbove }) => ({ kind: 'flag', key, is: isAbove }),
  );

export const FIGURES = {
  underwater: gauge('underwater', ({ underwater }) => underwater),
  height: gauge('relative-height', ({ eyeY, averageHeight }) => eyeY - averageHeight),
  y: gauge('absolute-height', ({ eyeY }) => eyeY),
  skyLight: gauge('sky-light', ({ skyLight }) => skyLight),
  blockLight: gauge('block-light', ({ blockLight }) => blockLight),
  sky: gauge('sky', ({ sky }) => sky),
  air: gauge('air', ({ air }) => air),
  temperature: gauge('temperature', ({ temperature }) => Math.fround(temperature)),
  rainOnHead: flag('raining', ({ raining }) => raining),
  rain: flag(
    'overall-raining',
    ({ worldRaining, biomes }) => worldRaining && biomes.some(({ precipitation }) => precipitation === 'rain'),
  ),
  snow: flag('snowing', ({ snowing }) => snowing),
  storm: flag('storming', ({ thundering, snowing }) => thundering && !snowing),
  hoursFromNoon: figure(
    ({ hour }) => Math.abs(hour - NOON),
    ({ isAbove, limit }) =>
      during(
        isAbove
          ? [
              [0, NOON - limit],
              [NOON + limit, HOURS_PER_DAY],
            ]
          : [[NOON - limit, NOON + limit]],
      ),
  ),
} as const;

const identitiesOf = memoize((_group: BlockGroup) => ({ count: {}, share: {} }));

/** The weighted count of a group, and its share of all blocks. */
export function blockFigures(group: BlockGroup, name: string, isAbove: boolean): Figure[] {
  return (['count', 'share'] as const).map((measure) => ({
    identity: identitiesOf(group)[measure],
    isAbove,
    valueAt({ blocks = [] }) {
      let [count, total] = [0, 0];
      for (const block of blocks) {
        total += block.count;
        if (group.ids.has(block.id) || (block.properties.lit === 'true' && group.ids.has(block.id + LIT)))
          count += block.count;
      }
      return measure === 'count' || count === 0 ? count : count / total;
    },
    testOf: (threshold) => ({ kind: 'blocks', group, measure, name, ...threshold }),
  }));
}
