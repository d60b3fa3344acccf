import { memoize } from '#shared/basics/memoize.ts';
import type { Version } from './names.ts';

/** For what depends on one loaded value and the version alone, and so stands until that value's file changes. */
export function memoizeByVersion<Key extends object, Result>(
  compute: (key: Key, version: Version) => Result,
): Readonly<Record<Version, (key: Key) => Result>> {
  return { 5: memoize((key: Key) => compute(key, '5')), 6: memoize((key: Key) => compute(key, '6')) };
}
