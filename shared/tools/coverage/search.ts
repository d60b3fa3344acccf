import { memoize } from '#shared/basics/memoize.ts';
import type { Work } from '#shared/basics/work.ts';
import {
  costOf,
  fewerStopMoves,
  resettingMove,
  stopMoves,
  unpinningMove,
  worldIn,
  worldMove,
} from '#shared/format-kit/coverage/moves.ts';
import type { Move, SearchSpace, Verdict } from '#shared/format-kit/coverage/search-space.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { Trials, type Trial } from './trials.ts';

/** How many scenarios a climb sets out from. Counted, not timed, so that every computer gives the same answer. */
const MOST_STEPS = 8;
/** Steps in a row that may bring no condition nearer, since changing the dimension can first uncover more failures. */
const MOST_IDLE_STEPS = 2;
/** Of the moves of one slider that do the same for a sound, this many are kept to combine with others. */
const ALIKE_MOVES_KEPT = 2;
const MOST_CONFIRMATIONS = 4;
/** Below this volume a pinned reading that does better is worth more than keeping to the sliders. */
const FAINT = 0.02;

const byPenalty = (a: Trial, b: Trial): number => a.penalty - b.penalty;
const stateOf = ({ failures, promise }: Trial): string => `${failures.join('\n')} ${Math.round(Math.log2(promise))}`;

/** Finds scenarios in which a format's sounds play, near one starting scenario. */
export class Search {
  private readonly trials: Trials;
  /** Many sounds are found in the same scenario. */
  private readonly heardIn = memoize((scenario: Scenario) => this.searchSpace.heard(scenario));

  constructor(
    private readonly searchSpace: SearchSpace,
    start: Scenario,
  ) {
    this.trials = new Trials(searchSpace, start);
  }

  *find(soundId: string): Work<Verdict> {
    const { searchSpace } = this;
    const gap = searchSpace.audioGapOf(soundId);
    if (gap?.isTotal) {
      const reason = [`It has nothing to play: ${gap.cause}.`, searchSpace.disprove(soundId) ?? []].flat().join(' ');
      return { status: 'never', reason };
    }
    return yield* this.meetConditions(soundId);
  }

  /** As `find`, whether or not the sound has audio. */
  *meetConditions(soundId: string): Work<Verdict> {
    const { searchSpace, trials } = this;
    const present = trials.run(soundId);
    if (present.failures.length === 0 && this.isHeard(soundId, present))
      return { status: 'plays', scenario: trials.start };
    const reason = searchSpace.disprove(soundId);
    if (reason !== undefined) return { status: 'never', reason };

    const unpinning = unpinningMove(trials.start, searchSpace);
    const starts = unpinning.length > 0 ? [present, trials.run(soundId, unpinning)] : [present];
    const reached: Trial[] = [];
    for (const start of starts) reached.push(...(yield* this.climbSliders(soundId, start)));
    let found = yield* this.confirm(soundId, reached);
    // From a cave or the Nether, several sliders may have to move before any condition comes nearer.
    const plain = trials.run(soundId, unpinning, resettingMove(trials.start));
    if ((found?.promise ?? 0) < FAINT && starts.every(({ key }) => key !== plain.key)) {
      reached.push(...(yield* this.climbSliders(soundId, plain)));
      found = yield* this.confirm(soundId, reached);
    }

    const [nearest = present] = reached.sort(byPenalty);
    for (const start of new Set([nearest, ...starts])) {
      if (found && found.promise >= FAINT) break;
      const pinned = yield* this.climb(soundId, start, ({ scenario }) => searchSpace.pinMoves(soundId, scenario));
      const better = yield* this.confirm(soundId, pinned);
      if (better && better.penalty < (found?.penalty ?? Infinity)) found = better;
    }
    return found ? { status: 'plays', scenario: found.scenario } : { status: 'unknown' };
  }

