import { memoize } from '#shared/basics/memoize.ts';
import type { LoadedFormat, Project } from '#shared/project/project.ts';
import { PLAIN_SCENARIO } from '../coverage/coverage.ts';
import type { Place } from './places.ts';
import type { Listener, Pairing } from './probes.ts';

export interface FormatPairing extends Pairing {
  readonly formatId: string;
}

const listenerOf = memoize(({ format: { live }, model }: LoadedFormat): Listener | undefined => {
  if (!live) return undefined;
  const searchSpace = live.searchSpace(model, PLAIN_SCENARIO);
  const explanationsAt = memoize(({ scenario }: Place) => live.explain(model, scenario));
  return {
    searchSpace,
    start: PLAIN_SCENARIO,
    hear: ({ scenario }) => searchSpace.heard(scenario),
    explain: (place, soundId) => explanationsAt(place)[soundId]?.summary,
  };
});

/** One for each format that either pack plays. */
export function pairingsOf(before: Project, after: Project): FormatPairing[] {
  const ids = new Set([...before.formats, ...after.formats].flatMap(({ format }) => (format.live ? format.id : [])));
  return Array.from(ids, (formatId) => {
    const [old, now] = [before, after].map((project) => project.formatWithId(formatId));
    return { formatId, before: old && listenerOf(old), after: now && listenerOf(now) };
  });
}
