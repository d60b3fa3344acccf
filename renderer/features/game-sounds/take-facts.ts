import { useMemo } from 'react';
import type { AudioFacts } from '#shared/audio/measuring/facts.ts';
import type { ListedTake } from '#shared/tools/game-sounds/listing.ts';
import { isAudible } from '#shared/tools/game-sounds/treatment.ts';
import { revisionKeyOf, useMeasurements } from '../audio/index.ts';

/** Undefined until it has been measured, and for a file that is not available. */
export function useTakeFacts(take: ListedTake | undefined): AudioFacts | undefined {
  const { file: path, basePack, revision } = take && isAudible(take) ? take : {};
  const wanted = useMemo(() => (path && revision ? [{ path, basePack, revision }] : []), [path, basePack, revision]);
  const measurements = useMeasurements(wanted);
  const outcome = wanted[0] && measurements.get(revisionKeyOf(wanted[0]))?.outcome;
  return outcome && !('failure' in outcome) ? outcome : undefined;
}
