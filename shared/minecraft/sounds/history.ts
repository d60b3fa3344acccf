import { once } from '#shared/basics/memoize.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import { allReleases, eventRows, fileRows, type ReleaseRange } from './java-table.ts';

// Which releases of Java Edition have a name. Events have no namespace here, and a file is its path below
// `assets/minecraft/sounds/` without `.ogg`.

const places = once(() => new Map(allReleases().map((release, place) => [release, place])));

/** The catalogued release that stands for a version: itself, the one before it, or else the oldest. */
export function releaseFor(version: string): string {
  if (places().has(version)) return version;
  return allReleases().findLast((release) => isAtLeast(version, release)) ?? allReleases()[0] ?? version;
}

/** A number that orders releases. */
export const placeOf = (version: string): number => places().get(releaseFor(version)) ?? 0;

export const releaseBefore = (version: string): string => allReleases()[placeOf(version) - 1] ?? version;

export const releasesAfter = (version: string): string[] => allReleases().slice(placeOf(version) + 1);
export const releaseAfter = (version: string): string => releasesAfter(version)[0] ?? version;

function isBetween(version: string, first: string, last: string | undefined): boolean {
  const place = placeOf(version);
  return placeOf(first) <= place && (last === undefined || place <= placeOf(last));
}

const isIn = (version: string, range: ReleaseRange | undefined): boolean =>
  range !== undefined && isBetween(version, ...range);

export function hasEvent(version: string, name: string): boolean {
  const row = eventRows().get(name);
  const first = row?.sounds[0]?.[0];
  return first !== undefined && isBetween(version, first, row?.last);
}

/** Whether an entry may name the file. */
export function shipsFile(version: string, path: string): boolean {
  const row = fileRows().get(path);
  return row !== undefined && isBetween(version, row.first, row.last) && !isIn(version, row.absent);
}

/** Whether one of the game's events names the file, so that a pack's file at that path is heard. */
export function playsFile(version: string, path: string): boolean {
  const unused = fileRows().get(path)?.unused ?? [];
  return shipsFile(version, path) && !unused.some((range) => isIn(version, range));
}
