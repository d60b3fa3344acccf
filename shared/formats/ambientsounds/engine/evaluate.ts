import { figure } from '#shared/basics/numbers.ts';
import type { Reason } from '#shared/format-kit/explanation.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { CompiledCondition, CompiledRegion, Program } from './compile.ts';
import { choiceReason, groupReason, leafReason } from './reasons.ts';
import { volumeOf, type Scale, type Senses } from './senses.ts';

/** A condition that holds. Its volume may still be 0. */
export interface Outcome extends Scale {
  readonly condition: CompiledCondition;
  /** The variant that was chosen. */
  readonly variant: Outcome | undefined;
}

interface RegionRecord {
  readonly outcome: Outcome | undefined;
  readonly reason: Reason;
}

/**
 * Evaluates conditions against one state of the senses. Given a list of reasons, a method adds to it every factor that
 * it multiplies in, and carries on past a failure so that all that is wrong is on record.
 */
export class Evaluator {
  /** The regions being evaluated. The game overflows its stack on a cycle; here the repeat fails. */
  private readonly trail: CompiledRegion[] = [];
  private cyclesMet = 0;

  /** `records` caches the reasons of regions that others name. Pass it only if the senses do not change. */
  constructor(
    private readonly program: Program,
    private readonly senses: Senses,
    private readonly records?: Map<CompiledRegion, RegionRecord>,
  ) {}

  /** It adds one reason, which holds all of the region's. */
  region(region: CompiledRegion, reasons?: Reason[]): Outcome | undefined {
    if (!reasons) return this.enter(region);
    const { outcome, reason } = this.records?.get(region) ?? this.record(region);
    reasons.push(reason);
    return outcome;
  }

  private record(region: CompiledRegion): RegionRecord {
    const cyclesBefore = this.cyclesMet;
    const children: Reason[] = [];
    const outcome = this.enter(region, children);
    const record = { outcome, reason: groupReason(`region ${region.id}`, region.condition.source, children) };
    // The result of a cycle depends on where it was entered, so it is not cached.
    if (this.cyclesMet === cyclesBefore) this.records?.set(region, record);
    return record;
  }

  private enter(region: CompiledRegion, reasons?: Reason[]): Outcome | undefined {
    const { dimension, condition } = region;
    if (dimension !== undefined && dimension !== this.senses.dimension) {
      const reading = this.senses.dimension ?? withoutMinecraft(this.senses.now.dimension);
      reasons?.push(leafReason(condition.source, { key: 'name', label: 'dimension', reading, wanted: dimension }, 0));
      return undefined;
    }
    if (this.trail.includes(region)) {
      this.cyclesMet++;
      const words = {
        key: 'regions',
        label: `region ${region.id}`,
        reading: 'part of its own conditions',
        wanted: 'independent',
      };
      reasons?.push(leafReason(condition.source, words, 0));
      return undefined;
    }
    this.trail.push(region);
    const outcome = this.condition(condition, reasons);
    this.trail.pop();
    return outcome;
  }

  condition(condition: CompiledCondition, reasons?: Reason[]): Outcome | undefined {
    const { senses } = this;
    const { source, always, volume } = condition;
    if (reasons) this.recordSettings(condition, reasons);
    if (senses.isMuted || always === false) return undefined;
    if (always) return { fit: 1, setting: volume, condition, variant: undefined };

    let holds = volume > 0;
    let fit = 1;
    let setting = volume;
    if (condition.biomes) {
      const scale = condition.biomes.evaluate(senses, reasons);
      if (!scale && !reasons) return undefined;
      holds &&= scale !== undefined;
      fit *= scale?.fit ?? 0;
      setting *= scale?.setting ?? 0;
    }
    for (const test of condition.tests) {
      const factor = test.factor(senses);
      reasons?.push(leafReason(source, test.describe(senses), factor));
      holds &&= factor > 0;
      if (!holds && !reasons) return undefined;
      fit *= factor;
    }
    const region = condition.regions && this.loudestRegion(condition, condition.regions, reasons);
    holds &&= region !== undefined || !condition.regions;
    if (!holds && !reasons) return undefined;
    const variant = condition.variants && this.loudestVariant(condition, condition.variants, reasons);
    if (!holds || (condition.variants && !variant)) return undefined;
    fit *= (region?.fit ?? 1) * (variant?.fit ?? 1);
    setting *= (region?.setting ?? 1) * (variant?.setting ?? 1);
    return { fit, setting, condition, variant };
  }

  private recordSettings({ source, volume }: CompiledCondition, reasons: Reason[]): void {
    const { isMuted, dimension, now } = this.senses;
    if (isMuted) {
      const words =
        dimension === undefined
          ? { label: 'dimension', reading: withoutMinecraft(now.dimension), wanted: 'one that the engine defines' }
          : { label: `dimension ${dimension}`, reading: 'muted', wanted: 'unmuted' };
      reasons.push({ ...words, passes: false, factor: 0 });
    }
    if (source.always !== undefined) {
      const words = { key: 'always', label: '"always"', reading: source.always ? 'on' : 'off', wanted: 'on' };
      reasons.push(leafReason(source, words, Number(source.always)));
    }
    if (volume !== 1)
      reasons.push(
        leafReason(source, { key: 'volume', label: 'volume', reading: figure(volume), wanted: 'above 0' }, volume),
      );
  }

  private loudestRegion(
    { source }: CompiledCondition,
    indexes: readonly number[],
    reasons?: Reason[],
  ): Outcome | undefined {
    const options: Reason[] | undefined = reasons && [];
    let best: Outcome | undefined;
    let winner = -1;
    for (const [position, index] of indexes.entries()) {
      const region = this.program.regions[index];
      if (!region) continue;
      const outcome = this.region(region, options);
      if (outcome && (!best || volumeOf(outcome) > volumeOf(best))) [best, winner] = [outcome, position];
      // The mod stops here, although a time curve can make a later region louder still.
      if (best && volumeOf(best) === 1) break;
    }
    if (options) reasons?.push(choiceReason(source, 'regions', options, winner));
    return best;
  }

  private loudestVariant(
    { source }: CompiledCondition,
    variants: readonly CompiledCondition[],
    reasons?: Reason[],
  ): Outcome | undefined {
    const options: Reason[] | undefined = reasons && [];
    let best: Outcome | undefined;
    let winner = -1;
    for (let position = 0; position < variants.length; position++) {
      const variant = variants[position] as CompiledCondition;
      const children: Reason[] | undefined = reasons && [];
      const outcome = this.condition(variant, children);
      if (children) options?.push(groupReason(`variant ${position + 1}`, variant.source, children));
      if (!outcome || (best && !(volumeOf(outcome) > volumeOf(best)))) continue;
      best = outcome;
      winner = position;
    }
    if (options) reasons?.push(choiceReason(source, 'variants', options, winner));
    return best;
  }
}
