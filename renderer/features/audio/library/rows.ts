import type { AudioListing } from '#shared/audio/library.ts';
import { secondsOf, type AudioFacts } from '#shared/audio/measuring/facts.ts';
import { outlierOf, usualLufsOf, type Outlier } from '#shared/audio/measuring/outliers.ts';
import { CREDIT_FIELDS } from '#shared/audio/ogg-tags.ts';
import { grouped } from '#shared/basics/grouped.ts';
import { byName } from '#shared/basics/words.ts';
import type { Measurement } from '#shared/ipc/audio.ts';
import { isSoundBankPath } from '#shared/pack/paths.ts';
import { loopDefectOf, type LoopDefect } from '../loop-defects.ts';

export interface LibraryRow extends AudioListing {
  /** Its path below the sounds folder. */
  readonly name: string;
  readonly isMeasured: boolean;
  /** Both are absent until it is measured, and for a sound bank. */
  readonly facts?: AudioFacts | undefined;
  readonly failure?: string | undefined;
  /** The paths of the first few other files with the same bytes. */
  readonly duplicates: readonly string[];
  /** It is a good recording, but not in a form that the game plays. */
  readonly needsConverting: boolean;
  readonly outlier?: Outlier | undefined;
  readonly loopDefect?: LoopDefect | undefined;
}

/** A pack may silence thousands of sounds with copies of one file. */
const MAX_NAMED_TWINS = 6;

const SORT_KEYS = {
  name: ({ name }) => name,
  length: ({ facts }) => facts && secondsOf(facts),
  channels: ({ facts }) => facts?.channels,
  rate: ({ facts }) => facts?.sampleRateHz,
  size: ({ sizeBytes }) => sizeBytes,
  loudness: ({ facts }) => facts && (facts.loudnessLufs ?? -Infinity),
  peak: ({ facts }) => facts && (facts.peakDecibels ?? -Infinity),
} satisfies Record<string, (row: LibraryRow) => string | number | undefined>;

export interface Sorting {
  readonly by: keyof typeof SORT_KEYS;
  readonly isDescending: boolean;
}

export const VIEW_FILTERS = {
  all: () => true,
  unused: ({ isUnused }) => isUnused,
  duplicates: ({ duplicates }) => duplicates.length > 0,
  outliers: ({ outlier }) => outlier !== undefined,
  flawed: ({ failure, needsConverting, loopDefect }) =>
    failure !== undefined || needsConverting || loopDefect !== undefined,
  uncredited: ({ basePack, tags }) => basePack === undefined && CREDIT_FIELDS.every(([key]) => !tags[key]),
} satisfies Record<string, (row: LibraryRow) => boolean>;

export function rowsOf(
  listings: readonly AudioListing[],
  measurementOf: (listing: AudioListing) => Measurement | undefined,
): LibraryRow[] {
  const twins = grouped(listings.map((listing) => [measurementOf(listing)?.contentHash ?? listing, listing]));
  const rows = listings.map((listing): LibraryRow => {
    const { contentHash, outcome: measured } = measurementOf(listing) ?? {};
    const outcome = isSoundBankPath(listing.path) ? undefined : measured;
    const facts = outcome && !('failure' in outcome) ? outcome : undefined;
    return {
      ...listing,
      name: listing.path.replace(/^(assets\/[^/]+\/)?sounds\//, ''),
      isMeasured: measured !== undefined,
      facts,
      failure: outcome && 'failure' in outcome ? outcome.failure : undefined,
      duplicates: (twins.get(contentHash ?? listing) ?? [])
        .slice(0, MAX_NAMED_TWINS)
        .flatMap((twin) => (twin === listing ? [] : twin.path)),
      needsConverting: facts !== undefined && listing.gamePath !== undefined && !listing.isPlayable,
      loopDefect: facts && listing.isLooped ? loopDefectOf(facts) : undefined,
    };
  });
  const usualLufs = usualLufsOf(rows.flatMap(({ facts, entryVolume }) => (facts ? { facts, entryVolume } : [])));
  if (usualLufs === undefined) return rows;
  return rows.map((row) => ({ ...row, outlier: row.facts && outlierOf({ ...row, facts: row.facts }, usualLufs) }));
}

/** What is not measured yet stays at the end. */
export function sorted(rows: readonly LibraryRow[], { by, isDescending }: Sorting): LibraryRow[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [SORT_KEYS[by](first), SORT_KEYS[by](second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : byName(String(a), String(b));
    return (isDescending ? -order : order) || byName(first.name, second.name);
  });
}
