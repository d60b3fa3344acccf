import { distance } from 'fastest-levenshtein';
import { grouped } from '#shared/basics/grouped.ts';
import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import { namesInQuotes, type NameAdvice } from './advice.ts';
import { bedrockGameEvents, javaReleaseOfBedrock } from './bedrock.ts';
import { placeOf, releaseAfter } from './history.ts';
import { eventRows } from './java-table.ts';
import { gameEventOf } from './java.ts';
import type { PackReleases } from './pack-releases.ts';
import { newerNamesOf, olderNamesOf } from './renames.ts';

const MIN_MISSPELT_LENGTH = 10;

/** What the pack's releases call an event that `release` has. */
function liveNamesOf(releases: PackReleases, name: string, release: string): string[] {
  if (releases.hasEvent(name)) return [name];
  const later = releases.all.find((other) => placeOf(other) > placeOf(release));
  const names = later
    ? newerNamesOf('events', name, release, later)
    : olderNamesOf('events', name, releases.newest, release);
  return names.filter((other) => releases.hasEvent(other));
}

function ofOtherRelease(releases: PackReleases, name: string): NameAdvice | undefined {
  const row = eventRows().get(name);
  const first = row?.sounds[0]?.[0];
  if (first === undefined) return undefined;
  const meant = liveNamesOf(releases, name, first);
  const advice = { isOfOtherRelease: true, meant, successors: meant };
  const names = namesInQuotes(meant, 'and');
  if (row?.last === undefined || placeOf(row.last) > placeOf(releases.newest))
    return { ...advice, text: `It first exists in ${first}.${names && ` Before that it is ${names}.`}` };
  const fate = names
    ? `renamed in ${releaseAfter(row.last)}, and is now ${names}`
    : `removed in ${releaseAfter(row.last)}`;
  return { ...advice, text: `It was ${fate}.` };
}

const familyOf = (name: string): string => name.slice(0, name.lastIndexOf('.') + 1);

const familiesOf = memoize((releases: PackReleases) =>
  grouped(releases.eventNames().flatMap((name) => (name.split('.').length > 2 ? [[familyOf(name), name]] : []))),
);

/** Two swapped letters count as one edit. */
function isOneEditFrom(name: string, other: string): boolean {
  if (name.length < MIN_MISSPELT_LENGTH || Math.abs(name.length - other.length) > 1) return false;
  let at = 0;
  while (at < name.length && name[at] === other[at]) at++;
  const [rest, otherRest] = [name.slice(at), other.slice(at)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return [rest.slice(1), swapped].includes(otherRest) || [rest, rest.slice(1)].includes(otherRest.slice(1));
}

/** Authors often name an event after its files: `entity.cow.say` for the event that plays `mob/cow/say1`. */
function siblingsOf(releases: PackReleases, name: string): string[] {
  const word = name.slice(familyOf(name).length);
  const playsWord = (sibling: string): boolean =>
    gameEventOf(releases.newest, sibling)?.files.some((file) => file.replace(/\d+$/, '').endsWith(`/${word}`)) ?? false;
  const rankOf = (sibling: string): number => (playsWord(sibling) ? 0 : distance(name, sibling));
  const ranked = (familiesOf(releases).get(familyOf(name)) ?? []).map((other) => [other, rankOf(other)] as const);
  return ranked.sort(([, a], [, b]) => a - b).map(([sibling]) => sibling);
}

function ofLookalike(releases: PackReleases, name: string): NameAdvice | undefined {
  const misspelt = releases.eventNames().filter((other) => isOneEditFrom(name, other));
  const ofBedrock = bedrockGameEvents().get(name);
  const translated = (ofBedrock?.java ?? []).flatMap((java) => liveNamesOf(releases, java, javaReleaseOfBedrock()));
  const meant = [translated, misspelt].find((names) => names.length > 0) ?? siblingsOf(releases, name);
  if (meant.length === 0 && !ofBedrock) return undefined;
  const question = meant.length > 0 ? `Did you mean ${namesInQuotes(meant, 'or')}?` : '';
  const text = `${ofBedrock ? 'That is a name of Bedrock Edition. ' : ''}${question}`.trim();
  return { isOfOtherRelease: false, text, meant, successors: [] };
}

const advisersOf = memoize((releases: PackReleases) =>
  memoizeByText(
    (name) => ofOtherRelease(releases, name) ?? (releases.isNewer ? undefined : ofLookalike(releases, name)),
  ),
);

/** For an event that is not live. Undefined if it is like none of the game's, and so may be the author's own. */
export const adviceOnEvent = (releases: PackReleases, name: string): NameAdvice | undefined =>
  advisersOf(releases)(name);
