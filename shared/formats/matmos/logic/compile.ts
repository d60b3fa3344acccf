import { memoize } from '#shared/basics/memoize.ts';
import type { Database } from '../database.ts';
import type { ConditionValue, DynamicValue, SetValue } from '../fields/logic.ts';
import { DYNAMIC_SHEET, NEGATION } from '../names.ts';
import { baseOfDelta, type Cell } from '../sheets/catalogue.ts';
import { BUILT_IN_CONDITIONS, BUILT_IN_SETS } from './built-ins.ts';
import { machinesFrom, type Machine } from './machines.ts';
import { operatorOf } from './operators.ts';

export interface ConditionSet {
  /** The name of its definition: `X` for the generated `!X`. */
  readonly key: string;
  readonly isNegated: boolean;
  readonly value: SetValue;
  readonly yes: readonly string[];
  readonly no: readonly string[];
}

/** A database as the mod holds it after loading, with built-in and generated names. */
export interface Logic {
  readonly dynamics: ReadonlyMap<string, DynamicValue>;
  readonly lists: ReadonlyMap<string, ReadonlySet<string>>;
  /** These two hold what the mod discards too, so that the editor can show how it stands. */
  readonly conditions: ReadonlyMap<string, ConditionValue>;
  readonly sets: ReadonlyMap<string, ConditionSet>;
  readonly keptConditions: ReadonlySet<string>;
  readonly keptSets: ReadonlySet<string>;
  readonly machines: readonly Machine[];
}

export const isAlwaysKept = (name: string): boolean => name.startsWith('_');

function setsOf(written: Iterable<[string, SetValue]>, named: ReadonlySet<string>): Map<string, ConditionSet> {
  const defined = new Map<string, ConditionSet>();
  for (const [key, value] of [...BUILT_IN_SETS, ...written]) {
    defined.set(key, { key, value, isNegated: false, yes: value.yes ?? [], no: value.no ?? [] });
  }
  const sets = new Map(defined);
  for (const name of named) {
    const negated = name.startsWith(NEGATION) ? defined.get(name.slice(NEGATION.length)) : undefined;
    if (negated) sets.set(name, { ...negated, isNegated: true });
  }
  return sets;
}

const keptAmong = (names: Iterable<string>, named: ReadonlySet<string>): Set<string> =>
  new Set([...names].filter((name) => named.has(name) || isAlwaysKept(name)));

export const logicOf = memoize(({ value }: Database): Logic => {
  const split = [...(value.machine ?? [])].flatMap(([key, machine]) => machinesFrom(key, machine));
  const machines = [...new Map(split.map((machine) => [machine.name, machine])).values()];
  const namedSets = new Set(machines.flatMap(({ allow, restrict }) => [...allow, ...restrict]));
  const sets = setsOf(value.set ?? [], namedSets);
  const keptSets = keptAmong(sets.keys(), namedSets);
  const conditions = new Map([...BUILT_IN_CONDITIONS, ...(value.condition ?? [])]);
  const namedConditions = [...sets].flatMap(([name, { yes, no }]) => (keptSets.has(name) ? [...yes, ...no] : []));
  return {
    dynamics: value.dynamic ?? new Map(),
    lists: new Map(Array.from(value.list ?? [], ([name, { entries }]) => [name, new Set(entries)])),
    conditions,
    sets,
    keptConditions: keptAmong(conditions.keys(), new Set(namedConditions)),
    keptSets,
    machines,
  };
});

/** The readings that a condition depends on, looking through a dynamic. */
export function cellsOf(logic: Logic, condition: ConditionValue): readonly Cell[] {
  if (operatorOf(condition)?.takes === 'nothing') return [];
  return condition.sheet === DYNAMIC_SHEET ? (logic.dynamics.get(condition.index)?.entries ?? []) : [condition];
}

export function conditionsOf(logic: Logic, setNames: readonly string[]): ConditionValue[] {
  return setNames
    .flatMap((name) => logic.sets.get(name) ?? [])
    .flatMap(({ yes, no }) => [...yes, ...no])
    .flatMap((name) => logic.conditions.get(name) ?? []);
}

export const isDelta = ({ sheet }: Cell): boolean => baseOfDelta(sheet) !== undefined;

/** Whether it reacts to a change, and so may be on for just one tick. */
export function isMomentary(logic: Logic, { allow }: Machine): boolean {
  return conditionsOf(logic, allow).some((condition) => cellsOf(logic, condition).some(isDelta));
}
