import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { openFile } from '../navigation/tabs.ts';
import { invoke, listen } from '../session/bridge.ts';
import { sendDrafts, sendDraftsFor } from './drafts.ts';
import { inTurn } from './editing.ts';
import { closeStep, hasStepsFor, record } from './history.ts';
import type { Operation } from './operations.ts';
import {
  conflictIn,
  documentAt,
  isSameContent,
  isUnsaved,
  putDocument,
  savedTogether,
  savingOf,
  unsavedDocuments,
  updateDocument,
  useDocuments,
  type TextDocument,
} from './store.ts';
import type { Hooks } from '../session/hooks.ts';

// Keeps the buffers, the disk and the engine in step.

/** Returns why it could not. */
async function saveTogether(documents: readonly TextDocument[]): Promise<string | undefined> {
  const conflicted = documents.find(({ conflict }) => conflict);
  if (conflicted) return conflictIn(conflicted.path);
  const writes = documents.filter(isUnsaved).map(savingOf);
  if (writes.length === 0) return undefined;
  closeStep();
  const result = await invoke('file:write', writes);
  if (result.status === 'written') return undefined;
  updateDocument(result.path, { conflict: { theirs: result.theirs } });
  return conflictIn(result.path);
}

/** With the other files of its steps, or not at all. Whether it is saved now. If not, the documents say why. */
export function save(path: string): Promise<boolean> {
  return inTurn(async () => {
    const documents = savedTogether(new Set([path])).filter(({ basePack }) => basePack === undefined);
    const failure = await saveTogether(documents).catch(messageOf);
    for (const { path: own, content } of documents) {
      if (failure === undefined) updateDocument(own, { saved: content, bond: undefined, saveFailure: undefined });
      else updateDocument(own, { saveFailure: documentAt(own)?.conflict ? undefined : failure });
    }
    return failure === undefined;
  });
}

/** Saves all that it can, then shows the first file that it could not and throws. */
export async function saveAll(): Promise<void> {
  const failed: string[] = [];
  // In turn, or it would miss what an Undo that is still under way is about to change.
  const unsaved = await inTurn(async () => unsavedDocuments());
  for (const { path } of unsaved) if (!(await save(path))) failed.push(path);
  if (failed[0] === undefined) return;
  openFile({ path: failed[0] });
  throw new InputError(`Not saved: ${failed.join(', ')}. Your edits are kept.`);
}

interface DiskVersion {
  readonly path: string;
  readonly theirs: DecodedText | undefined;
}

/** Puts the disk's versions in the buffers. Undo brings back what was there. */
function adopt(versions: readonly DiskVersion[], title: string): void {
  const operations = versions.flatMap(({ path, theirs }): Operation | [] => {
    const document = documentAt(path);
    if (!document || !(isUnsaved(document) || hasStepsFor(path))) return [];
    return theirs ? { kind: 'set', path, content: document.content } : { kind: 'create', path, ...document.content };
  });
  if (operations.length > 0) record({ title, operations });
  for (const { path, theirs } of versions) {
    const document = documentAt(path);
    if (document) putDocument(path, theirs && { path, content: theirs, saved: theirs, bond: document.bond });
  }
}

/** Settles a conflict in favour of the disk, as it is now. */
export function takeTheirs(path: string): Promise<void> {
  return inTurn(async () => adopt([{ path, theirs: await invoke('file:read-text', { path }) }], 'Take theirs'));
}

/** With the other files of its steps, or half of a step would be left to save. */
export function discardEdits(path: string): Promise<void> {
  return inTurn(async () => {
    const paths = savedTogether(new Set([path])).map((document) => document.path);
    const versions = paths.map(async (own) => ({ path: own, theirs: await invoke('file:read-text', { path: own }) }));
    adopt(await Promise.all(versions), 'Discard unsaved edits');
  });
}

/** Settles a conflict in favour of the buffer. A version that the conflict did not show raises a new one. */
export async function keepMine(path: string): Promise<void> {
  const conflict = documentAt(path)?.conflict;
  if (conflict) updateDocument(path, { saved: conflict.theirs, conflict: undefined });
  await save(path);
}

async function compareWithDisk(path: string): Promise<void> {
  if (!documentAt(path)) return;
  const theirs = await invoke('file:read-text', { path });
  const document = documentAt(path);
  if (!document) return;
  if (isSameContent(theirs, document.saved)) {
    if (document.conflict) updateDocument(path, { conflict: undefined });
  } else if (isSameContent(theirs, document.content)) updateDocument(path, { saved: theirs, conflict: undefined });
  else if (document.conflict || isUnsaved(document)) updateDocument(path, { conflict: { theirs } });
  else adopt([{ path, theirs }], 'Change by another program');
}

function compareAll(paths: readonly string[]): void {
  for (const path of paths) if (documentAt(path)) reportFailure(inTurn(() => compareWithDisk(path)));
}

export const diskHooks: Hooks = {
  onSession(session) {
    // Resetting the buffers must not clear the previous pack's drafts.
    sendDraftsFor(undefined);
    const drafts = session?.drafts ?? [];
    useDocuments.setState({ documents: new Map(drafts.map((draft) => [draft.path, { saved: undefined, ...draft }])) });
    sendDraftsFor(session?.workspace.key);
    compareAll(drafts.map(({ path }) => path));
    if (drafts.length > 0)
      notify({ severity: 'info', message: `Brought back your unsaved edits to ${countOf(drafts.length, 'file')}.` });
  },
  start() {
    listen('files:changed', ({ paths }) => compareAll(paths));
    useDocuments.subscribe(sendDrafts);
  },
};
