import type { ConditionValue } from '../fields/logic.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { baseOfDelta, fixedIndexFacts, indexFacts, sheetFacts, type Cell } from '../sheets/catalogue.ts';
import { NOT_DEFINED } from '../sheets/declare.ts';
import { operatorOf } from './operators.ts';

/** "Time of day", "water (blocks close by)", "Change in breath". */
export function cellInWords(cell: Cell): string {
  if (cell.sheet === DYNAMIC_SHEET) return cell.index;
  const label = indexFacts(cell)?.label;
  if (label === undefined) return `${cell.sheet} ${cell.index}`.trim();
  const words = fixedIndexFacts(cell) ? label : `${label} (${sheetFacts(cell.sheet)?.label.toLowerCase()})`;
  return baseOfDelta(cell.sheet) === undefined ? words : `Change in ${words.toLowerCase()}`;
}

export const isFlag = (cell: Cell): boolean =>
  baseOfDelta(cell.sheet) === undefined && indexFacts(cell)?.type === 'flag';

/** A reading, or a value to compare it with. */
export function valueInWords(cell: Cell, value: string): string {
  if (isFlag(cell) && (value === '0' || value === '1')) return value === '1' ? 'yes' : 'no';
  return value === NOT_DEFINED ? 'not defined' : value || 'empty';
}

/** "Swampland" for the biome number 6. */
export function meaningOf(cell: Cell, value: string): string | undefined {
  const meanings = (baseOfDelta(cell.sheet) === undefined && indexFacts(cell)?.meanings) || {};
  return Object.hasOwn(meanings, value) ? meanings[value] : undefined;
}

/** What follows the reading's name: "is more than 4". */
export function demandInWords(condition: ConditionValue): string {
  const operator = operatorOf(condition);
  if (!operator) return 'is compared by an unknown operator';
  if (operator.takes === 'nothing') return operator.words;
  return `${operator.words} ${valueInWords(condition, condition.value ?? 'null')}`;
}
