import { seededRandom, type Random } from '#shared/basics/random.ts';
import { totalCountOf } from '#shared/formats/ambientsounds/engine/scan.ts';
import type { Readings } from '#shared/formats/ambientsounds/readings/section.ts';
import type { Logic } from '#shared/formats/matmos/logic/compile.ts';
import { verdictsOf } from '#shared/formats/matmos/logic/evaluate.ts';
import type { Place } from '../fitting/places.ts';
import type { Condition } from './conditions.ts';
import { matmosReadoutAt, type PortListener } from './listening.ts';
import { foldRule, isRandom, type Demand, type Rule } from './rules.ts';

/** Real blocks say more of the game than the sliders' typical land does, and there are fewer such places. */
const WEIGHTS = { sliders: 1, scene: 4, save: 4 };
/** For a place in which no machine depends on the condition. */
const IDLE_WEIGHT = 0.1;

/** A block with less than this share of those in sight is left out half of the time. */
const RARE_SHARE = 0.06;

/**
 * The sliders give each biome one typical spot, and a threshold could overfit its quirks, such as a little bare
 * sandstone in every desert. Real spots differ, so each count is halved to doubled, and rare blocks come and go.
 */
function roughened(readings: Readings, random: Random): Readings {
  const total = totalCountOf(readings.blocks ?? []);
  const blocks = readings.blocks?.flatMap((block) =>
    block.count < RARE_SHARE * total && random() < 0.5
      ? []
      : { ...block, count: block.count * 2 ** (2 * random() - 1) },
  );
  return { ...readings, blocks };
}

/** Both mods' view of the same places. Each place is read once. */
export class Survey {
  readonly readings: Readings[] = [];
  private readonly weights: number[] = [];
  private readonly truths: ReadonlyMap<Condition, number[]>;
  private readonly logics: readonly Logic[];
  private readonly random = seededRandom(1);
  private readonly titles = new Set<string>();

  constructor(
    conditions: readonly Condition[],
    private readonly port: PortListener,
  ) {
    this.truths = new Map(conditions.map((condition) => [condition, []]));
    this.logics = [...new Set(conditions.map(({ logic }) => logic))];
  }

  visit(place: Place): void {
    if (this.titles.has(place.title)) return;
    this.titles.add(place.title);
    const readout = matmosReadoutAt(place);
    const verdicts = new Map(this.logics.map((logic) => [logic, verdictsOf(logic, readout).conditions]));
    for (const [{ logic, name }, truth] of this.truths) truth.push(Number(verdicts.get(logic)?.get(name)?.isTrue));
    const readings = this.port.readingsAt(place);
    this.readings.push(place.kind === 'sliders' ? roughened(readings, this.random) : readings);
    this.weights.push(WEIGHTS[place.kind]);
  }

  /** 1 for each place in which it is met. A random number may always turn out right. */
  outcomesOf(demand: Demand): Uint8Array {
    const truth = this.truths.get(demand.condition) ?? [];
    return Uint8Array.from(truth, (isTrue) => Number(isRandom(demand) || Boolean(isTrue) === demand.isWanted));
  }

  /** A set of places is a big number with a bit for each, so that a rule is evaluated in all at once. */
  placesOf(rule: Rule, flipped?: Condition): bigint {
    const everywhere = (1n << BigInt(this.weights.length)) - 1n;
    return foldRule<bigint>(rule, {
      constant: (value) => (value ? everywhere : 0n),
      demand: (demand) => {
        if (isRandom(demand)) return everywhere;
        const isInverted = demand.isWanted === (demand.condition === flipped);
        return this.bitsOf(demand.condition) ^ (isInverted ? everywhere : 0n);
      },
      all: (parts) => parts.reduce((sum, part) => sum & part, everywhere),
      any: (parts) => parts.reduce((sum, part) => sum | part, 0n),
    });
  }

  /** A mistake counts most where it would switch one of these rules. */
  weightsOf(condition: Condition, rules: readonly Rule[]): Float64Array {
    const decisive = rules.reduce((sum, rule) => sum | (this.placesOf(rule) ^ this.placesOf(rule, condition)), 0n);
    const digits = decisive.toString(2).padStart(this.weights.length, '0');
    return Float64Array.from(this.weights, (weight, place) => weight * (digits[place] === '1' ? 1 : IDLE_WEIGHT));
  }

  private readonly bits = new Map<Condition, bigint>();

  /** Only for use once all places are visited. */
  private bitsOf(condition: Condition): bigint {
    const bits = this.bits.get(condition) ?? BigInt(`0b0${this.truths.get(condition)?.join('') ?? ''}`);
    this.bits.set(condition, bits);
    return bits;
  }
}
