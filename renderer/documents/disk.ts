import { InputError, messageOf } from '#shared/input-error.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { countOf } from '#shared/text/words.ts';
import { openFile } from '../editor/tabs.ts';
import { invoke, listen } from '../session/bridge.ts';
import { onSession } from '../session/session.ts';
import { attempt, notify } from '../ui/notices.ts';
import { inTurn } from './editing.ts';
import { closeStep, hasStepsFor, record } from './history.ts';
import {
  documentAt,
  isSameContent,
  isUnsaved,
  putDocument,
  updateDocument,
  useDocuments,
  type TextDocument,
} from './store.ts';

// Keeps the buffers, the disk and the engine in step.

const unsavedDocuments = (): TextDocument[] =>
  [...useDocuments.getState().documents.values()].filter((document) => isUnsaved(document));

/** Whether it is saved now. If not, the document says why. */
export function save(path: string): Promise<boolean> {
  return inTurn(async () => {
    const document = documentAt(path);
    if (!document || !isUnsaved(document)) return true;
    const { content, saved } = document;
    closeStep();
    try {
      const result = await invoke('file:save', { path, content, saved });
      const outcome = result.status === 'saved' ? { saved: content, conflict: undefined } : { conflict: result };
      updateDocument(path, { ...outcome, saveFailure: undefined });
      return result.status === 'saved';
    } catch (error) {
      updateDocument(path, { saveFailure: messageOf(error) });
      return false;
    }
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

/** Puts the disk's version in the buffer. Undo brings back what was there. */
export function adopt(path: string, theirs: DecodedText | undefined, title: string): void {
  const document = documentAt(path);
  if (!document) return;
  const { content } = document;
  if (isUnsaved(document) || hasStepsFor(path)) {
    record({ title, operations: [theirs ? { kind: 'set', path, content } : { kind: 'create', path, ...content }] });
  }
  putDocument(path, theirs && { path, content: theirs, saved: theirs });
}

/** Settles a conflict in favour of the buffer. */
export async function overwrite(path: string): Promise<void> {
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
  else if (isUnsaved(document)) updateDocument(path, { conflict: { theirs } });
  else adopt(path, theirs, 'Change by another program');
}

function compareAll(paths: readonly string[]): void {
  for (const path of paths) if (documentAt(path)) attempt(inTurn(() => compareWithDisk(path)));
}

listen('files:changed', ({ paths }) => compareAll(paths));

/** The unsaved documents as the main process knows them. */
let sent = new Map<string, TextDocument>();
/** Undefined between two packs. */
let pack: string | undefined;

function sendDrafts(): void {
  const unsaved = new Map(unsavedDocuments().map((document) => [document.path, document]));
  const set = [...unsaved.values()].filter((document) => document !== sent.get(document.path));
  const cleared = [...sent.keys()].filter((path) => !unsaved.has(path));
  sent = unsaved;
  if (pack === undefined || set.length + cleared.length === 0) return;
  attempt(
    invoke('drafts:update', { pack, set: set.map(({ path, content, saved }) => ({ path, content, saved })), cleared }),
  );
}

useDocuments.subscribe(sendDrafts);

onSession((session) => {
  // The last pack's drafts are not this one's to clear.
  pack = undefined;
  const drafts = session?.drafts ?? [];
  useDocuments.setState({ documents: new Map(drafts.map((draft) => [draft.path, { saved: undefined, ...draft }])) });
  pack = session?.workspace.key;
  compareAll(drafts.map(({ path }) => path));
  if (drafts.length > 0)
    notify({ severity: 'info', message: `Brought back your unsaved edits to ${countOf(drafts.length, 'file')}.` });
});
