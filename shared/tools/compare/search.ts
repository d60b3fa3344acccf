import { memoize } from '#shared/basics/memoize.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { fewerStopMoves } from '#shared/format-kit/coverage/moves.ts';
import type { Move } from '#shared/format-kit/coverage/search-space.ts';
import { withPin } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { PLAIN_SCENARIO } from '../coverage/coverage.ts';
import { Search } from '../coverage/search.ts';
import { hasPins } from './places.ts';
import { movesTo, type Listener, type Probes } from './probes.ts';

/** One pack's view of a sound. */
interface Side {
  readonly index: number;
  readonly listener: Listener;
  readonly soundId: string;
  readonly dependencies: readonly Dependency[];
  /** Those that the other pack does not have. */
  readonly changed: readonly Dependency[];
}

interface Subject {
  readonly id: string;
  /** Only one, for a sound that was added or removed. */
  readonly sides: readonly Side[];
}

/** Places to try for one sound, the most hopeful first. Undefined is a pause in other work. */
type Leads = Generator<Scenario | undefined>;

/** How many new places each round may try. Counted, not timed, so that every computer gives the same answer. */
const BUDGETS = { homes: 300, edges: 600, approaches: 400, company: 300, opposites: 200, around: 300, trimming: 250 };
/** The cost of a step of coverage's search (a quick look at one pack), and of a place that was tried before. */
const COST_OF_A_STEP = 0.3;
const MOST_FINDINGS_COMBINED = 6;

const moved = (scenario: Scenario, move: Move): Scenario => ({
  ...PLAIN_SCENARIO,
  ...move.reduce(
    (changed, { path, value }) => (Number.isNaN(value) ? changed : withPin(changed, path, value)),
    scenario,
  ),
});

const isSuspect = ({ sides }: Subject): boolean =>
  sides.length === 1 || sides.some(({ changed }) => changed.length > 0);

/** The first of each, then the second of each, and so on. */
function* inTurn<Item>(lists: Iterable<Iterable<Item>>): Generator<Item> {
  const open = new Set<Iterator<Item>>();
  for (const list of lists) open.add(list[Symbol.iterator]());
  while (open.size > 0) {
    for (const iterator of open) {
      const step = iterator.next();
      if (step.done) open.delete(iterator);
      else yield step.value;
    }
  }
}

/**
 * Looks for differences that the places tried so far have missed. It starts where a sound plays, which coverage's
 * search finds, and goes to the limits of each condition that only one of the packs has.
 */
export class DifferenceSearch {
  private readonly searchOf = memoize(({ searchSpace, start }: Listener) => new Search(searchSpace, start));

  /** Without pins, it keeps to the sliders, which is all that two formats have in common. */
  constructor(
    private readonly probes: Probes,
    private readonly usesPins = true,
  ) {}

  /** Returns whether it got to the limits of every changed condition of the sounds that still seem the same. */
  *run(): Work<boolean> {
    const subjects: Subject[] = [];
    for (const [oldId, newId] of this.probes.soundIds) {
      subjects.push(this.subjectOf(oldId, newId));
      yield;
    }
    const suspects = subjects.filter(isSuspect);
    const unfound = (among: readonly Subject[]): Subject[] => among.filter(({ id }) => !this.probes.differsClearly(id));
    yield* this.round(BUDGETS.homes, unfound(suspects), (subject) => this.toHomes(subject));
    const hasTriedEdges = yield* this.round(BUDGETS.edges, unfound(suspects), (subject) => this.atEdges(subject));
    const hasApproached = yield* this.round(BUDGETS.approaches, unfound(suspects), (one) => this.byApproaches(one));
    yield* this.round(BUDGETS.around, unfound(suspects), (subject) => this.around(subject));
    const company = this.probes.findings.toSorted((a, b) => a.penalty - b.penalty).map(({ place }) => place.scenario);
    const moves = [...new Set(company)].slice(0, MOST_FINDINGS_COMBINED).map(movesTo);
    yield* this.round(BUDGETS.company, unfound(subjects), (subject) => this.inCompany(subject, moves));
    // A window that has moved starts a sound at one end and stops it at the other.
    yield* this.round(BUDGETS.opposites, suspects, (subject) => this.atEdges(subject), false);
    yield* this.trim();
    return hasTriedEdges && hasApproached;
  }

  private subjectOf(oldId: string, newId: string): Subject {
    const { before, after } = this.probes.pairing;
    const present = [before, after].flatMap((listener, index) => {
      const soundId = index === 0 ? oldId : newId;
      if (!listener?.searchSpace.soundIds.includes(soundId)) return [];
      return { index, listener, soundId, dependencies: listener.searchSpace.dependenciesOf(soundId) };
    });
    const sides = present.map((side): Side => {
      const other = present.find((one) => one !== side);
      const keys = new Set(other?.dependencies.map(({ key }) => key));
      return { ...side, changed: other ? side.dependencies.filter(({ key }) => !keys.has(key)) : [] };
    });
    return { id: oldId, sides };
  }

