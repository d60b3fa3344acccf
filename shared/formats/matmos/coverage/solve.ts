import { isDeadEnd, MOST_CHOICES, type DeadEnd } from '#shared/format-kit/coverage/dead-ends.ts';
import type { Logic } from '../logic/compile.ts';
import type { Verdicts } from '../logic/evaluate.ts';
import type { Machine } from '../logic/machines.ts';
import { operatorOf } from '../logic/operators.ts';
import { cellInWords } from '../logic/wording.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { cellKey, type Cell } from '../sheets/catalogue.ts';
import { fixedReadingOf, readingFor, type Demand } from './unknowns.ts';

/** By `cellKey`. Dynamics and changes count as readings of their own, so a solution can still be out of reach. */
export type Solution = ReadonlyMap<
  string,
  { readonly cell: Cell; readonly demands: readonly Demand[]; readonly reading: string }
>;

/** Conditions that must all be met, or a reason why they cannot be. */
type Option = readonly Demand[] | DeadEnd;

/** The ways for a set to be on, or off. */
function optionsFor(logic: Logic, setName: string, isOn: boolean): Option[] {
  const set = logic.sets.get(setName);
  if (!set) return [isOn ? { cause: `set "${setName}" does not exist` } : []];
  const demands: Demand[] = [];
  const mustAllHold = isOn !== set.isNegated;
  for (const [index, name] of [...set.yes, ...set.no].entries()) {
    const condition = logic.conditions.get(name);
    if (!condition)
      return [mustAllHold ? { cause: `set "${set.key}" names condition "${name}", which does not exist` } : []];
    demands.push({ name, condition, mustHold: index < set.yes.length === mustAllHold });
  }
  if (mustAllHold) return [demands];
  return demands.length > 0 ? demands.map((demand) => [demand]) : [{ cause: `set "${set.key}" is always on` }];
}

function causeOf(logic: Logic, cell: Cell, demands: readonly Demand[]): string {
  const spelled = [...new Set(demands.map(({ name, mustHold }) => `"${name}" ${mustHold ? 'true' : 'false'}`))];
  const [only] = demands.slice(-1);
  if (only && fixedReadingOf(logic, cell) !== undefined && operatorOf(only.condition)?.takes !== 'nothing')
    return `condition "${only.name}" reads ${cell.sheet === DYNAMIC_SHEET ? 'dynamic' : cell.sheet} ${cell.index}, for which the mod has no reading`;
  return `no reading of ${cellInWords(cell)} makes condition ${spelled.join(' and ')}`;
}

class Solver {
  private choices = 0;

  constructor(
    private readonly logic: Logic,
    private readonly present: Verdicts | undefined,
  ) {}

  *from(solution: Solution, [options, ...later]: readonly (readonly Option[])[]): Generator<Solution | DeadEnd> {
    if (!options) return yield solution;
    for (const option of options.toSorted((a, b) => this.effortOf(a) - this.effortOf(b))) {
      if (++this.choices > MOST_CHOICES) return yield { cause: undefined };
      const extended = isDeadEnd(option) ? option : this.extend(solution, option);
      if (isDeadEnd(extended)) yield extended;
      else yield* this.from(extended, later);
    }
  }

  /** How many conditions would have to change. */
  private effortOf(option: Option): number {
    if (isDeadEnd(option)) return 0;
    return option.filter(({ name, mustHold }) => this.present?.conditions.get(name)?.isTrue === !mustHold).length;
  }

  private extend(solution: Solution, added: readonly Demand[]): Solution | DeadEnd {
    const extended = new Map(solution);
    for (const demand of added) {
      const cell = { sheet: demand.condition.sheet, index: demand.condition.index };
      const demands = [...(extended.get(cellKey(cell))?.demands ?? []), demand];
      const reading = readingFor(this.logic, cell, demands, this.present?.conditions.get(demand.name)?.reading);
      if (reading === undefined) return { cause: causeOf(this.logic, cell, demands) };
      extended.set(cellKey(cell), { cell, demands, reading });
    }
    return extended;
  }
}

/**
 * Every way to switch a machine on, those nearest to the present state first. Only dead ends prove that there is none.
 * `alsoOn` names a set that must be on besides.
 */
export function solve(
  logic: Logic,
  { allow, restrict }: Machine,
  present?: Verdicts,
  alsoOn?: string,
): Generator<Solution | DeadEnd> {
  const allowed = allow.flatMap((name) => optionsFor(logic, name, true));
  const restrictions = restrict.map((name) => optionsFor(logic, name, false));
  // The narrowest choices first, where a contradiction prunes the most.
  const choices = [
    allow.length > 0 ? allowed : [{ cause: 'it allows no set' }],
    ...(alsoOn === undefined ? [] : [optionsFor(logic, alsoOn, true)]),
    ...restrictions.sort((a, b) => a.length - b.length),
  ];
  return new Solver(logic, present).from(new Map(), choices);
}
