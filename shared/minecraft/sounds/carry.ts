import { hasEvent, placeOf, playsFile, shipsFile } from './history.ts';
import { allReleases } from './java-table.ts';
import type { PackReleases } from './pack-releases.ts';
import { newerNamesOf, nextRenameOf, olderNamesOf, type NameKind } from './renames.ts';

// Carries a name of the game from one release to another.

const IS_HEARD = { events: hasEvent, files: playsFile };

/** What `to` calls an event or a played file of `from`, nearest first. Either may be the newer. */
export function namesIn(kind: NameKind, name: string, from: string, to: string): string[] {
  const names =
    placeOf(from) <= placeOf(to)
      ? newerNamesOf(kind, name, from, to)
      : [name, ...olderNamesOf(kind, name, to, from)].filter((older) =>
          newerNamesOf(kind, older, to, from).includes(name),
        );
  return [...new Set(names)].filter((other) => IS_HEARD[kind](to, other));
}

/** Of the pack's releases that have a name, the nearest to `target`. If none has it, the last release that does. */
function nearestRelease(releases: PackReleases, target: string, has: (release: string) => boolean): string | undefined {
  const own = releases.all.filter(has);
  return own.findLast((release) => placeOf(release) <= placeOf(target)) ?? own[0] ?? allReleases().findLast(has);
}

/** The release in whose sense a pack uses a name. Undefined if it is not one that the game plays. */
export function originOf(releases: PackReleases, kind: NameKind, name: string, target: string): string | undefined {
  if (kind === 'files' && releases.shipsFile(name) && !releases.playsFile(name)) return undefined;
  return nearestRelease(releases, target, (release) => IS_HEARD[kind](release, name));
}

/** As `namesIn`, for a name in a pack. Undefined if it is not the game's, and empty if `target` has nothing for it. */
export function carriedNames(
  releases: PackReleases,
  kind: NameKind,
  name: string,
  target: string,
): string[] | undefined {
  const origin = originOf(releases, kind, name, target);
  return origin === undefined ? undefined : namesIn(kind, name, origin, target);
}

/** For an entry that names the game's recording, and so keeps it for as long as it ships. One name at most. */
export function carriedRecording(releases: PackReleases, path: string, target: string): string[] | undefined {
  const origin = nearestRelease(releases, target, (release) => shipsFile(release, path));
  if (origin === undefined) return undefined;
  const rename = nextRenameOf('files', path, origin, target);
  return (!rename || rename.kept) && shipsFile(target, path)
    ? [path]
    : namesIn('files', path, origin, target).slice(0, 1);
}
