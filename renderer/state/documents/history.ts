import { create } from 'zustand';
import { untilPointerRelease } from '#renderer/ui/pointer-release.ts';
import type { Operation } from './operations.ts';
import type { Hooks } from '../session/hooks.ts';

// One undo stack for the whole pack, so that a change across files is one step.

export interface Step {
  readonly title: string;
  /** Running them undoes the step. */
  readonly operations: readonly Operation[];
  /** Brings up the view where the step was made, if that is not its file's tab. */
  readonly show?: (() => void) | undefined;
}

interface History {
  readonly undoable: readonly Step[];
  readonly redoable: readonly Step[];
}

const MAX_STEPS = 300;
/** A pause this long ends a run of typing. */
const MERGE_WITHIN_MS = 900;

export const useHistory = create<History>(() => ({ undoable: [], redoable: [] }));

let open: { readonly mergeKey: string; readonly atMs: number } | undefined;
let isDragging = false;

/** Edits in quick succession with one `mergeKey` are one step. */
export function record(step: Step, mergeKey?: string): void {
  const atMs = performance.now();
  const merges = open !== undefined && open.mergeKey === mergeKey && (isDragging || atMs - open.atMs < MERGE_WITHIN_MS);
  open = mergeKey === undefined ? undefined : { mergeKey, atMs };
  if (merges) return;
  useHistory.setState(({ undoable }) => ({ undoable: [...undoable, step].slice(-MAX_STEPS), redoable: [] }));
}

/** Keeps the next edit from merging into the last. */
export function closeStep(): void {
  open = undefined;
}

/** Call it when a pointer goes down. The drag is then a step of its own, however long it pauses. */
export function holdStepWhileDragging(): void {
  closeStep();
  isDragging = true;
  untilPointerRelease().addEventListener('abort', () => {
    isDragging = false;
    closeStep();
  });
}

export function hasStepsFor(path: string): boolean {
  const { undoable, redoable } = useHistory.getState();
  return [...undoable, ...redoable].some(({ operations }) => operations.some((operation) => operation.path === path));
}

export const historyHooks: Hooks = {
  onSession() {
    closeStep();
    useHistory.setState({ undoable: [], redoable: [] });
  },
};