  /** The sounds take turns, so that one hard case cannot use up the budget. Returns whether all finished. */
  private *round(
    budget: number,
    subjects: readonly Subject[],
    leadsOf: (subject: Subject) => Leads,
    endsAtFinding = true,
  ): Work<boolean> {
    const { probes } = this;
    function* turnsOf(subject: Subject): Leads {
      for (const lead of leadsOf(subject)) {
        if (endsAtFinding && probes.differsClearly(subject.id)) return;
        yield lead;
      }
    }
    let left = budget;
    for (const scenario of inTurn(subjects.map(turnsOf))) {
      if (left <= 0) return false;
      const { count } = probes;
      if (scenario && (this.usesPins || !hasPins(scenario))) probes.at({ scenario });
      left -= probes.count - count || COST_OF_A_STEP;
      yield;
    }
    return true;
  }

  private homesOf({ id, sides }: Subject): Scenario[] {
    const homes = sides.map(({ index }) => this.probes.homeOf(id, index)?.scenario);
    return [...new Set(homes.filter((home) => home !== undefined))];
  }

  /** Leads to the sound's home in each pack: a place where it plays. */
  private *toHomes({ id, sides }: Subject): Leads {
    for (const { index, listener, soundId } of sides) {
      if (this.probes.homeOf(id, index)) continue;
      const { searchSpace, start } = listener;
      const work = this.searchOf(listener).meetConditions(soundId);
      let step = work.next();
      for (; !step.done; step = work.next()) yield undefined;
      if (step.value.status !== 'plays') continue;
      const { world } = step.value.scenario;
      yield this.usesPins ? step.value.scenario : { ...PLAIN_SCENARIO, world };
      for (const move of searchSpace.pinMoves(soundId, start)) yield moved(start, move);
    }
  }

  private *along(dependency: Dependency, from: Scenario): Leads {
    yield from;
    for (const move of dependency.edges?.(from) ?? []) yield moved(from, move);
  }

  private atEdges(subject: Subject): Leads {
    const changed = subject.sides.flatMap((side) => side.changed);
    return inTurn(this.homesOf(subject).flatMap((home) => changed.map((one) => this.along(one, home))));
  }

  private *approachesTo({ approaches }: Dependency): Generator<Scenario> {
    if (this.usesPins) for (const move of approaches?.(PLAIN_SCENARIO) ?? []) yield moved(PLAIN_SCENARIO, move);
  }

  private *approaching(dependency: Dependency): Leads {
    for (const from of this.approachesTo(dependency)) yield* this.along(dependency, from);
  }

  /** A changed condition may matter only on a way other than the one to the sound's home, such as in a variant. */
  private *byApproaches({ sides }: Subject): Leads {
    yield* inTurn(sides.flatMap(({ changed }) => changed.map((one) => this.approaching(one))));
    // A sound that only one pack has, and that the search for its home did not get to.
    const [only] = sides.length === 1 ? sides : [];
    for (const move of only?.listener.searchSpace.pinMoves(only.soundId, PLAIN_SCENARIO) ?? [])
      yield moved(PLAIN_SCENARIO, move);
  }

  /** Another variant may drown the change out, so each other condition and each slider is moved too. */
  private *around(subject: Subject): Leads {
    const { dependencies = [] } = subject.sides[0] ?? {};
    const [firstChanged] = subject.sides.flatMap((side) => side.changed);
    const [approach] = firstChanged ? this.approachesTo(firstChanged) : [];
    function* edgesFrom(start: Scenario): Generator<Move> {
      for (const dependency of dependencies) yield* dependency.edges?.(start) ?? [];
    }
    function* from(start: Scenario): Leads {
      for (const move of inTurn([fewerStopMoves(), edgesFrom(start)])) yield moved(start, move);
    }
    yield* inTurn([...this.homesOf(subject), ...(approach ? [approach] : [])].map(from));
  }

  /** An unchanged sound differs where another one mutes it or shuts out its region. */
  private *inCompany(subject: Subject, moves: readonly Move[]): Leads {
    for (const home of this.homesOf(subject)) {
      for (const move of moves) {
        yield moved(home, move);
        yield moved(moved(PLAIN_SCENARIO, move), movesTo(home));
      }
    }
  }

  /** Takes out of each finding's place whatever it can do without. */
  private *trim(): Work<void> {
    const { probes } = this;
    const lastCount = probes.count + BUDGETS.trimming;
    for (const { sound, change, place } of probes.findings.toSorted((a, b) => b.penalty - a.penalty)) {
      let { scenario } = place;
      // The dimension is kept, so that a biome stays in its own.
      const paths = movesTo(scenario).flatMap(({ path }) => (path[1] === 'dimension' ? [] : [path]));
      for (const path of paths.length > 1 ? paths.toReversed() : []) {
        if (probes.count >= lastCount) return;
        const simpler = moved(scenario, [{ path, value: undefined }]);
        if (probes.at({ scenario: simpler }).some((one) => one.sound === sound && one.change === change))
          scenario = simpler;
        yield;
      }
    }
  }
}
