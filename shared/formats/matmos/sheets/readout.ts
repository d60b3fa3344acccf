import { baseOfDelta, cellKey, fixedIndexFacts, SHEETS, unsetValueOf, type Cell } from './catalogue.ts';

/** Readings by sheet and index, as a scenario or a scan gives them. */
export type SheetValues = Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>>;

/** The readings of one tick by `cellKey`, as far as they differ from rest. */
export type Sheets = ReadonlyMap<string, string>;

export const MODIFIED = 'MODIFIED';
export const NOT_MODIFIED = 'NOT_MODIFIED';

const NO_SHEETS: Sheets = new Map();

function textOfReading(value: string | number | boolean): string {
  return typeof value === 'string' ? value : BigInt(typeof value === 'number' ? Math.round(value) : value).toString();
}

export function sheetsWith(values: SheetValues, under: Sheets = NO_SHEETS): Sheets {
  const sheets = new Map(under);
  for (const [sheet, indexes] of Object.entries(values)) {
    for (const [index, value] of Object.entries(indexes)) sheets.set(cellKey({ sheet, index }), textOfReading(value));
  }
  return sheets;
}

/** The mod's idea of a number: plain digits that fit 64 bits. */
export function integerOf(text: string | undefined): bigint | undefined {
  if (text === undefined || !/^-?\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

const heldIn = (sheets: Sheets, cell: Cell): string | undefined =>
  sheets.get(cellKey(cell)) ?? fixedIndexFacts(cell)?.rest;

function differenceOf(now: string, before: string): string {
  const [a, b] = [integerOf(now), integerOf(before)];
  if (a !== undefined && b !== undefined) return BigInt.asIntN(64, a - b).toString();
  return now === before ? NOT_MODIFIED : MODIFIED;
}

/** All that conditions can read on one tick, delta sheets included. */
export class Readout {
  constructor(
    readonly sheets: Sheets,
    readonly previous: Sheets = sheets,
    /** Delta readings to report whatever changed, for a moment that the author sets off by hand. */
    readonly forcedDeltas: Sheets = NO_SHEETS,
  ) {}

  /** Undefined where the index holds nothing. */
  held(cell: Cell): string | undefined {
    const base = baseOfDelta(cell.sheet);
    if (base === undefined) return SHEETS.has(cell.sheet) ? heldIn(this.sheets, cell) : undefined;
    const source = { sheet: base, index: cell.index };
    const now = heldIn(this.sheets, source);
    const change = now === undefined ? undefined : differenceOf(now, heldIn(this.previous, source) ?? '0');
    return this.forcedDeltas.get(cellKey(cell)) ?? change;
  }

  read(cell: Cell): string {
    return this.held(cell) ?? unsetValueOf(cell.sheet);
  }

  /** The next tick's. It is this very one if nothing differs, so that its verdicts can be kept. */
  next(sheets: Sheets, forcedDeltas: Sheets = NO_SHEETS): Readout {
    const isSame = sheets === this.sheets && sheets === this.previous && forcedDeltas === this.forcedDeltas;
    return isSame ? this : new Readout(sheets, this.sheets, forcedDeltas);
  }
}
