import { grouped } from '#shared/basics/grouped.ts';
import { rewrite } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import type { Location } from '#shared/pack/location.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
import { biomeRegex, isHopeless, searchableName } from '../patterns.ts';

// The mistakes that both versions have.

export function invalidPattern(location: Location, pattern: string, cause: string): Problem {
  const message = `"${pattern}" is not a valid pattern: ${cause}. The game crashes when it tries it.`;
  return error('invalid-pattern', location, message);
}

export function* checkPatterns(patterns: readonly string[], key: 'biomes' | 'bad-biomes'): Generator<Problem> {
  const neverFits = key === 'biomes' && patterns.every(isHopeless);
  for (const [index, pattern] of patterns.entries()) {
    const location = locationOf(patterns, index);
    const regex = biomeRegex(pattern);
    if ('error' in regex) yield invalidPattern(location, pattern, regex.error);
    else if (isHopeless(pattern)) {
      const cause = 'names are compared in lowercase, with spaces in place of _';
      const message = `"${pattern}" matches no biome, because ${cause}.${neverFits ? ' So this never plays.' : ''}`;
      const fix = pattern.includes('\\') ? undefined : rewrite(location, searchableName(pattern));
      yield (neverFits ? error : warning)('unmatchable-biome', location, message, fix);
    }
  }
}

export function* checkNotEmpty(list: unknown, key: string): Generator<Problem> {
  const node = Array.isArray(list) ? nodeOf(list) : undefined;
  if (node?.kind !== 'array' || node.items.length > 0) return;
  const message = `An empty "${key}" never fits, so this never plays. Add an item, or remove the key.`;
  yield error('empty-list', locationOf(list as object), message);
}

/** A mention of one region by another. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly location: Location;
}

export function* checkCycles(links: readonly Link[]): Generator<Problem> {
  const targets = grouped(links.map(({ from, to }) => [from, to]));
  for (const { from, to, location } of links) {
    // A set also visits what is added while it is walked.
    const reached = new Set([to]);
    for (const name of reached) for (const next of targets.get(name) ?? []) reached.add(next);
    if (!reached.has(from)) continue;
    const message = `"${to}" leads back to "${from}". This endless loop crashes the game. Remove one of the links.`;
    yield error('region-cycle', location, message);
  }
}

/** `entries` are those after the first that matches every world. */
export function* checkHiddenDimensions(catchAll: string, entries: readonly object[]): Generator<Problem> {
  const message = `"${catchAll}" comes earlier and matches every world, so this entry is never used. Move it above.`;
  for (const entry of entries) yield warning('dimension-hidden', locationOf(entry, 'name'), message);
}
