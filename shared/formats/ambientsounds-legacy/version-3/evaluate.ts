import { figure } from '#shared/basics/numbers.ts';
import type { Reason } from '#shared/format-kit/explanation.ts';
import { choiceReason, groupReason, leafReason } from '../../ambientsounds/engine/reasons.ts';
import { linkedRegions, type Engine3, type Region } from './load.ts';
import type { Senses } from './senses.ts';
import { shareOn, TESTS_OF } from './tests.ts';
import type { Condition, Side } from './values.ts';

/** A condition that holds. */
export interface Outcome {
  readonly condition: Condition;
  /** Without its variants. */
  readonly ownVolume: number;
  readonly variant: Outcome | undefined;
}

export const totalVolumeOf = (outcome: Outcome | undefined): number =>
  outcome ? outcome.ownVolume * (outcome.variant ? totalVolumeOf(outcome.variant) : 1) : 0;

/** What must hold but does not scale the volume. */
const asGate = (reason: Reason): Reason => (reason.passes ? { ...reason, isAside: true } : reason);

/**
 * Evaluates conditions against the senses. Given a list of reasons, a method adds to it every factor that it multiplies
 * in, and carries on past a failure so that all that is wrong is on record.
 */
export class Evaluator {
  /** The regions being evaluated. The game overflows its stack on a cycle; here the repeat fails. */
  private readonly trail: Region[] = [];

  constructor(
    private readonly engine: Engine3,
    private readonly senses: Senses,
  ) {}

  /** Through another region's `regions`, the variants must hold but their volume is left out. */
  region(region: Region, reasons?: Reason[], isLinked = false): Outcome | undefined {
    const { value, dimension } = region;
    if (dimension && !this.senses.dimensions.includes(dimension)) {
      const words = { key: 'name', label: 'dimension', reading: this.senses.dimensionName };
      reasons?.push(leafReason(value, { ...words, wanted: `one that "${dimension.name}" matches` }, 0));
      return undefined;
    }
    if (this.trail.includes(region)) {
      const words = { key: 'regions', label: `region ${region.name}`, reading: 'part of its own conditions' };
      reasons?.push(leafReason(value, { ...words, wanted: 'independent' }, 0));
      return undefined;
    }
    this.trail.push(region);
    const outcome = this.condition(value, 'region', reasons, isLinked);
    this.trail.pop();
    return outcome;
  }

  condition(condition: Condition, side: Side, reasons?: Reason[], isLinked = false): Outcome | undefined {
    const { senses } = this;
    let ownVolume = shareOn(side, condition.volume);
    if (reasons) this.recordSettings(condition, ownVolume, reasons);
    if (senses.dimensions[0]?.['disable-all'] || condition.always === false) return undefined;
    if (condition.always) return { condition, ownVolume, variant: undefined };

    let holds = ownVolume > 0;
    for (const test of TESTS_OF[side](condition)) {
      const factor = test.factor(senses);
      reasons?.push(leafReason(condition, test.describe(senses), factor ?? 0));
      holds &&= factor !== undefined;
      if (!holds && !reasons) return undefined;
      ownVolume *= factor ?? 0;
    }
    if (side === 'region' && this.isBlocked(condition, reasons)) holds = false;
    if (!holds && !reasons) return undefined;
    if (side === 'region' && condition.regions) {
      const linked = this.loudestRegion(condition, reasons);
      holds &&= linked !== undefined;
      ownVolume *= linked?.ownVolume ?? 0;
    }
    const variant = condition.variants && this.loudestVariant(condition, side, reasons, isLinked);
    return holds && (variant || !condition.variants) ? { condition, ownVolume, variant } : undefined;
  }

  private recordSettings(condition: Condition, volume: number, reasons: Reason[]): void {
    const [dimension] = this.senses.dimensions;
    if (dimension?.['disable-all']) {
      const words = { key: 'disable-all', label: `dimension ${dimension.name}`, reading: 'disabled' };
      reasons.push(leafReason(dimension, { ...words, wanted: 'enabled' }, 0));
    }
    if (condition.always !== undefined) {
      const words = { key: 'always', label: '"always"', reading: condition.always ? 'on' : 'off', wanted: 'on' };
      reasons.push(leafReason(condition, words, Number(condition.always)));
    }
    const words = { key: 'volume', label: 'volume', reading: figure(volume), wanted: 'above 0' };
    if (volume !== 1) reasons.push(leafReason(condition, words, volume));
  }

  private isBlocked(condition: Condition, reasons?: Reason[]): boolean {
    let isBlocked = false;
    for (const region of linkedRegions(this.engine, condition, condition['bad-regions'])) {
      const isActive = this.senses.activeRegions.has(region);
      const words = { key: 'bad-regions', label: `region ${region.name}`, wanted: 'silent' };
      reasons?.push(leafReason(condition, { ...words, reading: isActive ? 'playing' : 'silent' }, Number(!isActive)));
      isBlocked ||= isActive;
    }
    return isBlocked;
  }

  private loudestRegion(condition: Condition, reasons?: Reason[]): Outcome | undefined {
    const regions = linkedRegions(this.engine, condition, condition.regions);
    const records = regions.map((): Reason[] | undefined => reasons && []);
    const outcomes = regions.map((region, index) => this.region(region, records[index], true));
    const winner = loudestOf(outcomes);
    if (reasons) {
      const options = regions.map(({ name, value }, index) =>
        groupReason(`region ${name}`, value, records[index] ?? []),
      );
      reasons.push(choiceReason(condition, 'regions', options, winner));
    }
    return outcomes[winner];
  }

  private loudestVariant(condition: Condition, side: Side, reasons?: Reason[], isLinked = false): Outcome | undefined {
    const { variants = [] } = condition;
    const records = variants.map((): Reason[] | undefined => reasons && []);
    const outcomes = variants.map((variant, index) => this.condition(variant, side, records[index]));
    const winner = loudestOf(outcomes);
    if (reasons) {
      const options = variants.map((variant, index) =>
        groupReason(`variant ${index + 1}`, variant, records[index] ?? []),
      );
      const choice = choiceReason(condition, 'variants', options, winner);
      reasons.push(isLinked ? asGate({ ...choice, passes: winner >= 0 }) : choice);
    }
    return outcomes[winner];
  }
}

/** The index of the largest own volume, the first on a tie, or -1 if none holds. */
function loudestOf(outcomes: readonly (Outcome | undefined)[]): number {
  let winner = -1;
  for (const [index, outcome] of outcomes.entries()) {
    const best = outcomes[winner];
    if (outcome && (!best || outcome.ownVolume > best.ownVolume)) winner = index;
  }
  return winner;
}
