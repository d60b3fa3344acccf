// The shapes of the catalogue, and short ways to write it.

export const NOT_DEFINED = '_ENTRY_NOT_DEFINED';

export interface IndexFacts {
  readonly label: string;
  readonly type: 'flag' | 'integer' | 'text' | 'block';
  /** Its value on a plain at a clear noon. */
  readonly rest?: string;
  /** The usual span, which is no limit. */
  readonly span?: readonly [min: number, max: number];
  readonly choices?: readonly string[];
  /** What its numbers stand for. Mods add others. */
  readonly meanings?: Readonly<Record<string, string>>;
  /** The mod draws it at random, this many ticks apart. */
  readonly redrawTicks?: number;
}

export interface SheetFacts {
  readonly label: string;
  /** What an index that holds nothing reads as. */
  readonly unset: string;
  /** The same for `<name>_delta`. Absent if there is no such sheet. */
  readonly deltaUnset?: string | undefined;
  readonly indexes: Readonly<Record<string, IndexFacts>>;
  /** For a sheet that takes further indexes: what they name, and the usual top of their values. */
  readonly open?: { readonly names: 'block' | 'entity' | 'effect' | 'enchantment'; readonly max: number };
}

type Indexes = SheetFacts['indexes'];

export const flag = (label: string, rest = 0): IndexFacts => ({ label, type: 'flag', rest: `${rest}`, span: [0, 1] });

export function whole(label: string, min: number, max: number, rest = 0): IndexFacts {
  return { label, type: 'integer', rest: `${rest}`, span: [min, max] };
}

export const words = (label: string, rest = ''): IndexFacts => ({ label, type: 'text', rest });
export const block = (label: string, rest = ''): IndexFacts => ({ label, type: 'block', rest });

/** Flags that are off at rest, by index. */
export function flags(labels: Readonly<Record<string, string>>): Indexes {
  return Object.fromEntries(Object.entries(labels).map(([index, label]) => [index, flag(label)]));
}

export function sheet(label: string, indexes: Indexes, { hasDelta = true } = {}): SheetFacts {
  return { label, unset: NOT_DEFINED, deltaUnset: hasDelta ? NOT_DEFINED : undefined, indexes };
}

export function blockCounts(label: string, max: number, indexes: Indexes = {}): SheetFacts {
  return { label, unset: '0', indexes, open: { names: 'block', max } };
}
