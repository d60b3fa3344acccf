import { roundTo } from '#shared/basics/numbers.ts';
import { finish } from '#shared/basics/work.ts';
import type { Likeness, SoundChange } from '../../compare/changes.ts';
import { placeInWords, type Place } from '../../compare/places.ts';
import { Probes, type Listener } from '../../compare/probes.ts';
import { DifferenceSearch } from '../../compare/search.ts';
import type { Comparison, Difference } from '../report.ts';
import type { SoundIds } from './job.ts';

/** Smaller differences are inaudible, and no conversion is exact. */
const ACROSS_VERSIONS: Likeness = { tolerance: 0.01, comparesTraits: false };

export interface Pairing {
  readonly before: Listener;
  readonly after: Listener;
  readonly soundIds: SoundIds;
  readonly places: readonly Place[];
}

function differenceOf(change: SoundChange, place: Place, { before, after, soundIds }: Pairing): Difference {
  const { sound, details } = change;
  const reason =
    change.change === 'changes'
      ? `Its ${details.join('; ')}.`
      : `Before: ${before.explain(place, sound)} Now: ${after.explain(place, soundIds.get(sound) ?? sound)}`;
  return {
    scenario: placeInWords(place),
    place: place.scenario,
    sound,
    volumeBefore: roundTo(change.before, 3),
    volumeAfter: roundTo(change.after, 3),
    reason,
  };
}

/** Place by place: those given, and then one for each sound that only the search finds to differ. */
function differencesOf(pairing: Pairing): Difference[][] {
  const probes = new Probes({ ...pairing, likeness: ACROSS_VERSIONS });
  const given = pairing.places.map((place) => probes.at(place).map((change) => differenceOf(change, place, pairing)));
  const known = new Set(given.flat().map(({ sound }) => sound));
  finish(new DifferenceSearch(probes, false).run());
  const found = probes.findings.filter(({ sound }) => !known.has(sound));
  return [...given, ...found.map((finding) => [differenceOf(finding, finding.place, pairing)])];
}

/** Listens to both engines of each pairing as Compare does, and gives each engine's own reason for a difference. */
export function compare(pairings: readonly Pairing[]): Comparison {
  const byPlace = pairings.flatMap(differencesOf);
  return {
    scenarioCount: byPlace.length,
    sameCount: byPlace.filter(({ length }) => length === 0).length,
    differences: byPlace.flat(),
  };
}
