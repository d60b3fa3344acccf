import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import type { FileWrite, WriteResult } from '#shared/ipc/files.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { isTextPath } from '#shared/pack/paths.ts';
import { encodeText, type DecodedText } from '#shared/text/encoding.ts';
import { entryAt } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import type { FolderEditor } from './folder-editor.ts';
import type { LocalHistory, Save } from './local-history.ts';
import type { PackSource } from './pack-source.ts';
import type { Staging } from './staging.ts';
import type { StepWriter } from './step-writer.ts';

export interface WritingParts {
  readonly own: PackSource;
  readonly editor: FolderEditor;
  readonly steps: StepWriter;
  readonly history: LocalHistory;
  readonly staging: Staging;
  readonly bytesAt: (address: FileAddress) => Uint8Array;
}

class Conflict extends InputError {
  constructor(
    readonly path: string,
    readonly theirs: DecodedText | undefined,
  ) {
    super(`Another program changed ${path}.`);
  }
}

/** Writes one step of the window, and keeps in the history what it saves, replaces or deletes. */
export async function writeFiles(writes: readonly FileWrite[], parts: WritingParts): Promise<WriteResult> {
  const { own, editor, steps, history, staging, bytesAt } = parts;
  const onceWritten: (() => void)[] = [];

  /** Another program may have written it, so the history may not have it yet. */
  function presentSaveOf(path: string): Save[] {
    const file = own.file(path);
    if (!file || file.sizeBytes > LIMITS.textFileBytes) return [];
    const stats = attempting(`read ${path}`, () => entryAt(join(own.path, path)));
    return [{ bytes: file.read(), savedAtMs: stats?.mtimeMs ?? Date.now() }];
  }

  async function perform(write: FileWrite): Promise<string | void> {
    const { path } = write;
    switch (write.kind) {
      case 'save': {
        const replaced = presentSaveOf(path);
        const result = editor.save(write);
        if (result.status === 'conflict') throw new Conflict(path, result.theirs);
        const saves = [...replaced, { bytes: encodeText(write.content), savedAtMs: Date.now() }];
        onceWritten.push(() => history.record(path, saves));
        return;
      }
      case 'create':
        return editor.create(path, encodeText(write.content));
      case 'copy':
        return editor.create(path, bytesAt(write.from));
      case 'move':
        onceWritten.push(() => history.followMove(path, write.to));
        return editor.move(path, write.to);
      case 'delete': {
        const saves = isTextPath(path) ? presentSaveOf(path) : [];
        if (saves.length > 0) onceWritten.push(() => history.record(path, saves));
        return editor.delete(path);
      }
      case 'restore':
        return editor.restore(write.ticket);
      case 'place': {
        const replaced = write.mayReplace ? own.file(path) : undefined;
        const replacedTicket = replaced && staging.append(replaced.read());
        editor[replaced ? 'replace' : 'create'](path, staging.read(write.ticket));
        onceWritten.push(() => staging.discard([write.ticket]));
        return replacedTicket;
      }
    }
  }

  const tickets: (string | undefined)[] = [];
  try {
    await steps.write(async () => {
      for (const write of writes) tickets.push((await perform(write)) ?? undefined);
    });
  } catch (error) {
    if (error instanceof Conflict) return { status: 'conflict', path: error.path, theirs: error.theirs };
    throw error;
  }
  for (const work of onceWritten) work();
  return { status: 'written', tickets };
}
