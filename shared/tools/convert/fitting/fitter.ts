import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { Readings } from '#shared/formats/ambientsounds/readings/section.ts';
import type { Figure } from './figures.ts';
import { allOf, anyOf, type Formula } from './formula.ts';

/** A test of another mod, as it came out in each place. */
export interface Target {
  readonly isWanted: Uint8Array;
  /** What a mistake costs in each place. */
  readonly weights: Float64Array;
  /** The nearest counterparts. One of them comes first. */
  readonly leads: readonly Figure[];
  /** What may be added where the first falls short. */
  readonly helps: readonly Figure[];
  readonly mayListBiomes?: boolean;
}

interface Choice {
  readonly test: Formula;
  readonly holds: Uint8Array;
}

/** One more test on what came before it. */
interface Link extends Choice {
  readonly joint: 'and' | 'or';
  /** Absent for a list of biomes. */
  readonly figure?: Figure;
}

interface Ranking {
  readonly values: Float64Array;
  /** Of the places whose value is a number, the lowest first. */
  readonly order: readonly number[];
}

const MOST_LINKS = 4;
/** To be added, a further test has to fix this share of the mistakes, and this many of full weight. */
const LEAST_GAIN = { share: 0.15, weight: 2 };
/** A biome is named only if that fixes this much, and if two in three of its places agree. */
const EXCEPTION = { leastWeight: 2.5, leastShare: 0.35 };
/** A threshold also serves the biomes of mods, so a list must do clearly better. */
const LIST_DISCOUNT = 0.7;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The number with the fewest digits in the middle half of a gap. */
function plainNumberBetween(low: number, high: number): number {
  const [middle, leeway] = [(low + high) / 2, (high - low) / 4];
  for (let digits = 1; digits < 10; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (Math.abs(rounded - middle) <= leeway) return rounded;
  }
  return middle;
}

function outcomeOf(links: readonly Link[], place: number, forced = -1, value = 0): number {
  let outcome = 0;
  for (const [index, { joint, holds }] of links.entries()) {
    const own = index === forced ? value : (holds[place] ?? 0);
    outcome = joint === 'or' ? outcome | own : outcome & own;
  }
  return outcome;
}

function costOf(links: readonly Link[], { isWanted, weights }: Target): number {
  return weights.reduce((sum, weight, place) => (outcomeOf(links, place) === isWanted[place] ? sum : sum + weight), 0);
}

/** What it is worth, in each place, that this link holds there. 0 where the others decide. */
function stakesOf(links: readonly Link[], index: number, { isWanted, weights }: Target): Float64Array {
  return weights.map((weight, place) => {
    const decides = outcomeOf(links, place, index, 1) !== outcomeOf(links, place, index, 0);
    return decides ? weight * (isWanted[place] ? 1 : -1) : 0;
  });
}

const worthOf = ({ holds }: Choice, stakes: Float64Array): number =>
  stakes.reduce((sum, stake, place) => (holds[place] ? sum + stake : sum), 0);

/** Finds the few tests of AmbientSounds 6 that best tell the places where something holds from the others. */
export class Fitter {
  private readonly rankings = new Map<object, Ranking>();

  constructor(private readonly places: readonly Readings[]) {}

  /** Undefined if none of the leads differs between the places. */
  fit(target: Target): Formula | undefined {
    let links = this.extended([], target, target.leads, ['or'], false);
    if (!links) return undefined;
    let cost = costOf(links, target);
    while (cost > 0 && links.length < MOST_LINKS) {
      const longer = this.extended(links, target, target.helps, ['and', 'or'], target.mayListBiomes ?? false);
      const tuned = longer && this.tuned(longer, target);
      const gain = tuned ? cost - costOf(tuned, target) : 0;
      if (!tuned || gain < Math.max(LEAST_GAIN.weight, LEAST_GAIN.share * cost)) break;
      [links, cost] = [tuned, cost - gain];
    }
    return this.pruned(links, target).reduce<Formula>(
      (before, { joint, test }) => (joint === 'or' ? anyOf : allOf)([before, test]),
      false,
    );
  }

