import { grouped } from '#shared/basics/grouped.ts';
import { once } from '#shared/basics/memoize.ts';
import { placeOf, releaseBefore } from './history.ts';
import { readTable } from './tables.ts';

export type NameKind = 'events' | 'files';

/** A release renamed, split or removed an event or a file. */
export interface Rename {
  readonly in: string;
  readonly from: string;
  /** Empty when nothing took over. Of several, the first is the nearest in meaning. */
  readonly to: readonly string[];
  /** The old file still ships. */
  readonly kept?: boolean;
}

const table = once(() => readTable('renames') as Readonly<Record<NameKind, readonly Rename[]>>);

function indexBy(namesOf: (rename: Rename) => readonly string[]): Record<NameKind, Map<string, Rename[]>> {
  const index = (kind: NameKind): Map<string, Rename[]> =>
    grouped(table()[kind].flatMap((rename) => namesOf(rename).map((name) => [name, rename])));
  return { events: index('events'), files: index('files') };
}

const byOldName = once(() => indexBy(({ from }) => [from]));
const byNewName = once(() => indexBy(({ to }) => to));

const isAfterUpTo = (rename: Rename, older: string, newer: string): boolean =>
  placeOf(rename.in) > placeOf(older) && placeOf(rename.in) <= placeOf(newer);

/** The first thing that happens to a name after the release `older`, up to the release `newer`. */
export function nextRenameOf(kind: NameKind, name: string, older: string, newer: string): Rename | undefined {
  const renames = byOldName()[kind].get(name);
  return renames?.find((rename) => isAfterUpTo(rename, older, newer));
}

/** What `newer` calls a name of `older`, nearest first: itself if nothing changed, and nothing if it was removed. */
export function newerNamesOf(kind: NameKind, name: string, older: string, newer: string): string[] {
  const rename = nextRenameOf(kind, name, older, newer);
  return rename ? [...new Set(rename.to.flatMap((next) => newerNamesOf(kind, next, rename.in, newer)))] : [name];
}

/** The names since `older` that became this name of `newer`, nearest first. Not all of them need be in `older`. */
export function olderNamesOf(kind: NameKind, name: string, older: string, newer: string): string[] {
  const renames = (byNewName()[kind].get(name) ?? []).filter((rename) => isAfterUpTo(rename, older, newer));
  const sources = renames.toSorted((a, b) => a.to.indexOf(name) - b.to.indexOf(name));
  const earlier = ({ from, in: release }: Rename): string[] => olderNamesOf(kind, from, older, releaseBefore(release));
  return [...new Set(sources.flatMap((rename) => [rename.from, ...earlier(rename)]))];
}
