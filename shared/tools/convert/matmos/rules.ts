import type { Logic } from '#shared/formats/matmos/logic/compile.ts';
import type { Machine } from '#shared/formats/matmos/logic/machines.ts';
import { conditionsIn, type Condition } from './conditions.ts';

/** A condition that must come out a certain way. */
export interface Demand {
  readonly condition: Condition;
  readonly isWanted: boolean;
}

/** When a machine is on, with every negation carried down to the conditions. */
export type Rule =
  | boolean
  | Demand
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Rule[]; readonly name?: string };

export interface Logical<Value> {
  constant(value: boolean): Value;
  demand(demand: Demand): Value;
  all(parts: Value[], name?: string): Value;
  any(parts: Value[], name?: string): Value;
}

export function foldRule<Value>(rule: Rule, logical: Logical<Value>): Value {
  if (typeof rule === 'boolean') return logical.constant(rule);
  if ('condition' in rule) return logical.demand(rule);
  return logical[rule.kind](
    rule.parts.map((part) => foldRule(part, logical)),
    rule.name,
  );
}

export const demandsOf = (rule: Rule): Demand[] =>
  foldRule<Demand[]>(rule, {
    constant: () => [],
    demand: (one) => [one],
    all: (parts) => parts.flat(),
    any: (parts) => parts.flat(),
  });

const junction =
  (kind: 'all' | 'any') =>
  (parts: Rule[], name?: string): Rule => {
    const decisive = kind === 'any';
    if (parts.includes(decisive)) return decisive;
    const open = parts.filter((part) => typeof part !== 'boolean');
    return open.length > 0 ? { kind, parts: open, ...(name !== undefined && { name }) } : !decisive;
  };
const [all, any] = [junction('all'), junction('any')];

/** Puts a constant in the place of each demand that `valueOf` answers for. */
export const settled = (rule: Rule, valueOf: (demand: Demand) => boolean | undefined): Rule =>
  foldRule<Rule>(rule, { constant: (value) => value, demand: (demand) => valueOf(demand) ?? demand, all, any });

function ruleOfSet(logic: Logic, name: string, isOn: boolean): Rule {
  const set = logic.sets.get(name);
  if (!set) return !isOn;
  const holds = isOn !== set.isNegated;
  const demands = (names: readonly string[], isTrue: boolean): Rule[] =>
    names.map((key) => {
      const condition = conditionsIn(logic).get(key);
      // A missing condition keeps its set off, under `no` as well.
      return condition ? { condition, isWanted: isTrue === holds } : !holds;
    });
  const parts = [...demands(set.yes, true), ...demands(set.no, false)];
  return holds ? all(parts, set.key) : any(parts, `not ${set.key}`);
}

const atRest =
  (kind: 'constant' | 'none') =>
  ({ condition, isWanted }: Demand): boolean | undefined =>
    condition.counterpart.kind === kind ? condition.holdsAtRest === isWanted : undefined;

export const isUnsensed = ({ condition }: Demand): boolean => condition.counterpart.kind === 'none';
export const isRandom = ({ condition }: Demand): boolean => condition.counterpart.kind === 'chance';

export interface MachineRule {
  /** As MAtmos has it. */
  readonly whole: Rule;
  /** Without what AmbientSounds cannot sense. False if nothing can be kept. */
  readonly ported: Rule;
}

/** What cannot be sensed is taken as it is for a player at rest. That alone never starts a sound. */
export function ruleOf(logic: Logic, { allow, restrict }: Machine): MachineRule {
  const rulesOf = (names: readonly string[], isOn: boolean): Rule[] =>
    names.map((name) => settled(ruleOfSet(logic, name, isOn), atRest('constant')));
  const [starters, others] = [rulesOf(allow, true), rulesOf(restrict, false)];
  const isBlind = (rule: Rule): boolean => {
    const demands = demandsOf(rule);
    return demands.some(isUnsensed) && demands.every((demand) => isUnsensed(demand) || isRandom(demand));
  };
  const whole = all([any(starters), ...others]);
  const kept = all([any(starters.filter((starter) => !isBlind(starter))), ...others]);
  const ported = settled(kept, atRest('none'));
  const isLeftEverywhere = demandsOf(kept).some(isUnsensed) && demandsOf(ported).every(isRandom);
  return { whole, ported: !isLeftEverywhere && ported };
}
