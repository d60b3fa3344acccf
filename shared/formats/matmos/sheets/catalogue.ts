import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { NOT_DEFINED, type IndexFacts, type SheetFacts } from './declare.ts';
import { PLAYER_SHEETS } from './player-sheets.ts';
import { WORLD_SHEETS } from './world-sheets.ts';

const DELTA_SUFFIX = '_delta';

/** One reading: a place on a sheet. */
export interface Cell {
  readonly sheet: string;
  readonly index: string;
}

/** Every sheet that the mod fills, without the delta sheets that follow from them. */
export const SHEETS: ReadonlyMap<string, SheetFacts> = new Map(Object.entries({ ...WORLD_SHEETS, ...PLAYER_SHEETS }));

const BASE_SHEETS: ReadonlyMap<string, string> = new Map(
  [...SHEETS].flatMap(([name, { deltaUnset }]) => (deltaUnset === undefined ? [] : [[name + DELTA_SUFFIX, name]])),
);

export const SHEET_NAMES: readonly string[] = [...SHEETS.keys(), ...BASE_SHEETS.keys()];

/** For a delta sheet, the sheet whose changes it shows. */
export const baseOfDelta = (sheet: string): string | undefined => BASE_SHEETS.get(sheet);

/** A delta sheet has those of its base. */
export const sheetFacts = (sheet: string): SheetFacts | undefined => SHEETS.get(baseOfDelta(sheet) ?? sheet);

export const cellKey = ({ sheet, index }: Cell): string => `${sheet} ${index}`;

export function fixedIndexFacts({ sheet, index }: Cell): IndexFacts | undefined {
  const indexes = sheetFacts(sheet)?.indexes ?? {};
  return Object.hasOwn(indexes, index) ? indexes[index] : undefined;
}

/** Undefined for a reading that the mod never provides. */
export function indexFacts(cell: Cell): IndexFacts | undefined {
  const open = sheetFacts(cell.sheet)?.open;
  const fixed = fixedIndexFacts(cell);
  if (fixed || !open || (open.names === 'block' && cell.index.startsWith('.'))) return fixed;
  const isNumbered = open.names === 'effect' || open.names === 'enchantment';
  const label = isNumbered ? `${open.names} ${cell.index}` : withoutMinecraft(cell.index);
  return { label, type: 'integer', span: [0, open.max] };
}

export function unsetValueOf(sheet: string): string {
  const facts = sheetFacts(sheet);
  return (baseOfDelta(sheet) === undefined ? facts?.unset : facts?.deltaUnset) ?? NOT_DEFINED;
}

export function sheetLabel(sheet: string): string {
  const label = sheetFacts(sheet)?.label ?? sheet;
  return baseOfDelta(sheet) === undefined ? label : `${label}: change`;
}
