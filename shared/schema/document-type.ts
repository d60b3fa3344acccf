import type { NameLists } from '#shared/pack/symbols.ts';
import type { Dialect } from '#shared/text/json/syntax-issue.ts';
import type { TextEdit, TextRange } from '#shared/text/text-edit.ts';
import type { Coercion } from './coercion.ts';
import type { Field } from './field.ts';
import type { Layering } from './layering.ts';

/** A kind of JSON file: what it may hold, and the behaviour of the code that reads it. */
export interface JsonDocumentType<Root extends Field = Field> {
  readonly language: 'json';
  /** Unique across formats: `ambientsounds6/region`. */
  readonly id: string;
  /** "AmbientSounds 6 region". */
  readonly title: string;
  readonly root: Root;
  /** Selects fields by their `versions`. */
  readonly version?: string;
  readonly dialect: Dialect;
  readonly coercion: Coercion;
  /** What `null` under a key means, unless the field says otherwise. The default is `absent`. */
  readonly onNull?: 'absent' | 'fault';
  readonly layering?: Layering | undefined;
  /** It is read for the pack that holds it alone, so another pack's copy neither adds to it nor replaces it. */
  readonly isPerPack?: boolean;
}

export interface Completion extends TextRange {
  readonly label: string;
  /** Replaces the range. `$0` marks where the cursor goes. */
  readonly snippet: string;
  readonly role: 'key' | 'value';
  readonly help?: string | undefined;
  /** A few words beside the label, such as the type. */
  readonly detail?: string | undefined;
  /** An edit before the range, such as the comma that the previous line now needs. */
  readonly earlierEdit?: TextEdit | undefined;
  /** The cursor ends where there is more to offer. */
  readonly leadsOn?: boolean;
}

/** Plain text, never markup. */
export interface Hover extends TextRange {
  readonly title: string;
  readonly paragraphs: readonly string[];
}

/** What the code editor asks of a language. */
export interface TextAssistant {
  /** They all replace the same range. */
  complete(text: string, offset: number, context: { path: string; names: NameLists }): Completion[];
  hover(text: string, offset: number): Hover | undefined;
}

/** A kind of file that is not JSON, and so brings its own assistant and form. */
export interface PropertiesDocumentType {
  readonly language: 'properties';
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly assistant: TextAssistant;
  /** For the reference page. */
  readonly keys: readonly { readonly section: string; readonly example: string; readonly meaning: string }[];
}

export type DocumentType = JsonDocumentType | PropertiesDocumentType;
