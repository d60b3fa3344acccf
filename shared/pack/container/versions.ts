import { InputError } from '#shared/basics/input-error.ts';
import { childOf } from '#shared/text/json/tree.ts';
import type { Pack } from '../pack-stack.ts';
import { fullFormatOf, majorFormatOf } from './format-range.ts';
import { oldModReleasesOf } from './mod-sources.ts';
import { metaSectionOf } from './pack-meta.ts';

/** The releases of Java Edition that share one resource pack format. */
export interface GameVersion {
  readonly format: number;
  readonly minor: number;
  readonly first: string;
  /** Stands for the whole row wherever one version is wanted. */
  readonly last: string;
}

function row(format: number, first: string, last = first, minor = 0): GameVersion {
  return { format, minor, first, last };
}

const NEWEST = row(97, '26.3', '26.3', 1);

/** Oldest first. Snapshots use the formats in the gaps. */
const FORMAT_ROWS: readonly GameVersion[] = [
  row(1, '1.6.1', '1.8.9'),
  row(2, '1.9', '1.10.2'),
  row(3, '1.11', '1.12.2'),
  row(4, '1.13', '1.14.4'),
  row(5, '1.15', '1.16.1'),
  row(6, '1.16.2', '1.16.5'),
  row(7, '1.17', '1.17.1'),
  row(8, '1.18', '1.18.2'),
  row(9, '1.19', '1.19.2'),
  row(12, '1.19.3'),
  row(13, '1.19.4'),
  row(15, '1.20', '1.20.1'),
  row(18, '1.20.2'),
  row(22, '1.20.3', '1.20.4'),
  row(32, '1.20.5', '1.20.6'),
  row(34, '1.21', '1.21.1'),
  row(42, '1.21.2', '1.21.3'),
  row(46, '1.21.4'),
  row(55, '1.21.5'),
  row(63, '1.21.6'),
  row(64, '1.21.7', '1.21.8'),
  row(69, '1.21.9', '1.21.10'),
  row(75, '1.21.11'),
  row(84, '26.1', '26.1.2'),
  row(88, '26.2'),
  NEWEST,
];

/** The releases to choose from, one for each pack format, newest first. */
export const GAME_VERSIONS: readonly string[] = FORMAT_ROWS.map(({ last }) => last).toReversed();
export const NEWEST_VERSION = NEWEST.last;
export const VERSION_PATTERN = /^\d+\.\d+(\.\d+)?$/;

/** Compares part by part, so that 1.9 comes before 1.10. */
export function isAtLeast(version: string, lowest: string): boolean {
  const [parts, lowestParts] = [version.split('.'), lowest.split('.')];
  const differences = [0, 1, 2].map((index) => Number(parts[index] ?? 0) - Number(lowestParts[index] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** The row of a release. One that is newer than the table gets the newest row. */
export function gameVersionOf(version: string): GameVersion | undefined {
  return FORMAT_ROWS.findLast(({ first }) => isAtLeast(version, first));
}

/** Whether two releases count as one game version, since they have the same pack format. */
export const sharesFormat = (first: string, second: string): boolean => gameVersionOf(first) === gameVersionOf(second);

/** Whether it is a release whose pack format is known for certain. */
export function isKnownVersion(version: string): boolean {
  const found = VERSION_PATTERN.test(version) ? gameVersionOf(version) : undefined;
  return found !== undefined && isAtLeast(found.last, version);
}

/** Like `gameVersionOf`, for a version that a user typed and whose format must be known for certain. */
export function requireGameVersion(version: string): GameVersion {
  const found = gameVersionOf(version);
  if (found && isKnownVersion(version)) return found;
  const span = `${FORMAT_ROWS[0]?.first} to ${NEWEST_VERSION}`;
  throw new InputError(`"${version}" is not a Minecraft version that the studio knows. Give one from ${span}.`);
}

/** The release that the pack's pack.mcmeta aims at, or the newest if it does not say. */
export function targetVersionOf(pack: Pack): string {
  const modRelease = oldModReleasesOf(pack)?.at(-1);
  if (modRelease !== undefined) return modRelease;
  const section = metaSectionOf(pack, 'pack');
  const format = majorFormatOf(childOf(section, 'pack_format')) ?? fullFormatOf(childOf(section, 'min_format'))?.major;
  return (FORMAT_ROWS.findLast((version) => format !== undefined && version.format <= format) ?? NEWEST).last;
}
