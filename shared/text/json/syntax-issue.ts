import type { TextEdit, TextRange } from '../text-edit.ts';

/** The ways in which a text can depart from RFC 8259. No reader accepts the last three. */
export type SyntaxIssueKind =
  | 'slash-comment'
  | 'hash-comment'
  | 'comment-after-root'
  | 'text-after-root'
  | 'single-quotes'
  | 'bare-text'
  | 'loose-separator'
  | 'loose-literal'
  | 'array-hole'
  | 'control-character'
  | 'quote-escape'
  | 'unknown-escape'
  | 'limit'
  | 'empty'
  | 'syntax';

export interface SyntaxIssue extends TextRange {
  readonly kind: SyntaxIssueKind;
  /** What is wrong and how to fix it, for a reader that does not accept this. */
  readonly message: string;
  readonly fix?: { readonly title: string; readonly edits: readonly TextEdit[] };
}

/** A reader, described by what it lets pass. One parse thus serves every mod and game version. */
export type Dialect = ReadonlySet<SyntaxIssueKind>;

export const EXACT_JSON: Dialect = new Set();

/** Gson 2.10 in lenient mode, read to the end of the document. */
export const LENIENT_GSON: Dialect = new Set([
  'slash-comment',
  'hash-comment',
  'comment-after-root',
  'single-quotes',
  'bare-text',
  'loose-separator',
  'loose-literal',
  'array-hole',
  'control-character',
  'quote-escape',
]);

export function dialectFrom(base: Dialect, change: { allow?: SyntaxIssueKind[]; refuse?: SyntaxIssueKind[] }): Dialect {
  return new Set([...base, ...(change.allow ?? [])].filter((kind) => !change.refuse?.includes(kind)));
}

/** Where that reader gives up. Later syntax issues are often echoes of the first, so only it is worth reporting. */
export function firstRefusal(syntaxIssues: readonly SyntaxIssue[], dialect: Dialect): SyntaxIssue | undefined {
  return syntaxIssues.find((syntaxIssue) => !dialect.has(syntaxIssue.kind));
}
