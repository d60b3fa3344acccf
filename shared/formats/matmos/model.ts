import { memoize } from '#shared/basics/memoize.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import type { ReadError } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { databaseOf, type Database } from './database.ts';
import { EXPANSIONS_TYPE, PACK_INFO_TYPE } from './documents.ts';
import type { ExpansionValue } from './fields/index-files.ts';
import { cleanedName, EXPANSIONS_PATH, FOLDER, PACK_INFO_PATH } from './names.ts';

/** An entry of expansions.json, whether or not the mod gets to it. */
export interface Listing {
  /** The cleaned `uniquename`. */
  readonly name: string;
  readonly title: string;
  readonly value: ExpansionValue;
  readonly pack: Pack;
  readonly database: Database | undefined;
  /** Its pack loads, and so does the list up to this entry. */
  readonly isRead: boolean;
}

export interface Expansion extends Listing {
  readonly database: Database;
}

export interface MatmosModel {
  readonly stack: PackStack;
  /** Lowest pack first. */
  readonly listings: readonly Listing[];
  /** Those that the mod ends up with, failed ones included. */
  readonly expansions: readonly Expansion[];
}

export const hasDatabase = (listing: Listing): listing is Expansion => listing.database !== undefined;

/** How many entries the mod has read when it meets this fault. */
const entriesBefore = ({ path: [, index] }: ReadError): number => (typeof index === 'number' ? index : 0);

const isSoundpack = (info: PackFile | undefined): boolean =>
  info !== undefined && readFile(info, PACK_INFO_TYPE).readErrors.length === 0;

export const listingsOf = memoize((pack: Pack): Listing[] => {
  const file = pack.files.get(EXPANSIONS_PATH);
  if (!file) return [];
  const { value: list, readErrors } = readFile(file, EXPANSIONS_TYPE);
  const readCount = isSoundpack(pack.files.get(PACK_INFO_PATH)) ? Math.min(...readErrors.map(entriesBefore)) : 0;
  return (list?.expansions ?? []).map((value, index) => {
    const name = cleanedName(value.uniquename ?? '');
    const target = value.pointer === undefined ? undefined : pack.files.get(FOLDER + value.pointer);
    const title = value.friendlyname || name || `Expansion ${index + 1}`;
    return { name, title, value, pack, database: target && databaseOf(target), isRead: index < readCount };
  });
});

export function loadModel(stack: PackStack): MatmosModel {
  const listings = stack.packs.flatMap(listingsOf);
  const read = listings.filter(hasDatabase).filter(({ isRead }) => isRead);
  return { stack, listings, expansions: [...new Map(read.map((listing) => [listing.name, listing])).values()] };
}

export const playingExpansions = ({ expansions }: MatmosModel): Expansion[] =>
  expansions.filter(({ database }) => !database.hasFailed);

/** Each once, though several entries may point to it. */
export const databasesOf = (listings: readonly Listing[]): Database[] => [
  ...new Set(listings.flatMap(({ database }) => database ?? [])),
];
