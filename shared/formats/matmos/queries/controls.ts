import * as z from 'zod';
import { memoize } from '#shared/basics/memoize.ts';
import { byName } from '#shared/basics/words.ts';
import type { Query } from '#shared/format-kit/format.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Demand } from '../coverage/unknowns.ts';
import type { Database } from '../database.ts';
import { cellsOf, isDelta, logicOf, type ConditionSet, type Logic } from '../logic/compile.ts';
import { holdsFor } from '../logic/evaluate.ts';
import { cellInWords } from '../logic/wording.ts';
import { databasesOf, playingExpansions, type MatmosModel } from '../model.ts';
import { SAMPLE_EVENT } from '../names.ts';
import type { Trigger } from '../performer.ts';
import { baseOfDelta, cellKey, indexFacts, type Cell } from '../sheets/catalogue.ts';
import { integerOf, MODIFIED } from '../sheets/readout.ts';
import { soundOf } from '../sound-path.ts';

/** Something that lasts one tick, for a button to set off. */
export interface Moment {
  readonly label: string;
  /** The machines or block changes that listen for it. */
  readonly listeners: readonly string[];
  readonly trigger: Trigger;
}

/** What the scenario panel offers besides the readings. */
export interface Controls {
  /** `sample` is the sound event that the mod plays when the slider moves. */
  readonly expansions: readonly { readonly name: string; readonly title: string; readonly sample?: string }[];
  readonly moments: readonly Moment[];
}

/** The smallest change that meets all of a set's demands on one delta. */
function changeFor(logic: Logic, cell: Cell, demands: readonly Demand[]): string | undefined {
  const named = demands.flatMap(({ condition: { value = '' } }) => [value, ...(logic.lists.get(value) ?? [])]);
  const near = named.flatMap((text) => integerOf(text) ?? []).flatMap((bound) => [bound, bound + 1n, bound - 1n]);
  const numbers = [1n, -1n, ...near].filter((change) => change !== 0n).map(String);
  const type = indexFacts(cell)?.type;
  return (type === 'text' || type === 'block' ? [MODIFIED, ...numbers] : numbers).find((change) =>
    demands.every(({ condition, mustHold }) => holdsFor(logic, condition, change) === mustHold),
  );
}

function changeInWords(cell: Cell, change: string): string {
  const name = cellInWords({ ...cell, sheet: baseOfDelta(cell.sheet) ?? cell.sheet });
  if (change === MODIFIED) return `${name} changes`;
  const isFall = change.startsWith('-');
  if (indexFacts(cell)?.type === 'flag') return `${name}: ${isFall ? 'stops' : 'starts'}`;
  return `${name} ${isFall ? `−${change.slice(1)}` : `+${change}`}`;
}

function changesFor(logic: Logic, { yes, no }: ConditionSet): { cell: Cell; change: string }[] {
  const byCell = new Map<string, { cell: Cell; demands: Demand[] }>();
  for (const name of [...yes, ...no]) {
    const condition = logic.conditions.get(name);
    const cell = condition && cellsOf(logic, condition).find(isDelta);
    if (!cell) continue;
    const demands = [...(byCell.get(cellKey(cell))?.demands ?? []), { name, condition, mustHold: yes.includes(name) }];
    byCell.set(cellKey(cell), { cell, demands });
  }
  return [...byCell.values()].flatMap(({ cell, demands }) => {
    const holdsAtRest = demands.every(({ condition, mustHold }) => holdsFor(logic, condition, '0') === mustHold);
    const isText = indexFacts(cell)?.type === 'text' || indexFacts(cell)?.type === 'block';
    const change = holdsAtRest && !isText ? undefined : changeFor(logic, cell, demands);
    return change === undefined ? [] : { cell, change };
  });
}

function deltaMoments(logic: Logic): Moment[] {
  return logic.machines.flatMap(({ key, allow, restrict }) => {
    // `!X` under `restrict` needs X just as X under `allow` does.
    const sets = (names: readonly string[], isNegated: boolean): ConditionSet[] =>
      names.flatMap((name) => logic.sets.get(name) ?? []).filter((set) => set.isNegated === isNegated);
    const required = sets(restrict, true).flatMap((set) => changesFor(logic, set));
    return sets(allow, false).flatMap((set) => {
      const changes = [...changesFor(logic, set), ...required];
      if (changes.length === 0) return [];
      const deltas: Record<string, Record<string, string>> = {};
      for (const { cell, change } of changes) deltas[cell.sheet] = { ...deltas[cell.sheet], [cell.index]: change };
      const label = changes.map(({ cell, change }) => changeInWords(cell, change)).join(', ');
      return { label, listeners: [key], trigger: { deltas } };
    });
  });
}

function blockMoments({ value }: Database): Moment[] {
  return [...(value.soundeffects?.blockchange ?? [])].flatMap(([name, { when = [], blocks = [] }]) => {
    const [first] = blocks;
    if (first === undefined) return [];
    const block = withNamespace(first);
    const shown = withoutMinecraft(block);
    return [
      ...(when.includes('onplace') ? [{ label: `Place ${shown}`, listeners: [name], trigger: { place: block } }] : []),
      ...(when.includes('onbreak') ? [{ label: `Break ${shown}`, listeners: [name], trigger: { break: block } }] : []),
    ];
  });
}

export const controlsOf = memoize((model: MatmosModel): Controls => {
  const expansions = playingExpansions(model);
  const moments = new Map<string, Moment>();
  for (const database of databasesOf(expansions)) {
    for (const moment of [...deltaMoments(logicOf(database)), ...blockMoments(database)]) {
      const listeners = new Set([...(moments.get(moment.label)?.listeners ?? []), ...moment.listeners]);
      moments.set(moment.label, { ...moment, listeners: [...listeners] });
    }
  }
  return {
    expansions: expansions.map(({ name, title, database }) => {
      const [path] = database.value.event?.get(SAMPLE_EVENT)?.path ?? [];
      return { name, title, sample: path && soundOf(path) };
    }),
    moments: [...moments.values()].sort((a, b) => byName(a.label, b.label)),
  };
});

export const controlsQuery: Query<MatmosModel, z.ZodNull, Controls> = { input: z.null(), run: controlsOf };
