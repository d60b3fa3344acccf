import type { FileChange } from '#shared/pack/change.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { documentAt } from '#renderer/state/documents/store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';

/** Unsaved edits included. Undefined if the file is gone. */
export async function currentContentOf(path: string): Promise<DecodedText | undefined> {
  return documentAt(path)?.content ?? (await invoke('file:read-text', { path }));
}

/** As an unsaved edit, or as a new file where the old one is gone. */
export async function restoreVersion(path: string, { text, encoding }: DecodedText): Promise<void> {
  const current = await currentContentOf(path);
  const files: FileChange[] = current
    ? [
        { kind: 'edit', path, edits: [editBetween(current.text, text)] },
        { kind: 'encode', path, encoding },
      ]
    : [{ kind: 'create', path, text, encoding }];
  await applyChange({ title: 'Restore an earlier save', files, reveal: { path } });
}
