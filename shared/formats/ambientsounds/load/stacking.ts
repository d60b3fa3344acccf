import { respelling } from '#shared/format-kit/fixes.ts';
import type { Location } from '#shared/pack/location.ts';
import { isWritten, locationOf, withOrigin } from '#shared/schema/origin.ts';
import { STACK_WORDS, type Stackable } from '../fields/conditions.ts';
import type { Named } from '../model.ts';
import type { Loader } from './loader.ts';

/** Joins two loaded lists, and keeps track of where each item is written. */
export function appended<Item>(lower: readonly Item[], upper: readonly Item[]): readonly Item[] {
  const locations = [lower, upper].flatMap((items) => items.map((_, index) => locationOf(items, index)));
  return withOrigin([...lower, ...upper], upper, locations.entries());
}

/** The upper definition's defaults are copied too, which is how `volume` comes to be reset by a patch. */
function merged<Value extends object>(lower: Value, upper: Value, appendsLists: boolean): Value {
  const values: Record<string, unknown> = { ...lower, ...upper } as Record<string, unknown>;
  const parts: [string, Location][] = [];
  for (const [key, below] of Object.entries(lower)) {
    const above = values[key];
    if (!(key in upper)) {
      if (isWritten(lower, key)) parts.push([key, locationOf(lower, key)]);
    } else if (appendsLists && key !== 'time' && Array.isArray(below) && Array.isArray(above)) {
      values[key] = appended(below, above);
    }
  }
  return withOrigin(values as Value, upper, parts);
}

export function stacked<Value extends Stackable>(loader: Loader, lower: Value | undefined, upper: Value): Value {
  const { stack } = upper;
  if (stack === 'set' || stack === 'add') return lower ? merged(lower, upper, stack === 'add') : upper;
  if (stack === 'overwrite') return upper;
  const location = locationOf(upper, 'stack');
  const { fix } = respelling(location, stack ?? '', Object.keys(STACK_WORDS));
  const message = `"stack" must be overwrite, set or add, not ${stack === undefined ? 'null' : `"${stack}"`}.`;
  if (lower) loader.fail('unknown-stack-word', location, message, fix);
  else {
    const warning = `${message} Over a pack with a definition of the same name, the mod would fail to load.`;
    loader.report({ severity: 'warning', code: 'unknown-stack-word', location, message: warning, fix });
  }
  return upper;
}

/** A repeated name replaces the earlier one in its place. Java prints a missing name as "null". */
export function byName<Value extends { readonly name?: string }>(values: readonly Value[]): Named<Value>[] {
  return Array.from(new Map(values.map((value) => [value.name ?? 'null', value])), ([name, value]) => ({
    name,
    value,
  }));
}
