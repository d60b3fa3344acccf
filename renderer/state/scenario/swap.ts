import type { Operation } from '../documents/operations.ts';

/** Changes something other than a file, at once. Returns the way back, for the undo stack. */
export function swapIn<State>(state: State, read: () => State, write: (state: State) => void): Operation {
  const before = read();
  write(state);
  return { kind: 'swap', path: '', swap: () => swapIn(before, read, write) };
}
