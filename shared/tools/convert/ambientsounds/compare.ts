import { figure, roundTo } from '#shared/basics/numbers.ts';
import type { Comparison, Difference } from '../report.ts';
import type { SoundIds } from './job.ts';
import type { Listener } from './listeners.ts';
import type { Place } from './places.ts';

/** In volume and in pitch. Nobody hears less. */
const TOLERANCE = 0.01;

export interface Pairing {
  readonly before: Listener;
  readonly after: Listener;
  readonly soundIds: SoundIds;
  readonly places: readonly Place[];
}

function differencesAt(place: Place, { before, after, soundIds }: Pairing): Difference[] {
  const [heardBefore, heardAfter] = [before.hear(place), after.hear(place)];
  const changed = [...soundIds].flatMap(([oldId, newId]) => {
    const [old, now] = [heardBefore.get(oldId), heardAfter.get(newId)];
    const [volumeBefore, volumeAfter] = [old?.volume ?? 0, now?.volume ?? 0];
    const sound = { oldId, newId, volumeBefore, volumeAfter };
    if (Math.abs(volumeBefore - volumeAfter) > TOLERANCE) return { ...sound, retuning: undefined };
    if (!old || !now || volumeBefore <= TOLERANCE || Math.abs(old.pitch - now.pitch) <= TOLERANCE) return [];
    return { ...sound, retuning: `Its pitch was ${figure(old.pitch)}, and is now ${figure(now.pitch)}.` };
  });
  if (changed.length === 0) return [];
  const [whyBefore, whyAfter] = [before.explain(place), after.explain(place)];
  return changed.map(({ oldId, newId, volumeBefore, volumeAfter, retuning }) => ({
    scenario: place.title,
    sound: oldId,
    volumeBefore: roundTo(volumeBefore, 3),
    volumeAfter: roundTo(volumeAfter, 3),
    reason: retuning ?? `Before: ${whyBefore[oldId]?.summary} Now: ${whyAfter[newId]?.summary}`,
  }));
}

/** Simulates both engines of each pairing in the same places, and gives each engine's own reason for a difference. */
export function compare(pairings: readonly Pairing[]): Comparison {
  const byPlace = pairings.flatMap((pairing) => pairing.places.map((place) => differencesAt(place, pairing)));
  return {
    scenarioCount: byPlace.length,
    sameCount: byPlace.filter(({ length }) => length === 0).length,
    differences: byPlace.flat(),
  };
}
