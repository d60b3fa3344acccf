import { createStore, useStore, type StoreApi } from 'zustand';

/** So that the controls still move while the engine is busy. */
const LONGEST_HOLD_MS = 25;

interface LateDrawnStore<State> extends StoreApi<State> {
  <Part>(select: (state: State) => Part): Part;
  /** Components are told of no change until `draw`. Other subscribers are, and `getState` is always current. */
  holdDrawing(): void;
  draw(): void;
  /** Does the work now, or once when the hold ends. */
  afterHold(work: () => void): void;
}

/** A store and its hook, as zustand's `create` makes them, whose components can be kept waiting for a moment. */
export function createLateDrawnStore<State extends object>(first: State): LateDrawnStore<State> {
  const store = createStore(() => first);
  const drawn = createStore(() => first);
  const forComponents = { ...store, subscribe: drawn.subscribe };
  const waiting = new Set<() => void>();
  let hold: ReturnType<typeof setTimeout> | undefined;

  function draw(): void {
    clearTimeout(hold);
    hold = undefined;
    drawn.setState(store.getState(), true);
    for (const work of waiting) {
      waiting.delete(work);
      work();
    }
  }
  function afterHold(work: () => void): void {
    if (hold === undefined) work();
    else waiting.add(work);
  }
  function holdDrawing(): void {
    hold ??= setTimeout(draw, LONGEST_HOLD_MS);
  }
  const useSelected = <Part>(select: (state: State) => Part): Part => useStore(forComponents, select);

  store.subscribe(() => hold === undefined && draw());
  return Object.assign(useSelected, store, { holdDrawing, draw, afterHold });
}
