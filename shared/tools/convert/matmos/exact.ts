import { roundTo } from '#shared/basics/numbers.ts';
import { HOURS_PER_DAY } from '#shared/formats/ambientsounds/time-curve.ts';
import { sheetsOfWorld } from '#shared/formats/matmos/readings/from-world.ts';
import { Readout, sheetsWith } from '#shared/formats/matmos/sheets/readout.ts';
import { BIOME_IDS, END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { memoizeByText } from '#shared/basics/memoize.ts';
import { completeWorld, sunHourAt, TICKS_PER_DAY } from '#shared/world/world.ts';
import { allOf, anyOf, during, type Formula, type HourSpan } from '../fitting/formula.ts';
import { valuesOf, type Condition } from './conditions.ts';

// The conditions that need no fitting.

export const DIMENSIONS = [OVERWORLD, NETHER, END];
export const submerged = (isAbove: boolean): Formula => ({ kind: 'gauge', gauge: 'underwater', isAbove, limit: 0.5 });

/** The head is in layer y until the eyes reach y + 1. */
const JUST_UNDER = 0.01;

type Run = readonly [from: number, to: number];

/** The runs of whole numbers from `low` up to `high` in which the condition comes out as wanted. `to` is outside. */
function runsOf(condition: Condition, isWanted: boolean, low: number, high: number): Run[] {
  const turns = valuesOf(condition).flatMap((value) => [Number(value), Number(value) + 1]);
  const inside = turns.filter((turn) => Number.isInteger(turn) && turn > low && turn < high);
  const starts = [low, ...new Set(inside.sort((a, b) => a - b))];
  const runs: [number, number][] = [];
  for (const [index, from] of starts.entries()) {
    const [to, last] = [starts[index + 1] ?? high, runs.at(-1)];
    if (condition.holdsFor(from) !== isWanted) continue;
    if (last?.[1] === from) last[1] = to;
    else runs.push([from, to]);
  }
  return runs;
}

function hoursOf([from, to]: Run): HourSpan[] {
  if (to - from === TICKS_PER_DAY) return [[0, HOURS_PER_DAY]];
  const [start, end] = [roundTo(sunHourAt(from), 2), roundTo(sunHourAt(to), 2)];
  const passesMidnight = start > end || (start === end && to - from > TICKS_PER_DAY / 2);
  return passesMidnight
    ? [
        [start, HOURS_PER_DAY],
        [0, end],
      ]
    : [[start, end]];
}

const FAR = Number.MAX_SAFE_INTEGER;

const heightsOf = ([from, to]: Run): Formula =>
  allOf([
    from === -FAR || { kind: 'gauge', gauge: 'absolute-height', isAbove: true, limit: from },
    to === FAR || { kind: 'gauge', gauge: 'absolute-height', isAbove: false, limit: to - JUST_UNDER },
  ]);

const readoutIn = (key: 'biome' | 'dimension'): ((id: string) => Readout) =>
  memoizeByText((id) => new Readout(sheetsWith(sheetsOfWorld(completeWorld({ [key]: id })))));
const [inBiome, inDimension] = [readoutIn('biome'), readoutIn('dimension')];

/** Undefined for a condition that has no exact counterpart. */
export function exactFormulaOf(condition: Condition, isWanted: boolean): Formula | undefined {
  const { counterpart, cells, holdsFor } = condition;
  const holdsIn = (readout: Readout): boolean => cells.every((cell) => holdsFor(readout.read(cell)) === isWanted);
  if (counterpart.kind === 'constant') return condition.holdsAtRest === isWanted;
  if (counterpart.kind === 'time') return during(runsOf(condition, isWanted, 0, TICKS_PER_DAY).flatMap(hoursOf));
  if (counterpart.kind === 'height') return anyOf(runsOf(condition, isWanted, -FAR, FAR).map(heightsOf));
  if (counterpart.kind === 'submerged') {
    const [wet, dry] = [holdsFor(1) === isWanted, holdsFor(0) === isWanted];
    return wet === dry ? wet : submerged(wet);
  }
  if (counterpart.kind === 'dimension') {
    const ids = DIMENSIONS.filter((id) => holdsIn(inDimension(id)));
    return ids.length === DIMENSIONS.length || (ids.length > 0 && { kind: 'dimensions', ids });
  }
  if (counterpart.kind !== 'biome') return undefined;
  // The shorter list is written, and the biomes of mods go with the rest.
  const wanted = BIOME_IDS.filter((id) => holdsIn(inBiome(id)));
  const isIn = wanted.length <= BIOME_IDS.length / 2;
  const ids = isIn ? wanted : BIOME_IDS.filter((id) => !wanted.includes(id));
  return ids.length > 0 ? { kind: 'biomes', isIn, ids } : !isIn;
}
