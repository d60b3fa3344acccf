import { indexesOn } from '#shared/formats/matmos/fields/narrowing.ts';
import { operatorOf } from '#shared/formats/matmos/logic/operators.ts';
import { isFlag } from '#shared/formats/matmos/logic/wording.ts';
import { DYNAMIC_SHEET } from '#shared/formats/matmos/names.ts';
import { baseOfDelta, indexFacts, sheetFacts, type Cell } from '#shared/formats/matmos/sheets/catalogue.ts';
import { integerOf, MODIFIED } from '#shared/formats/matmos/sheets/readout.ts';

// Changing one word of a condition changes those after it only where they would no longer make sense.

export interface Sentence extends Cell {
  readonly symbol: string;
  readonly value: string;
}

/** The same index if the new sheet has it, and otherwise its first. */
export function cellOn(sheet: string, from: Cell, dynamics: readonly string[]): Cell {
  if (sheet === DYNAMIC_SHEET)
    return { sheet, index: dynamics.includes(from.index) ? from.index : (dynamics[0] ?? '') };
  const { indexes = {}, open } = sheetFacts(sheet) ?? {};
  const wasFixed = Object.hasOwn(sheetFacts(from.sheet)?.indexes ?? {}, from.index);
  const isAlike = open !== undefined && open.names === sheetFacts(from.sheet)?.open?.names && !wasFixed;
  if (isAlike || Object.hasOwn(indexes, from.index)) return { sheet, index: from.index };
  const typical = open?.names === 'block' ? 'minecraft:water' : undefined;
  return { sheet, index: Object.keys(indexes)[0] ?? typical ?? Object.keys(indexesOn(sheet).choices ?? {})[0] ?? '' };
}

function natureOf(cell: Cell): 'flag' | 'number' | 'change' | 'text' {
  if (isFlag(cell)) return 'flag';
  const type = indexFacts(cell)?.type;
  if (type !== 'text' && type !== 'block') return 'number';
  return baseOfDelta(cell.sheet) === undefined ? 'text' : 'change';
}

export function withCell(sentence: Sentence, cell: Cell): Sentence {
  const nature = natureOf(cell);
  const { symbol, value } = sentence;
  if (nature === natureOf(sentence)) return { ...cell, symbol, value };
  if (nature === 'number') return { ...cell, symbol: 'GREATER', value: '0' };
  const values = { flag: '1', change: MODIFIED, text: indexFacts(cell)?.rest ?? '' };
  return { ...cell, symbol: 'EQUAL', value: values[nature] };
}

export function withSymbol(sentence: Sentence, symbol: string, lists: readonly string[]): Sentence {
  const [before, after] = [operatorOf(sentence)?.takes, operatorOf({ symbol })?.takes];
  let { value } = sentence;
  if (after === 'list' && before !== 'list') value = lists.includes(value) ? value : (lists[0] ?? '');
  else if (after === 'integer' ? integerOf(value) === undefined : after === 'text' && before === 'list') value = '0';
  return { ...sentence, symbol, value };
}
