/** Where a reading's value comes from. Each wins over those before it. */
export type ReadingSource = 'default' | 'world' | 'scene' | 'pinned';

export type ReadingControl =
  | {
      readonly kind: 'number';
      readonly min: number;
      readonly max: number;
      readonly step: number;
      readonly unit?: string;
    }
  | { readonly kind: 'flag' }
  /** A whole number, chosen by the names of those from `min` up. */
  | { readonly kind: 'named'; readonly min: number; readonly names: readonly string[] }
  /** A list of ids, typed with spaces between them. */
  | { readonly kind: 'words' }
  /** `suggests` is a kind of symbol. With `isOptional`, an empty text stands for null. */
  | {
      readonly kind: 'text';
      readonly choices?: readonly string[];
      /** For choices that mean nothing to an author. */
      readonly labels?: Readonly<Record<string, string>>;
      readonly suggests?: string;
      readonly isOptional?: boolean;
    }
  /** A list or an object, edited as JSON. `summary` stands for it in a line. */
  | { readonly kind: 'json'; readonly summary: string };

/** One thing that a mod senses. */
export interface Reading {
  /** Unique in its format. A field's `reading` names it. */
  readonly key: string;
  readonly label: string;
  readonly help?: string;
  /** A heading to list it under. */
  readonly group?: string;
  readonly value: unknown;
  readonly source: ReadingSource;
  /** Where in the scenario a value pins it: `['ambientsounds', 'air']`. Absent if it only follows from others. */
  readonly pinPath?: readonly string[];
  readonly control: ReadingControl;
}
