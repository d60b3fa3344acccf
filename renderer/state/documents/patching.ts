import { attempt, InputError } from '#shared/basics/input-error.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { gamePathOf, overrideChange } from '#shared/pack/outline-actions.ts';
import { valueOfFile, type LayeredFile, type OwnText } from '#shared/schema/layered-file.ts';
import type { JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { matchingPath } from '#shared/text/json/value.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { openFile, redirectTab } from '../navigation/tabs.ts';
import { applyChange, editText, offerUndo } from './editing.ts';
import { record, type Step } from './history.ts';
import { copiesOf, layeredFileAt, loadCopies } from './layers.ts';
import { documentAt, isReadOnly, keyOf, putDocument } from './store.ts';

// Edits to a file that a base pack has. They go to the opened pack's copy, which is made when first needed.

interface Place extends FileAddress {
  readonly jsonPath: JsonPath;
}

/** The highest copy that has a place of the merged file, or `preferred` if that has it. */
export function sourceOf(file: LayeredFile, jsonPath: JsonPath, preferred?: FileAddress): Place | undefined {
  const places = [...file.bases, file.own ?? []].flat().map((copy) => ({
    path: copy.path,
    basePack: copy.basePack,
    jsonPath: matchingPath(file.merged, valueOfFile(copy), jsonPath),
  }));
  const depth = Math.max(...places.map((place) => place.jsonPath.length));
  const deepest = places.filter((place) => place.jsonPath.length === depth);
  return deepest.find((place) => preferred && keyOf(place) === keyOf(preferred)) ?? deepest.at(-1);
}

/** Like typing, this is unsaved at first, even if it makes the file. */
function writeOwnCopy(path: string, title: string, text: string, mergeKey?: string, show?: Step['show']): void {
  const before = documentAt(path)?.content.text;
  if (before !== undefined) return editText(path, title, [editBetween(before, text)], mergeKey, show);
  record({ title, operations: [{ kind: 'delete', path }], show }, mergeKey && `${path}\n${mergeKey}`);
  putDocument(path, { path, content: { text, encoding: 'utf-8' }, saved: undefined });
}

/** The tab goes to the base's copy first, or it would close with the opened pack's. */
async function removeOwnCopy(file: LayeredFile, title: string, page: JsonPath, show: Step['show']): Promise<void> {
  const [{ own }, base] = [file, file.bases.at(-1)];
  if (!own || !base) return;
  redirectTab(own.path, base, matchingPath(file.merged, valueOfFile(base), page));
  await applyChange({ title, files: [{ kind: 'delete', path: own.path }], show });
}

/** Brings up a place of the merged file, in whichever copy has it by then. */
const showing =
  ({ bases: [base] }: LayeredFile, page: JsonPath) =>
  (): void => {
    const file = base && layeredFileAt(base);
    const source = file && sourceOf(file, page);
    if (!file || !source) return;
    for (const copy of [...file.bases, file.own ?? []].flat()) redirectTab(keyOf(copy), source, source.jsonPath);
    openFile(source, source.jsonPath);
  };

interface EditOptions {
  /** Give a drag or a run of typing one key. */
  readonly mergeKey?: string | undefined;
  /** The item of the merged file that its tab shows. */
  readonly page?: JsonPath;
  /** Brings up the view where the edit was made, if that is not the file's tab. */
  readonly show?: Step['show'];
}

/** Edits the merged file, at once, by writing the least that has that effect. Its tab follows to the new copy. */
export function editMerged(address: FileAddress, title: string, editor: JsonEditor, options: EditOptions = {}): void {
  const file = layeredFileAt(address);
  if (!file || isReadOnly({ path: file.path })) return;
  const { mergeKey, page = [], show = showing(file, page) } = options;
  const ownText = attempt((): OwnText => file.ownTextAfter(editor));
  if (ownText instanceof InputError) return notify({ severity: 'info', message: ownText.message });
  // A drag may only be passing the inherited value, so its file stays.
  if (!ownText.isNeeded && (!file.own || mergeKey === undefined))
    return reportFailure(removeOwnCopy(file, title, page, show));
  writeOwnCopy(file.own?.path ?? file.path, title, ownText.text, mergeKey, show);
  const after = layeredFileAt(address);
  const source = after && sourceOf(after, page);
  if (source) redirectTab(keyOf(address), source, source.jsonPath);
}

/** For a base pack's file that is not JSON, and so is overridden whole. Its tab follows to the new copy. */
export function overrideWithText(address: FileAddress, title: string, text: string, mergeKey?: string): void {
  const path = gamePathOf(address.path);
  writeOwnCopy(path, title, text, mergeKey, () => openFile(documentAt(path) ? { path } : address));
  redirectTab(keyOf(address), { path }, []);
}

export async function revertFile(file: LayeredFile): Promise<void> {
  await removeOwnCopy(file, 'Revert file', [], showing(file, []));
  offerUndo('Reverted the file. Your version is in the trash.');
}

/** Turns a whole copy into a patch. */
export async function keepOnlyChanges(file: LayeredFile): Promise<void> {
  const [title, ownText, show] = ['Keep only my changes', file.smallestTextFor(file.merged), showing(file, [])];
  if (!ownText.isNeeded) return removeOwnCopy(file, title, [], show);
  writeOwnCopy(file.own?.path ?? file.path, title, ownText.text, undefined, show);
  show();
}

/** Gives the opened pack a copy of a base pack's file, of any kind, that changes nothing yet. */
export async function overrideFile(address: FileAddress): Promise<void> {
  const copies = copiesOf(address);
  if (copies) await loadCopies(copies);
  const change = overrideChange(address);
  await applyChange({ ...change, files: layeredFileAt(address)?.override ?? change.files });
}
