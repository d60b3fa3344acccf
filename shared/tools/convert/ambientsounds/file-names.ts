import { namer, type Namer } from '#shared/basics/namer.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';

// Version 6 names each definition after its file, and reads the files in name order.

/** Gives legal names that differ by more than `.` and `_`, which the mod's settings screen confuses. */
export function fileNamer(): Namer {
  const nameFor = namer([], (name) => name.replaceAll('.', '_'));
  return (wanted) =>
    nameFor(legalisedPath(wanted).replaceAll('/', '_').replaceAll('.json', '_json').replace(/^\.*$/, 'unnamed'));
}

const sortsBefore = (a: string, b: string): boolean => byCodeUnit(`${a}.json`, `${b}.json`) < 0;

function numbered(name: string, index: number, count: number): string {
  return `${String(index + 1).padStart(String(count).length, '0')}_${name}`;
}

export interface RegionLinks {
  readonly name: string;
  /** The regions that it names, as wanted or as bad. */
  readonly links: readonly string[];
}

/** Of regions that block each other the earlier wins, so those are numbered where their names would reorder them. */
export function regionFileNames(regions: readonly RegionLinks[]): string[] {
  const linksOf = new Map(regions.map(({ name, links }) => [name, links.filter((link) => link !== name)]));
  const isInRing = ({ name }: RegionLinks): boolean => {
    // A set also visits what is added while it is walked.
    const reached = new Set(linksOf.get(name));
    for (const next of reached) for (const link of linksOf.get(next) ?? []) reached.add(link);
    return reached.has(name);
  };
  const ring = regions.filter(isInRing);
  const ringNames = ring.map(({ name }) => name).map(fileNamer());
  const keepsOrder = ringNames.every((name, index) => index === 0 || sortsBefore(ringNames[index - 1] ?? '', name));
  const wanted = (region: RegionLinks): string =>
    keepsOrder || !ring.includes(region) ? region.name : numbered(region.name, ring.indexOf(region), ring.length);
  return regions.map(wanted).map(fileNamer());
}

export interface WorldFilter {
  readonly name: string;
  /** Undefined for every world. */
  readonly names: readonly string[] | undefined;
  readonly badNames: readonly string[];
}

/**
 * Keeps the first match the first. A dimension that now sorts before an earlier one excludes that one's
 * worlds. Where a list of bad names cannot say that, all are numbered instead.
 */
export function orderedDimensions(dimensions: readonly WorldFilter[]): WorldFilter[] {
  const nameOf = fileNamer();
  const named = dimensions.map((dimension) => ({ ...dimension, name: nameOf(dimension.name) }));
  const overtaken = named.map(({ name }, index) =>
    named.slice(0, index).filter((earlier) => sortsBefore(name, earlier.name)),
  );
  if (overtaken.flat().some(({ badNames }) => badNames.length > 0))
    return named.map((dimension, index) => ({ ...dimension, name: numbered(dimension.name, index, named.length) }));
  return named.map((dimension, index) => {
    const ceded = (overtaken[index] ?? []).flatMap(({ names = ['*'] }) => names);
    return { ...dimension, badNames: [...new Set([...dimension.badNames, ...ceded])] };
  });
}
