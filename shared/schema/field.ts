import type { SymbolKind } from '#shared/pack/symbols.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import type { JsonObject } from '#shared/text/json/tree.ts';

// One declaration of a field drives the loader, the checks, the form, completion, hover and the reference page.

declare const valueType: unique symbol;

export interface Common {
  /** In plain words, for an author who is no programmer. */
  readonly help: string;
  /** Defaults to the key in sentence case. */
  readonly label?: string;
  /** The heading under which forms and reference pages list it. */
  readonly section?: string;
  /** The versions of the format that read it. Absent means all. */
  readonly versions?: readonly string[];
  readonly required?: boolean;
  /** Forms show it even while it is not set. The rest wait behind "Add". */
  readonly isProminent?: boolean;
  /** What the game does when nothing sets it, where that is not a plain `default`: "the engine's rate". */
  readonly whenAbsent?: string;
  /** The game accepts the key but does nothing with it. This says so, and forms do not offer it. */
  readonly unused?: string;
  /** What a form or completion writes when the author adds it. Defaults to `default`, or an empty value. */
  readonly initial?: JsonInput;
  /** Names a special control, such as `range` or `time-curve`. */
  readonly widget?: string;
  /** The key of the scenario reading that it is compared with, for a live marker. */
  readonly reading?: string;
  /** Overrides the reader's rule for a written `null`. `clear` means absent, and without the default. */
  readonly onNull?: 'absent' | 'clear' | 'fault';
}

export interface NumberField extends Common {
  readonly kind: 'number';
  readonly isInteger?: boolean;
  readonly default?: number;
  /** Values outside `min` to `max` get a warning that ends with `outOfRange`. */
  readonly min?: number;
  readonly max?: number;
  readonly outOfRange?: string;
  /** The span of a slider, where it is not `min` to `max`. */
  readonly usual?: readonly [number, number];
  readonly unit?: string;
  /** Returns why the game refuses this value. */
  readonly refuse?: (value: number) => string | undefined;
}

export interface BooleanField extends Common {
  readonly kind: 'boolean';
  readonly default?: boolean;
}

/** Says that a text, or the keys of a map, name something. */
export interface Naming {
  readonly kind: SymbolKind;
  /** The name is private to its file. */
  readonly isScoped?: boolean;
  /** From the name as written to its full form. */
  readonly normalise?: (written: string) => string;
}

export interface TextField extends Common {
  readonly kind: 'text';
  readonly default?: string;
  /** The words on offer, each with its help. Whether others are refused is up to `refuse`. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly refersTo?: Naming;
  /** Kinds of names to offer without making the text a reference, such as the game's biomes for a pattern. */
  readonly suggests?: readonly SymbolKind[];
  /** What completion offers where that depends on the other keys of the same object. */
  readonly offersBeside?: (owner: JsonObject) => Pick<TextField, 'choices' | 'refersTo'>;
  readonly refuse?: (value: string) => string | undefined;
}

export interface ListField extends Common {
  readonly kind: 'list';
  readonly item: Field;
  /** A lone text stands for a list of one, and an empty text for an empty list. */
  readonly acceptsSingle?: boolean;
}

export type Fields = Readonly<Record<string, Field>>;

export interface ObjectField extends Common {
  readonly kind: 'object';
  readonly fields: Fields;
  /** What one is called: "sound". */
  readonly noun?: string;
  /** Keys that cannot be listed in advance. `example` is shown in forms and completion. */
  readonly patternFields?: readonly { readonly keys: RegExp; readonly example: string; readonly field: Field }[];
}

/** An object whose keys the author chooses. It is read into a `Map`, in file order. */
export interface MapField extends Common {
  readonly kind: 'map';
  readonly value: Field;
  readonly keysDefine?: Naming;
  /** The kind of names that completion offers as keys in the file at this path. */
  readonly keysSuggest?: (path: string) => SymbolKind | undefined;
  /** Returns why the game refuses the object as a whole. */
  readonly refuse?: (node: JsonObject) => string | undefined;
}

/** Takes the first option that fits the shape of the JSON value: list, object or scalar. */
export interface UnionField extends Common {
  readonly kind: 'union';
  readonly options: readonly Field[];
}

/** Any JSON. It is read as its tree. */
export interface AnyField extends Common {
  readonly kind: 'any';
}

/** Stands in for a field that contains itself. */
export interface LazyField {
  readonly kind: 'lazy';
  readonly get: () => Field;
}

export type ConcreteField =
  | NumberField
  | BooleanField
  | TextField
  | ListField
  | ObjectField
  | MapField
  | UnionField
  | AnyField;
export type Field = ConcreteField | LazyField;

/** Carries the type of the value that reading a field gives. It exists for the compiler only. */
export interface Typed<Value> {
  readonly [valueType]?: Value;
}

export type ValueOf<Declared> = Declared extends Typed<infer Value> ? Value : never;

type KeysWithDefault<Declared> = {
  [Key in keyof Declared]: Declared[Key] extends { default: unknown }
    ? Declared[Key] extends { onNull: 'clear' } | { versions: unknown }
      ? never
      : Key
    : never;
}[keyof Declared];

/** The object that reading these fields gives. Even a required key is optional: broken files are read too. */
export type ValuesOf<Declared> = { readonly [Key in keyof Declared]?: ValueOf<Declared[Key]> } & {
  readonly [Key in KeysWithDefault<Declared>]: ValueOf<Declared[Key]>;
};
