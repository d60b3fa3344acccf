import { create } from 'zustand';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { hasOwnFile } from '#renderer/state/session/analysis.ts';
import { storedForPack, storeForPack } from '#renderer/state/session/pack-memory.ts';

/** Edits that are not applied yet. They hold for one content of one file. */
interface PendingEdit {
  readonly path: string;
  readonly contentHash: string;
  readonly treatment: Treatment;
}

const NO_EDITS: Treatment = {};

const usePending = create<{ readonly edits: readonly PendingEdit[] }>(() => ({ edits: [] }));

export function useTreatment(path: string, contentHash: string): [Treatment, (treatment: Treatment) => void] {
  // The same content under a name that is gone has been renamed.
  const isOwn = (edit: PendingEdit): boolean =>
    edit.contentHash === contentHash && (edit.path === path || !hasOwnFile(edit.path));
  const setTreatment = (treatment: Treatment): void => {
    const edits = usePending.getState().edits.filter((edit) => edit.path !== path && !isOwn(edit));
    if (Object.keys(treatment).length > 0) edits.push({ path, contentHash, treatment });
    usePending.setState({ edits });
    storeForPack('audio edits', edits);
  };
  return [usePending(({ edits }) => edits.find(isOwn)?.treatment ?? NO_EDITS), setTreatment];
}

export function recallPendingEdits(): void {
  usePending.setState({ edits: storedForPack<PendingEdit[]>('audio edits') ?? [] });
}
