import type { ConditionValue } from '../fields/logic.ts';
import type { Logic } from '../logic/compile.ts';
import { holdsFor } from '../logic/evaluate.ts';
import { operatorOf } from '../logic/operators.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { baseOfDelta, fixedIndexFacts, indexFacts, unsetValueOf, type Cell } from '../sheets/catalogue.ts';
import { integerOf, MODIFIED, NOT_MODIFIED } from '../sheets/readout.ts';

/** A condition that has to be true, or false. */
export interface Demand {
  readonly name: string;
  readonly condition: ConditionValue;
  readonly mustHold: boolean;
}

/** Stands for every text that no condition names. */
const OTHER_TEXT = 'minecraft:other';

export const isProvided = (cell: Cell): boolean => indexFacts(cell) !== undefined;

/** The one thing that it ever reads, where the mod has nothing to put there. */
export function fixedReadingOf(logic: Logic, cell: Cell): string | undefined {
  if (cell.sheet !== DYNAMIC_SHEET) return isProvided(cell) ? undefined : unsetValueOf(cell.sheet);
  const dynamic = logic.dynamics.get(cell.index);
  if (!dynamic) return unsetValueOf(cell.sheet);
  return dynamic.entries?.some(isProvided) ? undefined : '0';
}

function namedValues(logic: Logic, { condition }: Demand): string[] {
  const { value } = condition;
  if (value === undefined) return [];
  return operatorOf(condition)?.takes === 'list' ? [...(logic.lists.get(value) ?? [])] : [value];
}

/** Whatever the cell can read, one of these gives the same answers to the demands. */
export function possibleReadings(logic: Logic, cell: Cell, demands: readonly Demand[]): string[] {
  const fixed = fixedReadingOf(logic, cell);
  if (fixed !== undefined) return [fixed];
  const type = indexFacts(cell)?.type ?? 'integer';
  const isChange = baseOfDelta(cell.sheet) !== undefined;
  if (type === 'flag') return isChange ? ['0', '1', '-1'] : ['0', '1'];
  const named = demands.flatMap((demand) => namedValues(logic, demand));
  const integers = [0n, ...named.flatMap((text) => integerOf(text) ?? [])].flatMap((value) => [
    value,
    value + 1n,
    value - 1n,
  ]);
  if (type !== 'integer')
    return [...(isChange ? [NOT_MODIFIED, MODIFIED] : [...named, OTHER_TEXT]), ...integers.map(String)];
  if (cell.sheet === DYNAMIC_SHEET || fixedIndexFacts(cell)) return integers.map(String);
  // The other indexes count things, or hold nothing.
  return [...integers.filter((value) => isChange || value >= 0n).map(String), unsetValueOf(cell.sheet)];
}

/**
 * A reading that meets all the demands on one cell, as near to the present one as can be. Undefined proves that there
 * is none.
 */
export function readingFor(logic: Logic, cell: Cell, demands: readonly Demand[], present?: string): string | undefined {
  const meetsAll = (reading: string): boolean =>
    demands.every(({ condition, mustHold }) => holdsFor(logic, condition, reading) === mustHold);
  if (present !== undefined && meetsAll(present)) return present;
  const [low, high] = (baseOfDelta(cell.sheet) === undefined && indexFacts(cell)?.span) || [-Infinity, Infinity];
  const distanceOf = (reading: string): number => {
    if (integerOf(reading) === undefined || integerOf(present) === undefined) return 0;
    const value = Number(reading);
    return Math.abs(value - Number(present)) + (value < low || value > high ? Number.MAX_SAFE_INTEGER : 0);
  };
  return possibleReadings(logic, cell, demands)
    .filter(meetsAll)
    .sort((a, b) => distanceOf(a) - distanceOf(b))[0];
}
