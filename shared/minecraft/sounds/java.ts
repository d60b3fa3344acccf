import { grouped } from '#shared/basics/grouped.ts';
import { memoizeByText, once } from '#shared/basics/memoize.ts';
import { hasEvent, placeOf, releaseFor } from './history.ts';
import { eventRows, pathsOfRun, type GameEntry } from './java-table.ts';

/** One of Java Edition's own sound events, as one release has it. */
export interface GameEvent {
  /** Without a namespace. */
  readonly name: string;
  /** Empty where the game knows the event and gives it no sound. */
  readonly entries: readonly GameEntry[];
  /** Paths below `assets/minecraft/sounds/` without `.ogg`, with those of the events that it refers to. */
  readonly files: readonly string[];
  /** The key of its caption. */
  readonly subtitle: string | undefined;
  /** Up to 1.8.9. */
  readonly category: string | undefined;
  /** Played at a position and faded by distance, which needs mono audio. */
  readonly isPositional: boolean;
  readonly isStreamed: boolean;
}

function entriesOf(version: string, name: string): GameEntry[] {
  const written = eventRows()
    .get(name)
    ?.sounds.findLast(([since]) => placeOf(since) <= placeOf(version));
  return (written?.[1] ?? []).flatMap((item) => {
    const entry = typeof item === 'string' ? { name: item } : item;
    return pathsOfRun(entry.name).map((path) => ({ ...entry, name: path }));
  });
}

function fileEntriesOf(version: string, entries: readonly GameEntry[]): GameEntry[] {
  return entries.flatMap((entry) => (entry.type ? fileEntriesOf(version, entriesOf(version, entry.name)) : entry));
}

export function gameEventOf(version: string, name: string): GameEvent | undefined {
  const row = eventRows().get(name);
  if (!row || !hasEvent(version, name)) return undefined;
  const entries = entriesOf(version, name);
  const played = fileEntriesOf(version, entries);
  return {
    name,
    entries,
    files: [...new Set(played.map((entry) => entry.name))],
    subtitle: row.subtitle === null ? undefined : (row.subtitle ?? `subtitles.${name}`),
    category: row.category,
    isPositional: row.position === undefined,
    isStreamed: played.some(({ stream }) => stream),
  };
}

const catalogueOf = memoizeByText((release) => {
  const names = [...eventRows().keys()].filter((name) => hasEvent(release, name));
  const events = once(() => names.flatMap((name) => gameEventOf(release, name) ?? []));
  const namesByFile = once(() => grouped(events().flatMap(({ name, files }) => files.map((file) => [file, name]))));
  return { names, events, namesByFile };
});

/** In alphabetical order, as is `gameEventsOf`. */
export const gameEventNamesOf = (version: string): readonly string[] => catalogueOf(releaseFor(version)).names;

export const gameEventsOf = (version: string): readonly GameEvent[] => catalogueOf(releaseFor(version)).events();

export function eventsPlaying(version: string, file: string): readonly string[] {
  return catalogueOf(releaseFor(version)).namesByFile().get(file) ?? [];
}
