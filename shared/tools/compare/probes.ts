import { costOf, worldIn } from '#shared/format-kit/coverage/moves.ts';
import type { HeardSound, Move, SearchSpace, Setting } from '#shared/format-kit/coverage/search-space.ts';
import { isObject, type JsonObject } from '#shared/world/merge-patch.ts';
import { pinAt } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { completeWorld } from '#shared/world/world.ts';
import { changeBetween, EXACT, type ChangeKind, type Likeness, type SoundChange } from './changes.ts';
import { biomeOf, type Place } from './places.ts';

/** One format of one pack, to be asked about places. */
export interface Listener {
  readonly searchSpace: SearchSpace;
  /** Noon on the plains, with whatever says which sounds there are. */
  readonly start: Scenario;
  hear(place: Place): ReadonlyMap<string, HeardSound>;
  /** Why a sound plays there or does not, in a sentence. */
  explain(place: Place, soundId: string): string | undefined;
}

/** Undefined means a pack that has nothing of the format. */
export interface Pairing {
  readonly before: Listener | undefined;
  readonly after: Listener | undefined;
  /** Each old id with the new one. Left out, sounds keep their ids. */
  readonly soundIds?: ReadonlyMap<string, string>;
  readonly likeness?: Likeness;
}

export interface Sighting extends SoundChange {
  readonly place: Place;
  /** Lower where the place is plainer and the change clearer. */
  readonly penalty: number;
}

/** The best sighting of one kind of change of one sound. */
export interface Finding extends Sighting {
  /** The best in each biome where there was one. */
  readonly biomes: Map<string, Sighting>;
}

/** With a smaller difference of volume, the search goes on for a clearer one. */
const CLEAR_DIFFERENCE = 0.02;
const PLAIN_WORLD = completeWorld({});

/** A scenario as the moves that lead to it. */
export function movesTo({ version: _version, ...sections }: Scenario): Move {
  const leaves = (section: JsonObject, within: readonly string[]): Move =>
    Object.entries(section).flatMap(([key, value]) =>
      isObject(value) ? leaves(value, [...within, key]) : { path: [...within, key], value },
    );
  return leaves(sections, []);
}

const isPlain = ({ path, value }: Setting): boolean => value === pinAt({ world: PLAIN_WORLD }, path);

const effortOf = ({ scenario }: Place): number =>
  movesTo(scenario).reduce((sum, setting) => sum + (isPlain(setting) ? 0 : costOf(setting, PLAIN_WORLD)), 0);

/** The same for scenarios that differ only in the order of their sliders. */
const keyOf = (scenario: Scenario): string => JSON.stringify({ ...scenario, world: worldIn(scenario) });

/** As in coverage, halving what can be heard is as bad as moving one more slider. */
const faintnessOf = (volume: number): number => -Math.log2(Math.min(1, volume));

const sizeOf = ({ change, before, after }: SoundChange): number =>
  change === 'changes' ? after : Math.abs(after - before);

/** Listens to two packs in one place after another, and keeps what it learns of each sound. */
export class Probes {
  /** Each old id with the new one, for the sounds of either pack. */
  readonly soundIds: ReadonlyMap<string, string>;
  private readonly tried = new Map<string, readonly SoundChange[]>();
  private readonly found = new Map<string, Map<ChangeKind, Finding>>();
  private readonly homes = [0, 1].map(() => new Map<string, { place: Place; penalty: number }>());

  constructor(readonly pairing: Pairing) {
    const { before, after, soundIds } = pairing;
    const ids = [before, after].flatMap((listener) => listener?.searchSpace.soundIds ?? []);
    this.soundIds = soundIds ?? new Map(ids.map((id) => [id, id]));
  }

  /** Of the different places so far. */
  get count(): number {
    return this.tried.size;
  }

  get findings(): Finding[] {
    return [...this.found.values()].flatMap((kinds) => [...kinds.values()]);
  }

  differsClearly(sound: string): boolean {
    return [...(this.found.get(sound)?.values() ?? [])].some((finding) => sizeOf(finding) >= CLEAR_DIFFERENCE);
  }

  /** The plainest place so far in which it is loud before (0) or after (1). */
  homeOf(sound: string, side: number): Place | undefined {
    return this.homes[side]?.get(sound)?.place;
  }

  at(place: Place): readonly SoundChange[] {
    const key = place.title ?? keyOf(place.scenario);
    const changes = this.tried.get(key) ?? this.listen(place);
    this.tried.set(key, changes);
    return changes;
  }

  private listen(place: Place): SoundChange[] {
    const { before, after, likeness = EXACT } = this.pairing;
    const [heardBefore, heardAfter] = [before?.hear(place), after?.hear(place)];
    const [effort, biome] = [effortOf(place), biomeOf(place.scenario)];
    const changes: SoundChange[] = [];
    for (const [oldId, newId] of this.soundIds) {
      const [old, now] = [heardBefore?.get(oldId), heardAfter?.get(newId)];
      if (!old && !now) continue;
      for (const [side, homes] of this.homes.entries()) {
        const penalty = effort + faintnessOf((side === 0 ? old : now)?.volume ?? 0);
        if (penalty < (homes.get(oldId)?.penalty ?? Infinity)) homes.set(oldId, { place, penalty });
      }
      const change = changeBetween(oldId, old, now, likeness);
      if (!change) continue;
      changes.push(change);
      this.note({ ...change, place, penalty: effort + faintnessOf(sizeOf(change)) }, biome);
    }
    return changes;
  }

  private note(seen: Sighting, biome: string | undefined): void {
    const kinds = this.found.get(seen.sound) ?? new Map<ChangeKind, Finding>();
    const known = kinds.get(seen.change);
    const biomes = known?.biomes ?? new Map<string, Sighting>();
    if (biome !== undefined && seen.penalty < (biomes.get(biome)?.penalty ?? Infinity)) biomes.set(biome, seen);
    if (seen.penalty < (known?.penalty ?? Infinity)) kinds.set(seen.change, { ...seen, biomes });
    this.found.set(seen.sound, kinds);
  }
}