  private extended(
    links: readonly Link[],
    target: Target,
    figures: readonly Figure[],
    joints: readonly Link['joint'][],
    mayListBiomes: boolean,
  ): Link[] | undefined {
    let best: { link: Link; gain: number } | undefined;
    for (const joint of joints) {
      const stakes = stakesOf([...links, { joint, test: true, holds: new Uint8Array() }], links.length, target);
      const idle = joint === 'and' ? stakes.reduce((sum, stake) => sum + stake, 0) : 0;
      const options: Link[] = figures.flatMap((figure) => {
        const choice = this.threshold(figure, stakes);
        return choice ? { ...choice, joint, figure } : [];
      });
      if (mayListBiomes) options.push({ ...this.biomes(joint, stakes), joint });
      for (const link of options) {
        const gain = (worthOf(link, stakes) - idle) * (link.figure ? 1 : LIST_DISCOUNT);
        // The earlier figure is the more natural one, so it wins a tie.
        if (!best || gain > best.gain + 1e-9) best = { link, gain };
      }
    }
    return best && [...links, best.link];
  }

  /** An earlier threshold was a compromise, which the later tests may have made needless. */
  private tuned(links: readonly Link[], target: Target): Link[] {
    const tuned = [...links];
    for (const [index, link] of links.entries()) {
      const stakes = stakesOf(tuned, index, target);
      const choice = link.figure ? this.threshold(link.figure, stakes) : this.biomes(link.joint, stakes);
      if (choice && worthOf(choice, stakes) >= worthOf(link, stakes)) tuned[index] = { ...link, ...choice };
    }
    return tuned;
  }

  private pruned(links: readonly Link[], target: Target): readonly Link[] {
    const cost = costOf(links, target);
    const shorter = links.map((_, index) => links.toSpliced(index, 1)).slice(1);
    const asGood = shorter.find((candidate) => costOf(candidate, target) <= cost);
    return asGood ? this.pruned(asGood, target) : links;
  }

  private rankingOf(figure: Figure): Ranking {
    let ranking = this.rankings.get(figure.identity);
    if (!ranking) {
      const values = Float64Array.from(this.places, (readings) => figure.valueAt(readings));
      const order = [...values.keys()].filter((place) => !Number.isNaN(values[place]));
      ranking = { values, order: order.sort((a, b) => (values[a] ?? 0) - (values[b] ?? 0)) };
      this.rankings.set(figure.identity, ranking);
    }
    return ranking;
  }

  /** The best cut between two values that occur where something is at stake. */
  private threshold(figure: Figure, stakes: Float64Array): Choice | undefined {
    const { values, order } = this.rankingOf(figure);
    const total = order.reduce((sum, place) => sum + (stakes[place] ?? 0), 0);
    const directions = figure.isAbove === undefined ? [true, false] : [figure.isAbove];
    let best: { worth: number; isAbove: boolean; low: number; high: number } | undefined;
    let [below, low] = [0, NaN];
    for (const place of order) {
      const [stake, high] = [stakes[place] ?? 0, values[place] ?? 0];
      if (stake === 0) continue;
      if (high > low) {
        for (const isAbove of directions) {
          const worth = isAbove ? total - below : below;
          if (!best || worth > best.worth + 1e-9) best = { worth, isAbove, low, high };
        }
      }
      below += stake;
      low = high;
    }
    if (!best) return undefined;
    const [{ isAbove }, limit] = [best, plainNumberBetween(best.low, best.high)];
    const holds = Uint8Array.from(values, (value) => Number(!(isAbove ? value < limit : value > limit)));
    return { test: figure.testOf({ isAbove, limit }), holds };
  }

  /** Lists the exceptions, so that the biomes of mods go by the other tests. */
  private biomes(joint: Link['joint'], stakes: Float64Array): Choice {
    const [ids, isIn] = [biomesOf(this.places), joint === 'or'];
    const byBiome = grouped(ids.map((id, place) => [id, (stakes[place] ?? 0) * (isIn ? 1 : -1)]));
    const isException = (gains: readonly number[]): boolean => {
      const gain = sumOf(gains);
      return gain > EXCEPTION.leastWeight && gain >= EXCEPTION.leastShare * sumOf(gains.map(Math.abs));
    };
    const listed = new Set([...byBiome].flatMap(([id, gains]) => (isException(gains) ? id : [])));
    return {
      test: listed.size > 0 ? { kind: 'biomes', isIn, ids: [...listed].sort() } : !isIn,
      holds: Uint8Array.from(ids, (id) => Number(listed.has(id) === isIn)),
    };
  }
}

const biomesOf = memoize((places: readonly Readings[]): string[] =>
  places.map(({ biomes }) => biomes.toSorted((a, b) => a.distance - b.distance)[0]?.id ?? ''),
);
