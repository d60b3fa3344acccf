import type { FileChange } from '#shared/pack/change.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { followMove } from '../editor/tabs.ts';
import { invoke } from '../session/bridge.ts';
import { documentAt, isUnsaved, loadDocument, putDocument, updateDocument } from './store.ts';

/** Text changes stay in the buffer until saved. Files are made, moved and deleted on disk at once. */
export type Operation =
  | FileChange
  | { readonly kind: 'set'; readonly path: string; readonly content: DecodedText }
  /** Audio that waits in the main process. */
  | { readonly kind: 'place'; readonly path: string; readonly ticket: string; readonly mayReplace: boolean }
  | { readonly kind: 'restore'; readonly path: string; readonly ticket: string; readonly unsaved?: DecodedText }
  /** Changes something that is no file, such as the scene, and returns the way back. */
  | { readonly kind: 'swap'; readonly path: ''; swap(): Operation };

async function replaceContent(path: string, change: (content: DecodedText) => DecodedText): Promise<Operation> {
  const { content } = documentAt(path) ?? (await loadDocument({ path }));
  updateDocument(path, { content: change(content) });
  return { kind: 'set', path, content };
}

/** Returns the operation that takes it back. */
async function perform(operation: Operation): Promise<Operation> {
  const { path } = operation;
  switch (operation.kind) {
    case 'swap':
      return operation.swap();
    case 'set':
      return replaceContent(path, () => operation.content);
    case 'edit':
      return replaceContent(path, (content) => ({ ...content, text: applyEdits(content.text, operation.edits) }));
    case 'encode':
      return replaceContent(path, (content) => ({ ...content, encoding: operation.encoding }));
    case 'create': {
      const content = { text: operation.text, encoding: operation.encoding ?? 'utf-8' };
      await invoke('file:create', { path, content });
      putDocument(path, { path, content, saved: content });
      return { kind: 'delete', path };
    }
    case 'move': {
      const { to } = operation;
      await invoke('file:move', { path, to });
      const document = documentAt(path);
      putDocument(to, document && { ...document, path: to });
      followMove(path, to);
      putDocument(path, undefined);
      return { kind: 'move', path: to, to: path };
    }
    case 'delete': {
      const { ticket } = await invoke('file:delete', { path });
      const document = documentAt(path);
      followMove(path, undefined);
      putDocument(path, undefined);
      return { kind: 'restore', path, ticket, unsaved: document && isUnsaved(document) ? document.content : undefined };
    }
    case 'place': {
      const ticket = await invoke('audio:place', { path, ticket: operation.ticket, mayReplace: operation.mayReplace });
      return ticket === undefined ? { kind: 'delete', path } : { kind: 'place', path, ticket, mayReplace: true };
    }
    case 'restore': {
      const { ticket, unsaved } = operation;
      await invoke('file:restore', { ticket });
      if (unsaved) await replaceContent(path, () => unsaved);
      return { kind: 'delete', path };
    }
  }
}

/** Does all or nothing. Returns the operations that take it back, in the order in which to run them. */
export async function performAll(operations: readonly Operation[]): Promise<Operation[]> {
  const inverses: Operation[] = [];
  try {
    for (const operation of operations) inverses.unshift(await perform(operation));
    return inverses;
  } catch (error) {
    for (const inverse of inverses) await perform(inverse);
    throw error;
  }
}