  /**
   * Every stop of every slider is tried once. After that only those that made a difference, until a new failure
   * appears.
   */
  private *climbSliders(soundId: string, start: Trial): Work<Trial[]> {
    const hints = this.searchSpace.sliderHints?.(soundId, worldIn(start.scenario)) ?? [];
    const hinted = [...new Map(hints.map((hint) => [JSON.stringify(hint), worldMove(hint)])).values()];
    const sweptFailures = new Set<string>();
    const telling = new Set<Move>();
    const sweep = (): Set<Move> => new Set([...telling, ...fewerStopMoves(), ...hinted]);
    const movesFrom = (from: Trial): Iterable<Move> => {
      if (from === start) return [...stopMoves(), ...hinted];
      return from.failures.every((failure) => sweptFailures.has(failure)) ? telling : sweep();
    };
    const tried = yield* this.climb(soundId, start, movesFrom, (from, outcomes) => {
      for (const failure of from.failures) sweptFailures.add(failure);
      const alike = new Map<string, number>();
      for (const [move, trial] of outcomes.sort(([, a], [, b]) => byPenalty(a, b))) {
        const effect = `${move[0]?.path[1]} ${stateOf(trial)}`;
        const rank = (alike.get(effect) ?? 0) + 1;
        alike.set(effect, rank);
        if (stateOf(trial) !== stateOf(from) && rank <= ALIKE_MOVES_KEPT) telling.add(move);
      }
    });
    // Some moves only have an effect after others, as a cave biome does underground.
    const [best = start] = tried;
    if (best === start || best.failures.length !== 1) return tried;
    for (const move of sweep()) {
      tried.push(this.trials.run(soundId, best.settings, move));
      yield;
    }
    return tried;
  }

  /** Best first: it goes on from the most hopeful trial so far, and returns them all. */
  private *climb(
    soundId: string,
    start: Trial,
    movesFrom: (trial: Trial) => Iterable<Move>,
    learn?: (from: Trial, outcomes: [Move, Trial][]) => void,
  ): Work<Trial[]> {
    let tried = [start];
    const left = new Set<string>();
    for (let step = 0, idleSteps = 0; step < MOST_STEPS && idleSteps <= MOST_IDLE_STEPS; step++) {
      const [best = start] = tried;
      const isMended = ({ failures }: Trial): boolean => best.failures.some((failure) => !failures.includes(failure));
      // After searching from the best scenario, another is tried only if it passes a condition that the best fails.
      const from = tried.find((trial) => !left.has(stateOf(trial)) && (trial === best || isMended(trial)));
      if (!from) break;
      left.add(stateOf(from));
      const outcomes: [Move, Trial][] = [];
      for (const move of movesFrom(from)) {
        outcomes.push([move, this.trials.run(soundId, from.settings, move)]);
        yield;
      }
      const all = [...tried, ...outcomes.map(([, trial]) => trial)];
      tried = [...new Map(all.map((trial) => [trial.key, trial])).values()].sort(byPenalty);
      learn?.(from, outcomes);
      idleSteps = (tried[0] ?? best).failures.length < best.failures.length ? 0 : idleSteps + 1;
    }
    return tried;
  }

  /** The best of the trials that the simulator confirms, with unnecessary changes removed. */
  private *confirm(soundId: string, trials: readonly Trial[]): Work<Trial | undefined> {
    const hopeful = trials.filter(({ failures }) => failures.length === 0).sort(byPenalty);
    for (const trial of hopeful.slice(0, MOST_CONFIRMATIONS)) {
      for (const candidate of new Set([yield* this.trim(soundId, trial), trial])) {
        if (this.isHeard(soundId, candidate)) return candidate;
        yield;
      }
    }
    return undefined;
  }

  private *trim(soundId: string, trial: Trial): Work<Trial> {
    const world = worldIn(this.trials.start);
    let best = trial;
    for (const setting of trial.settings.toSorted((a, b) => costOf(b, world) - costOf(a, world))) {
      // The dimension is kept along with a biome, even where the pack would not notice.
      if (setting.path[1] === 'dimension' && best.settings.some(({ path }) => path[1] === 'biome')) continue;
      const rest = best.settings.filter((other) => other !== setting);
      const without = this.trials.run(soundId, rest);
      if (without.penalty <= best.penalty) best = without;
      yield;
    }
    return best;
  }

  private isHeard(soundId: string, { scenario }: Trial): boolean {
    return this.heardIn(scenario).has(soundId);
  }
}
