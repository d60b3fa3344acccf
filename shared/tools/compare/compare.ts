import type { Work } from '#shared/basics/work.ts';
import type { Project } from '#shared/project/project.ts';
import { eventDifferences, type EventDifference } from './events.ts';
import { ContentComparer, fileDifferences, type FileDifferences } from './files.ts';
import { pairingsOf } from './listeners.ts';
import { soundDifferences, type SoundDifference } from './sounds.ts';

/** What a player would hear differently. */
export interface PackComparison {
  readonly files: FileDifferences;
  readonly sounds: readonly SoundDifference[];
  readonly events: readonly EventDifference[];
  /** Every biome that any of the sounds names, sorted. */
  readonly biomes: readonly string[];
  /** What the comparison could not see, in sentences. */
  readonly warnings: readonly string[];
}

const LACKS_BASE =
  'A patch cannot be heard without the engine that it changes. Link the mod’s jar as a base pack (--base on the command line).';
const CUT_SHORT =
  'So much has changed that the search was cut short. A change that applies only in a narrow range may be missing.';

const isOverSameBases = (a: Project, b: Project): boolean =>
  a.stack.bases.length === b.stack.bases.length &&
  a.stack.bases.every(({ name }, index) => name === b.stack.bases[index]?.name);

/** The two may be of different formats, and lie on different bases. */
export function* comparePacks(before: Project, after: Project): Work<PackComparison> {
  const contents = new ContentComparer();
  const files = yield* fileDifferences(before, after, contents);
  const events = yield* eventDifferences(before, after, contents);
  const isUntouched = Object.values(files).flat().length === 0 && isOverSameBases(before, after);
  const { sounds, isThorough } = isUntouched
    ? { sounds: [], isThorough: true }
    : yield* soundDifferences(before, after);
  const listeners = pairingsOf(before, after).flatMap((pairing) => [pairing.before, pairing.after]);
  const lacksBase = listeners.some((listener) => listener?.searchSpace.lacksBase);
  return {
    files,
    sounds,
    events,
    biomes: [...new Set(sounds.flatMap(({ biomes }) => biomes))].sort(),
    warnings: [...(lacksBase ? [LACKS_BASE] : []), ...(isThorough ? [] : [CUT_SHORT])],
  };
}
