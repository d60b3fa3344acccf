import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { eitherOf, unusedName } from '#shared/basics/words.ts';
import { blockRules } from '#shared/format-kit/separate/block-rules.ts';
import {
  boundRules,
  switchRules,
  type Rule,
  type Separator,
  type SeparatorRequest,
} from '#shared/format-kit/separate/separator.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { Database } from './database.ts';
import { logicOf } from './logic/compile.ts';
import type { MatmosModel } from './model.ts';
import { DYNAMIC_SHEET, soundIdOf, type SectionName } from './names.ts';
import { cellKey, fixedIndexFacts, type Cell } from './sheets/catalogue.ts';
import { finalReadoutOf, situationOf } from './situation.ts';

/** A condition that must be true for the machine to play. With several cells it tests their sum. */
interface Test {
  readonly name: string;
  readonly cells: readonly Cell[];
  readonly symbol: string;
  readonly value: string;
}

const NUMBERS: readonly (readonly [sheet: string, index: string, fairGap: number, trust: number])[] = [
  ['cb_light', 'sky', 3, 0.95],
  ['cb_light', 'lamp', 3, 0.85],
  ['cb_light', 'final', 3, 0.7],
  ['cb_column', 'thickness_overhead', 10, 0.85],
  ['cb_pos', 'y', 24, 0.7],
  ['w_general', 'light_subtracted', 3, 0.75],
  ['w_general', 'time_modulo24k', 2000, 0.6],
  ['w_general', 'rain_force1k', 300, 0.5],
  ['w_general', 'biome_temperature', 300, 0.6],
  ['w_general', 'biome_rainfall', 300, 0.4],
  ['w_general', 'dimension', 0.1, 1],
  ['scan_raycast', '.spaciousness', 200_000, 0.5],
];

const FLAGS: readonly (readonly [sheet: string, index: string, state: string, trust: number])[] = [
  ['ply_general', 'under_water', 'under water', 0.9],
  ['w_general', 'rain', 'while it rains', 0.88],
  ['w_general', 'thunder', 'while it thunders', 0.8],
  ['scan_raycast', '.is_outdoors', 'outdoors', 0.85],
  ['scan_air', '.is_near_surface', 'near the surface', 0.7],
  ['cb_light', 'see_sky', 'under the open sky', 0.6],
];

const BIOME: Cell = { sheet: 'w_biome', index: 'id' };
const BIOME_TRUST = { chosen: 0.8, met: 0.35 };
const BLOCK_SHEET = 'scan_small';
const FAIR_BLOCK_COUNT = 4;
/** Each choice of one test from every way takes a set. */
const MOST_SETS = 16;

const readAt = (place: Scenario, cell: Cell): number => Number(finalReadoutOf(situationOf(place)).read(cell));

const blockCountsAt = memoize((place: Scenario): ReadonlyMap<string, number> => {
  const prefix = cellKey({ sheet: BLOCK_SHEET, index: '' });
  const cells = [...finalReadoutOf(situationOf(place)).sheets].filter(
    ([key]) => key.startsWith(prefix) && /^[^^]+:[^^]+$/.test(key),
  );
  return new Map(cells.map(([key, count]) => [key.slice(prefix.length), Number(count) || 0]));
});

