import type { Query } from '#shared/format-kit/format.ts';
import { logicOf } from '../logic/compile.ts';
import { verdictsOf } from '../logic/evaluate.ts';
import { operatorOf } from '../logic/operators.ts';
import { valueInWords } from '../logic/wording.ts';
import type { MatmosModel } from '../model.ts';
import { NEGATION } from '../names.ts';
import type { Cell } from '../sheets/catalogue.ts';
import { finalReadoutOf, situationOf } from '../situation.ts';
import { addressSchema, expansionAt } from './address.ts';

/** How one database stands in the current scenario. */
export interface DatabaseState {
  readonly conditions: ReadonlyMap<string, { readonly reading: string; readonly isTrue: boolean }>;
  /** Whether each is on, `!X` included. */
  readonly sets: ReadonlyMap<string, boolean>;
  /** By their names in the file. One with a pair is on while either half is. */
  readonly machinesOn: ReadonlySet<string>;
  readonly dynamics: ReadonlyMap<string, string>;
  /** For a list, a reading that is looked up in it. */
  readonly listedCells: ReadonlyMap<string, Cell>;
}

export const stateQuery: Query<MatmosModel, typeof addressSchema, DatabaseState | undefined> = {
  input: addressSchema,
  run(model, address, scenario) {
    const expansion = expansionAt(model, address);
    if (!expansion) return undefined;
    const logic = logicOf(expansion.database);
    const verdicts = verdictsOf(logic, finalReadoutOf(situationOf(scenario)));
    const sets = [...logic.sets].filter(([, { isNegated }]) => !isNegated);
    return {
      conditions: new Map(
        Array.from(logic.conditions, ([name, condition]) => {
          const { reading = '', isTrue = false } = verdicts.conditions.get(name) ?? {};
          return [name, { reading: valueInWords(condition, reading), isTrue }];
        }),
      ),
      sets: new Map(
        sets.flatMap(([name]) => [
          [name, verdicts.activeSets.has(name)],
          [NEGATION + name, !verdicts.activeSets.has(name)],
        ]),
      ),
      machinesOn: new Set(logic.machines.filter(({ name }) => verdicts.activeMachines.has(name)).map(({ key }) => key)),
      dynamics: new Map(Array.from(verdicts.dynamics, ([name, sum]) => [name, sum.toString()])),
      listedCells: new Map(
        [...logic.conditions.values()]
          .filter((condition) => operatorOf(condition)?.takes === 'list')
          .map(({ value = '', sheet, index }) => [value, { sheet, index }]),
      ),
    };
  },
};
