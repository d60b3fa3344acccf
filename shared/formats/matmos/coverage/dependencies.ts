import { firstLeads } from '#shared/format-kit/coverage/dead-ends.ts';
import { keyOf, traitsOf, type Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { worldIn, worldMove } from '#shared/format-kit/coverage/moves.ts';
import type { Move, Traits, TriggeredSound } from '#shared/format-kit/coverage/search-space.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Database } from '../database.ts';
import type { ConditionValue } from '../fields/logic.ts';
import { cellsOf, type Logic } from '../logic/compile.ts';
import { verdictsOf } from '../logic/evaluate.ts';
import type { Machine } from '../logic/machines.ts';
import { operatorOf } from '../logic/operators.ts';
import type { Expansion } from '../model.ts';
import { DYNAMIC_SHEET, FORMAT_ID, soundIdOf } from '../names.ts';
import { cellKey, type Cell } from '../sheets/catalogue.ts';
import { finalReadoutOf, situationOf } from '../situation.ts';
import { pinsFor, sliderHintsFor } from './candidates.ts';
import { solve, type Solution } from './solve.ts';
import { possibleReadings } from './unknowns.ts';

const MOST_SOLUTIONS_TRIED = 2;

type Reading = readonly [Cell, reading: string];

/** Sliders first, then pins. Steps that the scenario has are kept, since a momentary machine needs them. */
function movesTo(logic: Logic, choices: readonly (readonly Reading[])[], scenario: Scenario): Move[] {
  const now = finalReadoutOf(situationOf(scenario));
  const solutions = choices.map(
    (readings): Solution => new Map(readings.map(([cell, reading]) => [cellKey(cell), { cell, reading, demands: [] }])),
  );
  const slid = solutions.flatMap((solution) => {
    const unpins = Array.from(solution.values(), ({ cell: { sheet, index } }) => ({
      path: [FORMAT_ID, 'sheets', sheet, index],
      value: undefined,
    }));
    return sliderHintsFor(solution, worldIn(scenario)).map((hint) => [...worldMove(hint), ...unpins]);
  });
  const pinned = solutions.map((solution) => pinsFor(logic, solution, now).filter(({ value }) => value !== undefined));
  return [...slid, ...pinned];
}

/** The condition itself, each name of its list, and each entry of its dynamic. */
function partsOf(logic: Logic, name: string, condition: ConditionValue): Dependency[] {
  const { sheet, index, symbol, value } = condition;
  const cell = { sheet, index };
  const readings = (): string[] => [...new Set(possibleReadings(logic, cell, [{ name, condition, mustHold: true }]))];
  const part = (key: unknown, choices: () => Reading[][]): Dependency => ({
    key: keyOf(sheet, index, key),
    edges: (scenario) => movesTo(logic, choices(), scenario),
  });
  const listed = operatorOf(condition)?.takes === 'list' ? [...(logic.lists.get(value ?? '') ?? [])] : [];
  const entries = sheet === DYNAMIC_SHEET ? cellsOf(logic, condition) : [];
  const allIn = (entry: Cell, sum: string): Reading[] => entries.map((one) => [one, one === entry ? sum : '0']);
  return [
    part([symbol, value], () => readings().map((reading) => [[cell, reading]])),
    ...listed.map((item) => part(item, () => [[[cell, item]]])),
    ...entries.map((entry) => part(cellKey(entry), () => readings().map((sum) => allIn(entry, sum)))),
  ];
}

export function dependenciesOf(logic: Logic, machine: Machine): Dependency[] {
  return (['allow', 'restrict'] as const).flatMap((role) =>
    machine[role].flatMap((setName) => {
      const approaches = (scenario: Scenario): Move[] => {
        const now = finalReadoutOf(situationOf(scenario));
        const present = verdictsOf(logic, now);
        const others = machine.restrict.filter((name) => name !== setName);
        const solutions =
          role === 'allow'
            ? solve(logic, { ...machine, allow: [setName] }, present)
            : solve(logic, { ...machine, restrict: others }, present, setName);
        return firstLeads(solutions, MOST_SOLUTIONS_TRIED).map((solution) => pinsFor(logic, solution, now));
      };
      const set = logic.sets.get(setName);
      const parts = (['yes', 'no'] as const).flatMap((side) =>
        (set?.[side] ?? []).flatMap((name) => {
          const condition = logic.conditions.get(name);
          const own: Dependency[] = condition ? partsOf(logic, name, condition) : [{ key: name }];
          return own.map((part) => ({ ...part, key: side + part.key }));
        }),
      );
      const whole: Dependency = { key: set ? 'defined' : 'missing' };
      return [whole, ...parts].map((part) => ({ ...part, key: keyOf(role, setName) + part.key, approaches }));
    }),
  );
}

export function traitsOfMachine({ streams, timers, value }: Machine, database: Database): Traits {
  const { fadein, fadeout, delay_fadein, delay_fadeout } = value;
  const numbered = (noun: string, parts: readonly object[]): [string, unknown][] =>
    parts.flatMap((part, index) =>
      Object.entries(part).map(([key, setting]): [string, unknown] => [`${noun} ${index + 1} ${key}`, setting]),
    );
  const events = timers.map((timer) => ({ ...timer, event: undefined, ...database.value.event?.get(timer.event) }));
  const parts = Object.fromEntries([...numbered('stream', streams), ...numbered('timer', events)]);
  return traitsOf({ ...parts, fadein, fadeout, delay_fadein, delay_fadeout });
}

export function blockSoundsOf({ name, database }: Expansion): [string, TriggeredSound][] {
  const changes = [...(database.value.soundeffects?.blockchange ?? [])];
  return changes.flatMap(([key, { when = [], blocks = [], ...levels }]) =>
    when.flatMap((trigger) =>
      blocks.map((block): [string, TriggeredSound] => {
        const verb = trigger === 'onbreak' ? 'break' : 'place';
        const scenario = { version: 1, [FORMAT_ID]: { steps: [{ at: 0.5, [verb]: block }], duration: 1 } } as const;
        const volume = Math.max(levels.vol_min ?? 1, levels.vol_max ?? 1);
        const action = `${verb === 'break' ? 'Breaking' : 'Placing'} ${block}`;
        const sound = { volume, traits: traitsOf(levels), events: [], scenario, action };
        return [soundIdOf(name, `${key} (${verb} ${block})`), sound];
      }),
    ),
  );
}
