import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Work } from '#shared/basics/work.ts';

/** Well under a frame of the live performance. */
const SLICE_MS = 8;

/** Runs one piece of long work at a time, in slices between which the engine does all else. */
export class Background {
  private current: Work<unknown> | undefined;

  /** Undefined if other work took its place. */
  async run<Result>(work: Work<Result>): Promise<Result | undefined> {
    this.current = work;
    for (; this.current === work; await nextTurn()) {
      const endMs = performance.now() + SLICE_MS;
      do {
        const step = work.next();
        if (step.done) return step.value;
      } while (performance.now() < endMs);
    }
    return undefined;
  }

  cancel(): void {
    this.current = undefined;
  }
}

/** For work that is short enough never to be cancelled, and so runs beside any other. */
export const inSlices = <Result>(work: Work<Result>): Promise<Result> => new Background().run(work) as Promise<Result>;
