import type { Move } from '#shared/format-kit/coverage/search-space.ts';
import { TICKS_PER_DAY, TICKS_PER_SECOND, type World } from '#shared/world/world.ts';
import type { Logic } from '../logic/compile.ts';
import { DYNAMIC_SHEET, FORMAT_ID } from '../names.ts';
import { baseOfDelta, cellKey, indexFacts, type Cell } from '../sheets/catalogue.ts';
import { integerOf, MODIFIED, type Readout } from '../sheets/readout.ts';
import type { Solution } from './solve.ts';
import { isProvided } from './unknowns.ts';

type Pins = Map<string, readonly [Cell, reading: string]>;

/** A number where a scenario's author would write one. */
const written = (reading: string): string | number =>
  String(Number.parseInt(reading, 10)) === reading ? Number(reading) : reading;

/** Spreads what each dynamic lacks or has too much over its entries, sparing those that other conditions look at. */
function pinDynamics(logic: Logic, solution: Solution, now: Readout, pins: Pins): void {
  const valueOf = (cell: Cell): bigint => integerOf(pins.get(cellKey(cell))?.[1] ?? now.held(cell)) ?? 0n;
  const sums = [...solution.values()].flatMap(({ cell, reading }) => {
    const entries =
      cell.sheet === DYNAMIC_SHEET ? logic.dynamics.get(cell.index)?.entries?.filter(isProvided) : undefined;
    return entries ? { entries, target: integerOf(reading) ?? 0n } : [];
  });
  const usesOf = (cell: Cell): number =>
    (solution.has(cellKey(cell)) ? sums.length : 0) +
    sums.filter(({ entries }) => entries.some((entry) => cellKey(entry) === cellKey(cell))).length;
  for (const { entries, target } of sums) {
    for (const entry of entries.toSorted((a, b) => usesOf(a) - usesOf(b))) {
      const lack = target - entries.reduce((sum, one) => sum + valueOf(one), 0n);
      if (lack === 0n) break;
      const value = valueOf(entry) + lack;
      pins.set(cellKey(entry), [entry, String(value < 0n && target >= 0n ? 0n : value)]);
    }
  }
}

/** The readings before and after a tick on which a cell changes as wanted. `after` is kept where it is given. */
function changeOf(
  cell: Cell,
  change: string,
  present: string,
  after: string | undefined,
): [before: string, after: string] {
  const step = integerOf(change);
  if (step === undefined) {
    const last = after ?? present;
    const other = last === 'minecraft:stone' ? 'minecraft:dirt' : 'minecraft:stone';
    return [change === MODIFIED ? other : last, last];
  }
  const [low, high] = indexFacts(cell)?.span ?? [-Infinity, Infinity];
  const first = integerOf(present) ?? 0n;
  const last = integerOf(after) ?? (first + step >= low && first + step <= high ? first + step : first);
  return [String(last - step), String(last)];
}

/** Pins the solution's readings. A change needs two ticks, so it becomes a step. */
export function pinsFor(logic: Logic, solution: Solution, now: Readout): Move {
  const pins: Pins = new Map();
  for (const [key, { cell, reading }] of solution) if (isProvided(cell)) pins.set(key, [cell, reading]);
  pinDynamics(logic, solution, now, pins);
  const stepped: Record<string, Record<string, string | number>> = {};
  for (const [key, [{ sheet: deltaSheet, index }, change]] of pins) {
    const sheet = baseOfDelta(deltaSheet);
    if (sheet === undefined) continue;
    pins.delete(key);
    const cell = { sheet, index };
    const [before, after] = changeOf(cell, change, now.read(cell), pins.get(cellKey(cell))?.[1]);
    pins.set(cellKey(cell), [cell, before]);
    if (after !== before) stepped[sheet] = { ...stepped[sheet], [index]: written(after) };
  }
  const steps = Object.keys(stepped).length > 0 ? [{ at: 1 / TICKS_PER_SECOND, sheets: stepped }] : undefined;
  const settled = [...pins.values()].filter(
    ([cell, reading]) => now.previous !== now.sheets || reading !== now.read(cell),
  );
  return [
    ...settled.map(([{ sheet, index }, reading]) => ({
      path: [FORMAT_ID, 'sheets', sheet, index],
      value: written(reading),
    })),
    { path: [FORMAT_ID, 'steps'], value: steps },
    { path: [FORMAT_ID, 'duration'], value: undefined },
  ];
}

/** Slider positions for the readings that follow one slider directly. */
export function sliderHintsFor(solution: Solution, world: World): Partial<World>[] {
  const hint = (
    key: string,
    [low, high]: readonly [number, number],
    slide: (value: number) => Partial<World>[],
  ): Partial<World>[] => {
    const value = Number(solution.get(key)?.reading);
    return value >= low && value <= high ? slide(value) : [];
  };
  return [
    ...hint('w_general time_modulo24k', [0, TICKS_PER_DAY], (time) => [{ time }]),
    ...hint('w_general rain_force1k', [0, 1000], (force) => [{ rain: force / 1000 }]),
    ...hint('cb_light lamp', [0, 15], (light) => [{ light }]),
    ...hint('cb_light final', [0, 15], (light) => [{ light }]),
    ...hint('cb_pos y', [1, 256], (y) => [{ height: y - 1 - world.groundY }, { groundY: y - 1, height: 0 }]),
  ];
}
