import { grouped } from '#shared/basics/grouped.ts';
import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import { folderOf } from '#shared/pack/paths.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { namesInQuotes, type NameAdvice } from './advice.ts';
import { javaFilesFor } from './bedrock.ts';
import { placeOf, playsFile } from './history.ts';
import { allReleases, fileRows } from './java-table.ts';
import { eventsPlaying, gameEventOf } from './java.ts';
import type { PackReleases } from './pack-releases.ts';
import { newerNamesOf, olderNamesOf } from './renames.ts';

const stemOf = (path: string): string => path.replace(/\d+$/, '');

function filesOfEvent({ all }: PackReleases, name: string): readonly string[] {
  const release = all.findLast((candidate) => gameEventOf(candidate, name));
  return (release && gameEventOf(release, name)?.files) || [];
}

function ofOtherRelease(releases: PackReleases, path: string): NameAdvice | undefined {
  if (!fileRows().has(path)) return undefined;
  const playing = allReleases().filter((release) => playsFile(release, path));
  const first = playing[0];
  const last = playing.findLast((release) => placeOf(release) < placeOf(releases.newest));
  const advice = { isOfOtherRelease: true, meant: [], successors: [] };
  if (first === undefined) return { ...advice, text: 'None of the game’s own events has ever played it.' };
  const later = last && releases.all.find((release) => placeOf(release) > placeOf(last));
  const renamed = later
    ? newerNamesOf('files', path, last, later)
    : olderNamesOf('files', path, releases.newest, first);
  const successors = renamed.filter((other) => releases.playsFile(other));
  // A file that still ships was not moved: its events were given other recordings.
  const isMoved = successors.length > 0 && !releases.shipsFile(path);
  const events =
    later && !isMoved ? eventsPlaying(first, path).flatMap((name) => newerNamesOf('events', name, first, later)) : [];
  const meant = [...new Set([...events.flatMap((name) => filesOfEvent(releases, name)), ...successors])];
  const fate = later ? `The game last played it in ${last}.` : `The game first plays it in ${first}.`;
  const instead = meant.length > 0 ? ` In its place it plays ${namesInQuotes(meant, 'and')}.` : '';
  return { ...advice, text: fate + instead, meant, successors };
}

const playedByFolderOf = memoize((releases: PackReleases) =>
  grouped([...fileRows().keys()].filter((path) => releases.playsFile(path)).map((path) => [folderOf(path), path])),
);

function ofLookalike(releases: PackReleases, path: string): NameAdvice | undefined {
  const advice = (text: string, meant: readonly string[]): NameAdvice => ({
    isOfOtherRelease: false,
    text,
    meant,
    successors: [],
  });
  const ofBedrock = javaFilesFor(path).filter((other) => releases.playsFile(other));
  if (ofBedrock.length > 0)
    return advice(`That is Bedrock Edition’s path. Java plays ${namesInQuotes(ofBedrock, 'and')}.`, ofBedrock);
  const neighbours = playedByFolderOf(releases).get(folderOf(path)) ?? [];
  const takes = neighbours.filter((other) => stemOf(other) === stemOf(path));
  if (takes.length > 0) return advice(`The game has only ${namesInQuotes(takes, 'and')}.`, takes);
  const event = stemOf(path).replaceAll('/', '.');
  const ofEvent = filesOfEvent(releases, event);
  if (ofEvent.length > 0) return advice(`The event ${event} plays ${namesInQuotes(ofEvent, 'and')}.`, ofEvent);
  const misspelt = closestWord(path, neighbours);
  return misspelt === undefined ? undefined : advice(`Did you mean "${misspelt}"?`, [misspelt]);
}

const advisersOf = memoize((releases: PackReleases) =>
  memoizeByText(
    (path) => ofOtherRelease(releases, path) ?? (releases.isNewer ? undefined : ofLookalike(releases, path)),
  ),
);

/** For a path that none of the pack's releases plays. Undefined if it is like none of the game's. */
export const adviceOnFile = (releases: PackReleases, path: string): NameAdvice | undefined =>
  advisersOf(releases)(path);
