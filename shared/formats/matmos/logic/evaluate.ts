import { memoize } from '#shared/basics/memoize.ts';
import type { ConditionValue } from '../fields/logic.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { NOT_DEFINED } from '../sheets/declare.ts';
import { integerOf, type Readout } from '../sheets/readout.ts';
import type { Logic } from './compile.ts';
import { operatorOf } from './operators.ts';

export interface Test {
  readonly reading: string;
  readonly isTrue: boolean;
}

/** The record of one tick's logic. Sound, results, explanations and the graph are all read from it. */
export interface Verdicts {
  readonly dynamics: ReadonlyMap<string, bigint>;
  readonly conditions: ReadonlyMap<string, Test>;
  readonly activeSets: ReadonlySet<string>;
  readonly activeMachines: ReadonlySet<string>;
}

export function holdsFor(logic: Logic, condition: ConditionValue, reading: string): boolean {
  const { value } = condition;
  const list = value === undefined ? undefined : logic.lists.get(value);
  return operatorOf(condition)?.holds(reading, value, list) ?? false;
}

function evaluate(logic: Logic, readout: Readout): Verdicts {
  const dynamics = new Map<string, bigint>();
  for (const [name, { entries = [] }] of logic.dynamics) {
    const sum = entries.reduce((total, entry) => total + (integerOf(readout.held(entry)) ?? 0n), 0n);
    dynamics.set(name, BigInt.asIntN(64, sum));
  }
  const conditions = new Map<string, Test>();
  for (const [name, condition] of logic.conditions) {
    const isOnDynamic = condition.sheet === DYNAMIC_SHEET;
    const reading = isOnDynamic ? (dynamics.get(condition.index)?.toString() ?? NOT_DEFINED) : readout.read(condition);
    conditions.set(name, { reading, isTrue: holdsFor(logic, condition, reading) });
  }
  const activeSets = new Set<string>();
  // A missing condition is neither true nor false, so it fails under `no` as well.
  const areAll = (names: readonly string[], wanted: boolean): boolean =>
    names.every((name) => conditions.get(name)?.isTrue === wanted);
  for (const [name, { yes, no, isNegated }] of logic.sets) {
    if ((areAll(yes, true) && areAll(no, false)) !== isNegated) activeSets.add(name);
  }
  const isAnyOn = (names: readonly string[]): boolean => names.some((name) => activeSets.has(name));
  const active = logic.machines.filter(({ allow, restrict }) => isAnyOn(allow) && !isAnyOn(restrict));
  return { dynamics, conditions, activeSets, activeMachines: new Set(active.map(({ name }) => name)) };
}

const evaluatorOf = memoize((logic: Logic) => memoize((readout: Readout) => evaluate(logic, readout)));

export const verdictsOf = (logic: Logic, readout: Readout): Verdicts => evaluatorOf(logic)(readout);
