import { grouped } from '#shared/basics/grouped.ts';
import { unusedName } from '#shared/basics/words.ts';
import { blockFigures, FIGURES } from '../fitting/figures.ts';
import { Fitter, type Target } from '../fitting/fitter.ts';
import { allOf, anyOf, type BlockGroup, type FlagKey, type Formula } from '../fitting/formula.ts';
import type { Place } from '../fitting/places.ts';
import { blocksOfIndex } from './blocks.ts';
import { blockNamesOf, groupNameOf, type Condition } from './conditions.ts';
import { ENCLOSURE, isOpenSky } from './counterparts.ts';
import { exactFormulaOf } from './exact.ts';
import type { PortListener } from './listening.ts';
import { probesFor } from './probes.ts';
import { demandsOf, foldRule, isRandom, type Demand, type Rule } from './rules.ts';
import { Survey } from './survey.ts';

const AIR = /^minecraft:(\w+_)?air$/;
/** With fewer places than this on one side of a block count, scenes are built for it. */
const FEW_PLACES = 3;

export const needsFitting = ({ counterpart: { kind } }: Condition): boolean =>
  kind === 'count' || kind === 'block' || kind === 'fitted';

/** Turns the rules of machines into formulas, with thresholds fitted over a survey of both mods. */
export class Translator {
  readonly survey: Survey;
  /** Those for which the survey gave no threshold, so that they count as they do in most places. */
  readonly unfitted = new Set<Condition>();
  private readonly fitter: Fitter;
  private readonly rulesUsing: ReadonlyMap<Condition, readonly Rule[]>;
  private readonly groups = new Map<string, BlockGroup>();
  private readonly formulas = { met: new Map<Condition, Formula>(), unmet: new Map<Condition, Formula>() };

  constructor(rules: readonly Rule[], places: readonly Place[], port: PortListener) {
    this.rulesUsing = grouped(rules.flatMap((rule) => demandsOf(rule).map(({ condition }) => [condition, rule])));
    const conditions = [...this.rulesUsing.keys()];
    this.survey = new Survey(conditions, port);
    for (const place of places) this.survey.visit(place);
    for (const place of conditions.flatMap((condition) => this.probesOf(condition))) this.survey.visit(place);
    this.fitter = new Fitter(this.survey.readings);
  }

  /** `isLucky` says how random numbers turn out. */
  formulaOf(rule: Rule, isLucky: boolean): Formula {
    return foldRule<Formula>(rule, {
      constant: (value) => value,
      demand: (demand) => (isRandom(demand) ? isLucky : this.formulaOfDemand(demand)),
      all: allOf,
      any: anyOf,
    });
  }

  private formulaOfDemand(demand: Demand): Formula {
    const { condition, isWanted } = demand;
    const known = this.formulas[isWanted ? 'met' : 'unmet'];
    const formula =
      known.get(condition) ?? exactFormulaOf(condition, isWanted) ?? withRainOnHead(demand, this.fitted(demand));
    known.set(condition, formula);
    return formula;
  }

  private fitted(demand: Demand): Formula {
    const { condition } = demand;
    const isWanted = this.survey.outcomesOf(demand);
    const weights = this.survey.weightsOf(condition, this.rulesUsing.get(condition) ?? []);
    const varies = isWanted.includes(0) && isWanted.includes(1);
    const formula = varies ? this.fitter.fit({ isWanted, weights, ...this.figuresFor(demand) }) : undefined;
    if (formula === undefined) this.unfitted.add(condition);
    return formula ?? isWanted.reduce((sum, outcome) => sum + outcome, 0) > isWanted.length / 2;
  }

  private figuresFor(demand: Demand): Pick<Target, 'leads' | 'helps' | 'mayListBiomes'> {
    const { counterpart, cells, name } = demand.condition;
    if (counterpart.kind === 'fitted')
      return {
        leads: counterpart.figures,
        helps: counterpart.figures,
        mayListBiomes: counterpart.mayListBiomes ?? false,
      };
    const group = this.groupOf(demand.condition);
    // A scan counts what is buried or far off too, which only the height and the biome can hint at.
    const helps = [...ENCLOSURE, FIGURES.y];
    const leads = group ? blockFigures(group, name, wantsBlocks(demand)) : helps;
    const mayListBiomes = !group || cells.some(({ sheet }) => sheet.startsWith('scan_large'));
    return { leads, helps: group ? [...leads, ...helps] : helps, mayListBiomes };
  }

  /** Undefined unless it is about blocks that AmbientSounds counts, which air is not. */
  private groupOf(condition: Condition): BlockGroup | undefined {
    const ids = [...new Set(blockNamesOf(condition).flatMap(blocksOfIndex))].sort();
    if (ids.length === 0 || ids.some((id) => AIR.test(id))) return undefined;
    const isTaken = (name: string): boolean => [...this.groups.values()].some((group) => group.name === name);
    const group = this.groups.get(ids.join()) ?? {
      name: unusedName(groupNameOf(condition), isTaken),
      ids: new Set(ids),
    };
    this.groups.set(ids.join(), group);
    return group;
  }

  private probesOf(condition: Condition): Place[] {
    const block = this.groupOf(condition) && blockNamesOf(condition).flatMap(blocksOfIndex)[0];
    if (block === undefined) return [];
    const outcomes = this.survey.outcomesOf({ condition, isWanted: true });
    const trueCount = outcomes.reduce((sum, outcome) => sum + outcome, 0);
    return Math.min(trueCount, outcomes.length - trueCount) < FEW_PLACES ? probesFor(condition, block) : [];
  }
}

/** Whether more of its blocks bring it nearer to being met. */
function wantsBlocks({ condition, isWanted }: Demand): boolean {
  return condition.holdsFor(condition.counterpart.kind === 'count' ? 0 : '') !== isWanted;
}

/** While it rains, AmbientSounds knows exactly whether the sky is open over the head. Otherwise the fit must do. */
function withRainOnHead({ condition, isWanted }: Demand, fitted: Formula): Formula {
  const { cells, holdsFor } = condition;
  if (cells.length !== 1 || !cells.every(isOpenSky) || holdsFor(0) === holdsFor(1)) return fitted;
  const flag = (key: FlagKey, is: boolean): Formula => ({ kind: 'flag', key, is });
  return holdsFor(1) === isWanted
    ? anyOf([flag('raining', true), allOf([flag('overall-raining', false), fitted])], condition.name)
    : allOf([flag('raining', false), anyOf([flag('overall-raining', true), fitted], `not ${condition.name}`)]);
}
