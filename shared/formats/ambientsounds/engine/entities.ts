import { withNamespace } from '#shared/pack/paths.ts';
import type { EntityTest } from '../fields/entity.ts';
import { rangeValue, type Range } from '../range.ts';
import type { Entity } from '../readings/section.ts';

type FilterKey = 'type' | 'name' | 'tag' | 'team' | 'nbt';

const MATCHERS: readonly (readonly [FilterKey, (entity: Entity, entry: string) => boolean])[] = [
  ['type', ({ type }, entry) => type === withNamespace(entry)],
  ['name', ({ name, uuid }, entry) => name === entry || uuid === entry],
  ['tag', ({ tags }, entry) => tags.includes(entry)],
  ['team', ({ living, team = '' }, entry) => living && team === entry],
  // A scenario's entities carry no data, so only the empty compound is part of it.
  ['nbt', (_, entry) => /^\s*\{\s*\}\s*$/.test(entry)],
];

export function entitiesPassing(test: EntityTest, entities: readonly Entity[]): Entity[] {
  return entities.filter((entity) =>
    MATCHERS.every(([key, matches]) => {
      const isListed = (entry: string): boolean => matches(entity, entry);
      return (test[key]?.some(isListed) ?? true) && !test[`bad-${key}`]?.some(isListed);
    }),
  );
}

const within = (range: Range | undefined, reading: number): number => (range ? rangeValue(range, reading) : 1);

/** The best entity's score, times `count` applied to all that pass the filters, near or far. */
export function entityValue(test: EntityTest, entities: readonly Entity[]): number {
  if (entities.length === 0) return 0;
  const passing = entitiesPassing(test, entities);
  const scores = passing.map(
    ({ x, y, z, xRotation, yRotation }) =>
      within(test.distance, Math.hypot(x, y, z)) *
      within(test['distance-x'], x) *
      within(test['distance-y'], y) *
      within(test['distance-z'], z) *
      within(test.x_rotation, xRotation) *
      within(test.y_rotation, yRotation),
  );
  return Math.max(0, ...scores) * within(test.count, passing.length);
}
