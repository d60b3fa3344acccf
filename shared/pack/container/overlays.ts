import { childOf, itemsOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import type { Pack } from '../pack-stack.ts';
import {
  agreedRangeOf,
  fullRangeOf,
  isInRange,
  LAST_FORMAT_WITHOUT_MINOR,
  majorRangeOf,
  type FormatRange,
  type Misfit,
} from './format-range.ts';
import { metaSectionOf } from './pack-meta.ts';
import { gameVersionOf, isAtLeast } from './versions.ts';

export interface Overlays {
  /** The folders that apply to the version, lowest first. None if the section is invalid. */
  readonly directories: readonly string[];
  readonly readError?: { readonly node: JsonNode; readonly message: string };
}

/** The range of formats that an entry states, by whichever keys it has. */
export function statedRangeOf(entry: JsonNode): FormatRange | undefined {
  return fullRangeOf(entry) ?? majorRangeOf(childOf(entry, 'formats'));
}

/** If one entry is for games before 1.21.9, those games read them all, so all must have `formats`. */
export function servesOlderGames(entries: readonly JsonNode[]): boolean {
  return entries.some((entry) => (statedRangeOf(entry)?.min.major ?? Infinity) <= LAST_FORMAT_WITHOUT_MINOR);
}

function rangeOf(entry: JsonNode, entries: readonly JsonNode[], version: string): FormatRange | Misfit {
  if (isAtLeast(version, '1.21.9')) return agreedRangeOf(entry, 'formats', servesOlderGames(entries));
  return majorRangeOf(childOf(entry, 'formats')) ?? { misfit: 'It needs "formats" as [lowest, highest].' };
}

/** The folders that the pack names as overlays, for whichever version. */
export function overlayDirectoriesOf(pack: Pack): string[] {
  const entries = childOf(metaSectionOf(pack, 'overlays'), 'entries');
  return itemsOf(entries).flatMap((entry) => textOf(childOf(entry, 'directory')) ?? []);
}

export function overlaysOf(pack: Pack, version: string): Overlays {
  const section = metaSectionOf(pack, 'overlays');
  const game = gameVersionOf(version);
  if (!section || !game || !isAtLeast(version, '1.20.2')) return { directories: [] };
  const invalid = (node: JsonNode, message: string): Overlays => ({ directories: [], readError: { node, message } });
  const entries = childOf(section, 'entries');
  if (entries?.kind !== 'array') return invalid(entries ?? section, '"overlays" needs a list called "entries".');
  const directories: string[] = [];
  for (const entry of entries.items) {
    const directory = childOf(entry, 'directory');
    if (directory?.kind !== 'string' || !/^[-\w.]+$/.test(directory.value))
      return invalid(directory ?? entry, 'An overlay needs a "directory" of only letters, digits and _ . -');
    const range = rangeOf(entry, entries.items, version);
    if ('misfit' in range) return invalid(entry, `This overlay's formats are not valid. ${range.misfit}`);
    if (isInRange(range, { major: game.format, minor: game.minor })) directories.push(directory.value);
  }
  return { directories };
}
