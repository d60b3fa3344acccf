import { memoize } from '#shared/basics/memoize.ts';
import type { ConditionValue } from '#shared/formats/matmos/fields/logic.ts';
import { cellsOf, type Logic } from '#shared/formats/matmos/logic/compile.ts';
import { holdsFor, verdictsOf } from '#shared/formats/matmos/logic/evaluate.ts';
import { DYNAMIC_SHEET } from '#shared/formats/matmos/names.ts';
import { indexFacts, type Cell } from '#shared/formats/matmos/sheets/catalogue.ts';
import { Readout, sheetsWith } from '#shared/formats/matmos/sheets/readout.ts';
import { blockNameOf, blocksOfIndex } from './blocks.ts';
import { counterpartOf, type Counterpart } from './counterparts.ts';

/** A condition of a database, with what decides how it is ported. */
export interface Condition {
  readonly name: string;
  readonly logic: Logic;
  readonly value: ConditionValue;
  /** Those of its readings that can change. */
  readonly cells: readonly Cell[];
  readonly counterpart: Counterpart;
  /** For a player who stands still on a plain, healthy and with empty hands. */
  readonly holdsAtRest: boolean;
  holdsFor(reading: string | number): boolean;
}

/** Packs use the mod's tick count to wait until it has started. */
export const LONG_RUNNING = { meta_mod: { mod_tick: 1_000_000 } };
const AT_REST = new Readout(sheetsWith(LONG_RUNNING));

function counterpartOfSum(cells: readonly Cell[]): Counterpart {
  const [first = { kind: 'constant' }, ...others] = cells.map(counterpartOf);
  if (others.length === 0) return first;
  const all = [first, ...others];
  if (all.every(({ kind }) => kind === 'count')) return first;
  const figures = all.flatMap((one) => (one.kind === 'fitted' ? [one.figures] : []));
  return figures.length === all.length ? { kind: 'fitted', figures: figures.flat() } : { kind: 'none' };
}

/** By name. */
export const conditionsIn = memoize((logic: Logic): ReadonlyMap<string, Condition> => {
  const verdicts = verdictsOf(logic, AT_REST);
  const canChange = (cell: Cell): boolean => {
    const { kind } = counterpartOf(cell);
    return kind === 'count' ? blocksOfIndex(cell.index).length > 0 : kind !== 'constant';
  };
  return new Map(
    Array.from(logic.conditions, ([name, value]) => {
      const cells = cellsOf(logic, value).filter(canChange);
      const condition: Condition = {
        name,
        logic,
        value,
        cells,
        counterpart: counterpartOfSum(cells),
        holdsAtRest: verdicts.conditions.get(name)?.isTrue ?? false,
        holdsFor: (reading) => holdsFor(logic, value, String(reading)),
      };
      return [name, condition];
    }),
  );
});

/** The texts that it compares its reading with. */
export function valuesOf({ logic, value: { symbol, value = '' } }: Condition): string[] {
  return symbol?.endsWith('IN_LIST') ? [...(logic.lists.get(value) ?? [])] : [value];
}

/** The blocks that it is about, under the names that MAtmos has for them. */
export function blockNamesOf(condition: Condition): string[] {
  const { counterpart, cells } = condition;
  if (counterpart.kind === 'count') return cells.map(({ index }) => index);
  return counterpart.kind === 'block' ? valuesOf(condition).map(blockNameOf) : [];
}

export const groupNameOf = (condition: Condition): string =>
  condition.value.sheet === DYNAMIC_SHEET
    ? condition.value.index.replace(/\s*\((small|large).*\)$/i, '')
    : blockNamesOf(condition)
        .slice(0, 2)
        .map((name) => name.replace(/^.*:|\^.*/g, ''))
        .join(' and ');

/** Each value that a random reading can have. */
export function facesOf(cell: Cell): number[] {
  const [low, high] = indexFacts(cell)?.span ?? [0, 0];
  return Array.from({ length: high - low + 1 }, (_, face) => low + face);
}