function rulesOf(plays: readonly Scenario[], silent: readonly Scenario[]): Rule<Test>[] {
  const labelOf = (cell: Cell): string => fixedIndexFacts(cell)?.label.toLowerCase() ?? cell.index;
  const ruleOf = (rule: Omit<Rule, 'test'>, cells: readonly Cell[], symbol: string, value: number): Rule<Test> => ({
    ...rule,
    test: { name: rule.words, cells, symbol, value: String(value) },
  });
  const numbers = NUMBERS.flatMap(([sheet, index, fairGap, trust]) => {
    const cell = { sheet, index };
    const gauge = { label: labelOf(cell), fairGap, trust, read: (place: Scenario): number => readAt(place, cell) };
    return boundRules(gauge, plays, silent).map(({ test: { side, limit }, ...rule }) =>
      side === 'max'
        ? ruleOf(rule, [cell], 'LESSER', Math.ceil(limit))
        : ruleOf(rule, [cell], 'GREATER', Math.floor(limit)),
    );
  });
  const flags = FLAGS.flatMap(([sheet, index, state, trust]) => {
    const cell = { sheet, index };
    const read = (place: Scenario): boolean => readAt(place, cell) === 1;
    return switchRules(
      { label: labelOf(cell), states: ['no', 'yes'], words: [`not ${state}`, `only ${state}`], trust, read },
      plays,
      silent,
    ).map((rule) => ruleOf(rule, [cell], 'EQUAL', Number(rule.test)));
  });
  const nameOf = (id: number): string => fixedIndexFacts(BIOME)?.meanings?.[id] ?? `biome ${id}`;
  const kept = [...new Set(plays.map((place) => readAt(place, BIOME)))];
  const biomes = [...new Set(silent.map((place) => readAt(place, BIOME)))]
    .filter((id) => !kept.includes(id))
    .map((id) => {
      const stops = silent.filter((place) => readAt(place, BIOME) === id);
      const contrast = { label: 'biome', plays: eitherOf(kept.map(nameOf)), silent: nameOf(id) };
      const margin = stops.some(({ place, scene }) => place ?? scene) ? BIOME_TRUST.met : BIOME_TRUST.chosen;
      return ruleOf({ words: `not in ${nameOf(id)}`, contrast, margin, stops }, [BIOME], 'NOT_EQUAL', id);
    });
  const blocks = blockRules({ fairCount: FAIR_BLOCK_COUNT, countsAt: blockCountsAt }, plays, silent).map(
    ({ test: { entries, isWanted, lowCount }, ...rule }) =>
      ruleOf(
        rule,
        entries.map((index) => ({ sheet: BLOCK_SHEET, index })),
        isWanted ? 'GREATER_OR_EQUAL' : 'LESSER',
        Math.ceil(lowCount),
      ),
  );
  return [...numbers, ...flags, ...biomes, ...blocks];
}

/** A machine is off while any set of its `restrict` is on, so each set says that one test of every way fails. */
function editorsOf(
  { value }: Database,
  machineKeys: readonly string[],
  ways: readonly (readonly Test[])[],
): JsonEditor[] {
  const editors: JsonEditor[] = [];
  const added = new Set<string>();
  function add(section: SectionName, wanted: string, entry: JsonInput): string {
    const name = unusedName(wanted, (other) => added.has(`${section} ${other}`) || value[section]?.has(other) === true);
    added.add(`${section} ${name}`);
    editors.push((json) => setValue(json, [section, name], entry));
    return name;
  }
  function addCondition({ name, cells, symbol, value: limit }: Test): string {
    const entries = cells.map(({ sheet, index }) => ({ sheet, index }));
    const cell = entries.length > 1 ? { sheet: DYNAMIC_SHEET, index: add('dynamic', name, { entries }) } : entries[0];
    return add('condition', name, { ...cell, symbol, value: limit });
  }
  const choices = ways
    .map((way) => way.map(addCondition))
    .reduce<string[][]>((chosen, names) => chosen.flatMap((some) => names.map((name) => [...some, name])), [[]]);
  for (const no of choices) {
    const set = add('set', `Fails: ${no.join(', ')}`, { yes: [], no });
    editors.push(
      ...machineKeys.map(
        (key): JsonEditor =>
          (json) =>
            appendItem(json, ['machine', key, 'restrict'], set),
      ),
    );
  }
  return editors;
}

export function separatorOf({ expansions }: MatmosModel, { subject }: SeparatorRequest): Separator<Test> {
  for (const { name, title, database } of expansions) {
    const machines = logicOf(database).machines.filter((one) => [name, soundIdOf(name, one.name)].includes(subject));
    if (machines.length === 0) continue;
    const { file } = database;
    if (file.basePack !== undefined)
      throw new InputError(
        `MAtmos reads ${title} from ${file.basePack}, so no other pack can change it. Open that pack.`,
      );
    return {
      relaxations: [],
      rules: rulesOf,
      write(ways) {
        if (ways.length === 0 || ways.reduce((count, { length }) => count * length, 1) > MOST_SETS) return [];
        const editors = editorsOf(database, [...new Set(machines.map(({ key }) => key))], ways);
        return [[{ kind: 'edit', path: file.path, edits: inSequence(editableJsonOf(file), editors) }]];
      },
    };
  }
  throw new InputError(`No expansion has a machine "${subject}".`);
}
