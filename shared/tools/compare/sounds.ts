import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import { worldIn } from '#shared/format-kit/coverage/moves.ts';
import { biomesIn } from '#shared/minecraft/linked-biomes.ts';
import type { Project } from '#shared/project/project.ts';
import { typicalWorldOf } from '#shared/world/biome-places.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { CHANGE_KINDS, changeBetween, EXACT, type ChangeKind, type SoundChange } from './changes.ts';
import { pairingsOf, type FormatPairing } from './listeners.ts';
import {
  biomeOf,
  placeAt,
  placeInWords,
  specialPlaces,
  USUAL_MOMENTS,
  worldInBiome,
  type NamedBiome,
} from './places.ts';
import { Probes, type Finding, type Sighting } from './probes.ts';
import { DifferenceSearch } from './search.ts';

/** A change, with where to hear it. */
export interface PlacedChange extends SoundChange {
  /** `simulate` gives `before` and `after` there. */
  readonly scenario: Scenario;
  /** The same in words. */
  readonly place: string;
}

/** One kind of change of one sound. A sound that starts in one place and stops in another has two. */
export interface SoundDifference extends PlacedChange {
  readonly format: string;
  /** Why it is silent in the pack in which it is. */
  readonly reason: string | undefined;
  /** The biomes of the game and the linked mods in which it was heard to change in this way. */
  readonly biomes: readonly string[];
  /** False if it was tried in only some of them. */
  readonly hasAllBiomes: boolean;
  /** Where to hear it in each of `biomes`. */
  readonly byBiome: Readonly<Record<string, PlacedChange>>;
}

export interface SoundDifferences {
  readonly sounds: readonly SoundDifference[];
  /** False if the search was cut short, so that a narrow change may have been missed. */
  readonly isThorough: boolean;
}

/** Beyond the usual moments, this many are tried in every biome. */
const MOST_MOMENTS_SWEPT = 4;
/** A sound that starts in a biome usually also grows louder at the edge of its window, which is not worth listing. */
const IMPLIED_BY: Readonly<Record<ChangeKind, readonly ChangeKind[]>> = {
  starts: [],
  stops: [],
  louder: ['starts'],
  quieter: ['stops'],
  changes: ['louder', 'quieter'],
};

const biomesOfBoth = (...projects: Project[]): NamedBiome[] => [
  ...new Map(projects.flatMap(({ stack }) => [...biomesIn(stack)])).values(),
];

const keyOfChange = ({ sound, change }: SoundChange): string => `${change} ${sound}`;

function* sweep(probes: Probes, scenarios: readonly Scenario[], swept: Set<string>): Work<void> {
  for (const scenario of scenarios) {
    for (const change of probes.at({ scenario })) swept.add(keyOfChange(change));
    yield;
  }
}

const usualScenariosIn = (biomes: readonly NamedBiome[]): Scenario[] =>
  USUAL_MOMENTS.flatMap((moment) => biomes.map((biome) => placeAt(worldInBiome(biome, moment)).scenario));

/** The same moment in each biome of its dimension. On the ground, a cave biome is still tried underground. */
function inEachBiome(scenario: Scenario, biomes: readonly NamedBiome[]): Scenario[] {
  const { dimension, height } = worldIn(scenario);
  return biomes
    .filter((biome) => typicalWorldOf(biome).dimension === dimension)
    .map((biome) => ({
      ...scenario,
      world: { ...scenario.world, ...worldInBiome(biome, height === 0 ? {} : { height }) },
    }));
}

function isImplied(finding: Finding, all: readonly Finding[]): boolean {
  const stronger = all.filter(
    ({ sound, change }) => sound === finding.sound && IMPLIED_BY[finding.change].includes(change),
  );
  return stronger.some(
    ({ biomes, details }) =>
      [...finding.biomes.keys()].every((biome) => biomes.has(biome)) &&
      finding.details.every((one) => details.includes(one)),
  );
}

