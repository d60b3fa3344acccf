import type { SymbolKind } from '#shared/pack/symbols.ts';
import type { Entity } from '../entity.ts';

// One declaration of a key drives the loader, the checks, its control, completion, hover and the reference page.

/** How a value is written, each with its description. */
export const KINDS = {
  integers: 'whole numbers and ranges, with spaces between them',
  integer: 'one whole number',
  decimals: 'numbers and ranges, with spaces between them',
  ticks: 'ticks and ranges, with spaces between them',
  versions: 'versions and ranges, with spaces between them',
  boolean: 'true or false',
  flag: 'true or false',
  choice: 'one word',
  text: 'words with spaces between them, or one pattern',
  ids: 'ids with spaces between them',
  blocks: 'blocks with spaces between them, or one pattern',
  items: 'items with spaces between them, one pattern, or one keyword',
  professions: 'professions with spaces between them',
  nbt: 'a value, a pattern, or a test that starts with exists:, range: or raw:',
} as const;

export type Kind = keyof typeof KINDS;

/** A list stands for "any of these". */
export type Sensed = number | boolean | string | readonly string[] | null;

/** A key of a rule, written `<id>.<rule number>`. */
export interface RuleKey {
  readonly id: string;
  /** Other spellings. Where a rule has several, the first in this order counts. */
  readonly aliases?: readonly string[];
  readonly label: string;
  /** In plain words, for an author who is no programmer. */
  readonly help: string;
  readonly kind: Kind;
  /** What a form or completion writes first. */
  readonly example: string;
  /** What the game can report. */
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  /** What each number from `min` on stands for. */
  readonly numberNames?: readonly string[];
  /** The words that the game can report. With `isOpen`, others occur too. */
  readonly words?: readonly string[];
  readonly isOpen?: boolean;
  readonly suggests?: SymbolKind;
  /** The key goes on after the number with a name of the author's choice, so a rule may have several. */
  readonly subKey?: { readonly noun: string; readonly example: string };
}

export interface Condition extends RuleKey {
  readonly section: string;
  /** The parts of a scenario that it looks at. */
  readonly reads: readonly (keyof Entity)[];
  /** What it compares, where that is not just the first of `reads`. */
  readonly sense?: (entity: Entity, subKey: string) => Sensed;
  /** What ETF does to the value before reading it. */
  readonly rewrite?: (value: string) => string;
  readonly isLowerCased?: boolean;
  /** Every block that it senses must match, not just one. */
  readonly needsAll?: boolean;
  /** Once the mod remembers an entity, this keeps the answer that it first gave. */
  readonly isLocked?: boolean;
  /** A mod that it needs besides ESF and ETF. */
  readonly needs?: string;
  /** The mod accepts the key but never reads it. This says so, and forms do not offer it. */
  readonly unused?: string;
  /** Only ETF after 7.1 has it, so the preview takes it as met. */
  readonly isNotSimulated?: boolean;
}

type Declared = Omit<Condition, 'id' | 'section'>;

export function conditionsIn(section: string, declared: Readonly<Record<string, Declared>>): Condition[] {
  return Object.entries(declared).map(([id, condition]) => ({ id, section, ...condition }));
}

export const yesOrNo = (reading: keyof Entity, label: string, help: string): Declared => ({
  label,
  help,
  kind: 'boolean',
  example: 'true',
  reads: [reading],
});

export const spellingsOf = ({ id, aliases = [] }: RuleKey): string[] => [id, ...aliases];
