import { memoize, memoizeByText, once } from '#shared/basics/memoize.ts';
import { fullFormatOf, fullRangeOf, majorFormatOf, majorRangeOf } from '#shared/pack/container/format-range.ts';
import { oldModReleasesOf } from '#shared/pack/container/mod-sources.ts';
import { metaSectionOf } from '#shared/pack/container/pack-meta.ts';
import { gameVersionOf, NEWEST_VERSION } from '#shared/pack/container/versions.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { childOf } from '#shared/text/json/tree.ts';
import { hasEvent, placeOf, playsFile, releaseFor, shipsFile } from './history.ts';
import { allReleases, eventRows } from './java-table.ts';

/** The releases that a pack is for. A name is live if any of them has it. */
export class PackReleases {
  readonly eventNames = once(() => [...eventRows().keys()].filter((name) => this.hasEvent(name)));

  constructor(
    /** Oldest first, and never empty. */
    readonly all: readonly string[],
    /** The pack is for a game newer than the catalogue, which may have any name. */
    readonly isNewer: boolean,
  ) {}

  get newest(): string {
    return this.all.at(-1) ?? NEWEST_VERSION;
  }

  /** "Minecraft 1.21 to 1.21.1". */
  get label(): string {
    const places = new Set(this.all.map(placeOf));
    const firsts = this.all.filter((release) => !places.has(placeOf(release) - 1));
    const lasts = this.all.filter((release) => !places.has(placeOf(release) + 1));
    const spans = firsts.map((first, index) => (first === lasts[index] ? first : `${first} to ${lasts[index]}`));
    return `Minecraft ${spans.join(' or ')}`;
  }

  hasEvent(name: string): boolean {
    return eventRows().has(name) && this.all.some((release) => hasEvent(release, name));
  }

  shipsFile(path: string): boolean {
    return this.all.some((release) => shipsFile(release, path));
  }

  playsFile(path: string): boolean {
    return this.all.some((release) => playsFile(release, path));
  }
}

/** The mod is for these, whatever its packs' pack.mcmeta says. */
const MATMOS_RELEASES = ['1.7.10', '1.12.2'];
const MATMOS_PATHS = ['assets/matmos/mat_pack.json', 'assets/matmos/expansions.json'];

const formatOf = (release: string): number => gameVersionOf(release)?.format ?? 1;
const formatsOfReleases = once(() => allReleases().map(formatOf));

/** A snapshot's format lies between two releases, and gets the names of both. */
function releasesOfFormats(min: number, max: number): string[] {
  const formats = formatsOfReleases();
  const lowest = formats.findLast((format) => format <= min) ?? min;
  const highest = formats.find((format) => format >= max) ?? max;
  return allReleases().slice(
    Math.max(0, formats.indexOf(lowest)),
    formats.findLastIndex((format) => format <= highest) + 1,
  );
}

function ownFormatOf(pack: Pack): number | undefined {
  const section = metaSectionOf(pack, 'pack');
  return majorFormatOf(childOf(section, 'pack_format')) ?? fullFormatOf(childOf(section, 'min_format'))?.major;
}

function statedReleasesOf(pack: Pack): string[] {
  const ofMod = oldModReleasesOf(pack);
  if (ofMod) return ofMod.map(releaseFor);
  const section = metaSectionOf(pack, 'pack');
  const ranges = [majorRangeOf(childOf(section, 'supported_formats')), fullRangeOf(section)];
  const format = ownFormatOf(pack);
  return [
    ...(format === undefined || format < 1 ? [] : releasesOfFormats(format, format)),
    ...ranges.flatMap((range) => (range ? releasesOfFormats(range.min.major, range.max.major) : [])),
  ];
}

/** One object for each set of releases, so that what is worked out from it outlives an edit. */
const shared = memoizeByText((key) => new PackReleases(...(JSON.parse(key) as [string[], boolean])));

export const releasesOf = memoize((pack: Pack): PackReleases => {
  const stated = statedReleasesOf(pack);
  const ofMatmos = MATMOS_PATHS.some((path) => pack.files.has(path)) ? MATMOS_RELEASES : [];
  const all = allReleases().filter((it) => stated.length === 0 || stated.includes(it) || ofMatmos.includes(it));
  return shared(JSON.stringify([all, (ownFormatOf(pack) ?? 0) > formatOf(NEWEST_VERSION)]));
});