/** Tries every biome at each moment where a change was found, starting with changes that no sweep has met yet. */
function* sweepMoments(probes: Probes, biomes: readonly NamedBiome[], swept: Set<string>): Work<void> {
  const { findings } = probes;
  const waiting = findings.filter((one) => biomeOf(one.place.scenario) !== undefined && !isImplied(one, findings));
  const lastCount = probes.count + MOST_MOMENTS_SWEPT * biomes.length;
  const urgencyOf = (finding: Finding): number => Number(!swept.has(keyOfChange(finding)));
  while (probes.count < lastCount) {
    const next = waiting.sort((a, b) => urgencyOf(b) - urgencyOf(a) || a.penalty - b.penalty).shift();
    if (!next) return;
    swept.add(keyOfChange(next));
    yield* sweep(probes, inEachBiome(next.place.scenario, biomes), swept);
  }
}

function placed({ sound, change, before, after, details, place }: Sighting): PlacedChange {
  return { sound, change, before, after, details, scenario: place.scenario, place: placeInWords(place) };
}

function triggeredDifferencesOf({ formatId: format, before, after }: FormatPairing): SoundDifference[] {
  const [old, now] = [before, after].map((listener) => listener?.searchSpace.triggered?.());
  return [...new Map([...(old ?? []), ...(now ?? [])])].flatMap(([sound, { scenario, action: place }]) => {
    const change = changeBetween(sound, old?.get(sound), now?.get(sound), EXACT);
    const nowhere = { reason: undefined, biomes: [], hasAllBiomes: true, byBiome: {} };
    return change ? { format, ...change, scenario, place, ...nowhere } : [];
  });
}

function* differencesOf(pairing: FormatPairing, biomes: readonly NamedBiome[]): Work<SoundDifferences> {
  const probes = new Probes(pairing);
  const swept = new Set<string>();
  yield* sweep(probes, usualScenariosIn(biomes), swept);
  yield* sweep(
    probes,
    specialPlaces().map(({ scenario }) => scenario),
    new Set(),
  );
  const isThorough = yield* new DifferenceSearch(probes).run();
  yield* sweepMoments(probes, biomes, swept);
  const all = probes.findings;
  const sounds: SoundDifference[] = [];
  const biomeIds = new Set(biomes.map(({ id }) => id));
  for (const finding of all.filter((one) => !isImplied(one, all))) {
    const { sound, before, after, place } = finding;
    const silent = before === 0 ? pairing.before : after === 0 ? pairing.after : undefined;
    const known = [...finding.biomes].filter(([id]) => biomeIds.has(id)).sort(([a], [b]) => byCodeUnit(a, b));
    sounds.push({
      format: pairing.formatId,
      ...placed(finding),
      reason: silent?.explain(place, sound),
      biomes: known.map(([id]) => id),
      hasAllBiomes: swept.has(keyOfChange(finding)),
      byBiome: Object.fromEntries(known.map(([id, sighting]) => [id, placed(sighting)])),
    });
    yield;
  }
  return { sounds: [...sounds, ...triggeredDifferencesOf(pairing)], isThorough };
}

const rankOf = ({ change }: SoundChange): number => CHANGE_KINDS.indexOf(change);

/** By kind of change, and then by name. */
export function* soundDifferences(before: Project, after: Project): Work<SoundDifferences> {
  const biomes = biomesOfBoth(before, after);
  const parts: SoundDifferences[] = [];
  for (const pairing of pairingsOf(before, after)) parts.push(yield* differencesOf(pairing, biomes));
  return {
    sounds: parts.flatMap(({ sounds }) => sounds).sort((a, b) => rankOf(a) - rankOf(b) || byCodeUnit(a.sound, b.sound)),
    isThorough: parts.every(({ isThorough }) => isThorough),
  };
}

/** What differs in one scenario of any kind. */
export function changesAt(before: Project, after: Project, scenario: Scenario): (SoundChange & { format: string })[] {
  return pairingsOf(before, after).flatMap((pairing) => {
    const [old, now] = [pairing.before?.hear({ scenario }), pairing.after?.hear({ scenario })];
    return [...new Set([...(old?.keys() ?? []), ...(now?.keys() ?? [])])].flatMap((sound) => {
      const change = changeBetween(sound, old?.get(sound), now?.get(sound), EXACT);
      return change ? { ...change, format: pairing.formatId } : [];
    });
  });
}
