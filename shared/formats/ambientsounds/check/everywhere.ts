import { note } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, locationOf } from '#shared/schema/origin.ts';
import { TEST_FIELDS } from '../fields/tests.ts';

/** Those of every version since 3. `always` is among them, since it says that everywhere is meant. */
const CONDITION_KEYS = [...Object.keys(TEST_FIELDS), 'variants', 'outside', 'blocks', 'special-biomes'].filter(
  (key) => key !== 'volume',
);
const TIME_KEYS = new Set(['time', 'day', 'night']);
const PLACE_KEYS = CONDITION_KEYS.filter((key) => !TIME_KEYS.has(key));

const hasAny = (keys: readonly string[], condition: object): boolean =>
  keys.some((key) => key in condition && isWritten(condition, key));

/**
 * For a region of no dimension. Each of `sounds` lists the conditions that one sound must meet besides the region's.
 */
export function checkPlaysEverywhere(name: string, region: object, sounds: readonly (readonly object[])[]): Problem[] {
  const isPlaced = (conditions: readonly object[]): boolean =>
    conditions.some((condition) => hasAny(PLACE_KEYS, condition));
  if (hasAny(CONDITION_KEYS, region) || sounds.every(isPlaced)) return [];
  const message = `The region "${name}" has no condition, so it plays everywhere: in every biome and dimension, indoors and underground. Add one, such as "biomes", or say "always": true if that is intended.`;
  return [note('plays-everywhere', locationOf(region), message)];
}
