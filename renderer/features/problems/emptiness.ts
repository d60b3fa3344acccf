import { createStore } from 'zustand';
import { useDecodeFailures } from '#renderer/state/player/failures.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';

/** Typing causes and fixes errors all the time, and the panel should not jump with each. */
const FOLDS_AFTER_MS = 5000;

export const problemsEmptiness = createStore<boolean>(() => true);

export function followEmptiness(): void {
  let timer: number | undefined;
  const update = (): void => {
    const { problems, revision } = useAnalysis.getState();
    const isEmpty = problems.length + useDecodeFailures.getState().length === 0;
    clearTimeout(timer);
    if (isEmpty && revision > 0) timer = window.setTimeout(() => problemsEmptiness.setState(true), FOLDS_AFTER_MS);
    else problemsEmptiness.setState(isEmpty);
  };
  useAnalysis.subscribe(update);
  useDecodeFailures.subscribe(update);
}
