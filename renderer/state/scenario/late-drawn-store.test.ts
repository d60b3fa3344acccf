import { expect, test } from 'vitest';
import { createLateDrawnStore } from './late-drawn-store.ts';

test('work that is put off during a hold is done once when it ends, and sees the last state', () => {
  const store = createLateDrawnStore({ height: 0 });
  const seen: number[] = [];
  const look = () => seen.push(store.getState().height);
  store.afterHold(look);
  store.holdDrawing();
  for (const height of [1, 2]) {
    store.setState({ height });
    store.afterHold(look);
  }
  expect(seen).toEqual([0]);
  store.draw();
  store.draw();
  expect(seen).toEqual([0, 2]);
});
