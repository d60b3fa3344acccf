import { once } from '#shared/basics/memoize.ts';
import { readTable } from './tables.ts';

// The layout of data/java.json. In a path, `step{1-3}` stands for `step1`, `step2` and `step3`.

/** Both ends are included. */
export type ReleaseRange = readonly [first: string, last: string];

/** As in sounds.json. */
export interface GameEntry {
  readonly name: string;
  readonly type?: 'event';
  readonly volume?: number;
  readonly pitch?: number;
  readonly weight?: number;
  readonly stream?: boolean;
  readonly preload?: boolean;
  readonly attenuation_distance?: number;
}

export interface EventRow {
  /** The entries from each release that changed them. The first release is the one that brought the event. */
  readonly sounds: readonly (readonly [release: string, entries: readonly (string | GameEntry)[]])[];
  /** Absent while the game still has it. */
  readonly last?: string;
  /** Absent when it is `subtitles.` and the event's name, and null when there is none. */
  readonly subtitle?: string | null;
  readonly category?: string;
  /** `none`: played without a position. `unfaded`: played at the listener, or with no fade. */
  readonly position?: 'none' | 'unfaded';
}

export interface FileRow {
  readonly first: string;
  readonly last?: string;
  readonly absent?: ReleaseRange;
  /** When the game ships it and no event names it. */
  readonly unused?: readonly ReleaseRange[];
}

interface JavaTable {
  readonly releases: readonly string[];
  readonly events: Readonly<Record<string, EventRow>>;
  readonly files: Readonly<Record<string, FileRow>>;
}

export function pathsOfRun(run: string): string[] {
  const match = run.endsWith('}') ? /^(.*)\{(\d+)-(\d+)\}$/.exec(run) : null;
  if (!match) return [run];
  const paths: string[] = [];
  for (let take = Number(match[2]); take <= Number(match[3]); take++) paths.push(`${match[1]}${take}`);
  return paths;
}

const table = once(() => readTable('java') as JavaTable);

/** Every release from 1.7.10, oldest first. */
export const allReleases = (): readonly string[] => table().releases;

export const eventRows = once((): ReadonlyMap<string, EventRow> => new Map(Object.entries(table().events)));

export const fileRows = once((): ReadonlyMap<string, FileRow> => {
  const rows = new Map<string, FileRow>();
  for (const [run, row] of Object.entries(table().files)) for (const path of pathsOfRun(run)) rows.set(path, row);
  return rows;
});
