import type { Encoding } from '#shared/text/encoding.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import type { TextEdit } from '#shared/text/text-edit.ts';
import type { FileAddress } from './location.ts';
import type { PackFile } from './pack-file.ts';

export type FileChange =
  | { readonly kind: 'edit'; readonly path: string; readonly edits: readonly TextEdit[] }
  | { readonly kind: 'encode'; readonly path: string; readonly encoding: Encoding }
  | { readonly kind: 'create'; readonly path: string; readonly text: string; readonly encoding?: Encoding }
  /** Makes a new file with the bytes of a file of any pack in the stack. */
  | { readonly kind: 'copy'; readonly from: FileAddress; readonly path: string }
  | { readonly kind: 'move'; readonly path: string; readonly to: string }
  | { readonly kind: 'delete'; readonly path: string };

/** One undo step on the opened pack. Forms, quick fixes, outline actions and renames all make these. */
export interface Change {
  /** In the imperative: "Add sound". */
  readonly title: string;
  /** Applied in order. */
  readonly files: readonly FileChange[];
  /** What to show afterwards. */
  readonly reveal?: { readonly path: string; readonly jsonPath?: JsonPath };
}

export function editChange(title: string, file: Pick<PackFile, 'path'>, edits: readonly TextEdit[]): Change {
  return { title, files: [{ kind: 'edit', path: file.path, edits }] };
}

export function copyOf({ path, basePack }: FileAddress, to: string): FileChange {
  return { kind: 'copy', from: { path, basePack }, path: to };
}
