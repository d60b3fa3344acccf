import type { Reading, ReadingControl } from '#shared/world/reading.ts';
import { cellsOf, conditionsOf, logicOf } from '../logic/compile.ts';
import { databasesOf, type MatmosModel } from '../model.ts';
import { FORMAT_ID } from '../names.ts';
import { baseOfDelta, cellKey, indexFacts, SHEETS, sheetLabel, type Cell } from '../sheets/catalogue.ts';
import type { IndexFacts } from '../sheets/declare.ts';
import { integerOf } from '../sheets/readout.ts';
import type { Situation } from '../situation.ts';

/** The readings that the packs' conditions depend on. For a delta it is the reading that changes. */
export function usedCellsOf({ expansions }: MatmosModel): Cell[] {
  const cells = databasesOf(expansions).flatMap((database) => {
    const logic = logicOf(database);
    const reached = conditionsOf(
      logic,
      logic.machines.flatMap(({ allow, restrict }) => [...allow, ...restrict]),
    );
    const conditions = new Set([...(database.value.condition?.values() ?? []), ...reached]);
    return [...conditions].flatMap((condition) => cellsOf(logic, condition));
  });
  const bases = cells.map(({ sheet, index }) => ({ sheet: baseOfDelta(sheet) ?? sheet, index }));
  return [...new Map(bases.map((cell) => [cellKey(cell), cell])).values()];
}

function controlFor({ type, span, choices }: IndexFacts, text: string): [ReadingControl, unknown] {
  if (type === 'flag' && (text === '0' || text === '1')) return [{ kind: 'flag' }, text === '1'];
  if (span && integerOf(text) !== undefined)
    return [{ kind: 'number', min: span[0], max: span[1], step: 1 }, Number(text)];
  return [{ kind: 'text', choices }, text];
}

/** Those that only a pin can change come first, since the sliders already stand for the others. */
export function listReadings(model: MatmosModel, { layers, start, section }: Situation): Reading[] {
  const pinned = Object.entries(section.sheets).flatMap(([sheet, indexes]) =>
    Object.keys(indexes).map((index) => ({ sheet, index })),
  );
  const cells = new Map([...usedCellsOf(model), ...pinned].map((cell) => [cellKey(cell), cell]));
  const derived = layers.filter(({ source, sheets }) => source !== 'pinned' && sheets.size > 0);
  const rows = [...cells].flatMap(([key, cell]) => {
    const facts = indexFacts(cell);
    if (!facts) return [];
    const isCounted = SHEETS.get(cell.sheet)?.open?.names === 'block';
    const follows = derived.findLast(({ sheets }) => isCounted || sheets.has(key))?.source;
    const isPinned = layers.some(({ source, sheets }) => source === 'pinned' && sheets.has(key));
    const [control, value] = controlFor(facts, start.read(cell));
    const reading: Reading = {
      key,
      label: facts.label,
      help: `Sheet ${cell.sheet}, index ${cell.index}`,
      group: sheetLabel(cell.sheet),
      value,
      source: isPinned ? 'pinned' : (follows ?? 'default'),
      pinPath: [FORMAT_ID, 'sheets', cell.sheet, cell.index],
      control,
    };
    return { reading, rank: [...SHEETS.keys()].indexOf(cell.sheet) + (follows ? SHEETS.size : 0) };
  });
  return rows.sort((a, b) => a.rank - b.rank).map(({ reading }) => reading);
}
