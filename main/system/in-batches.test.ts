import { expect, test } from 'vitest';
import { inBatches } from './in-batches.ts';

test('each turn is one batch, which goes out before whatever awaits that turn', async () => {
  const batches: number[][] = [];
  const send = inBatches<number>((items) => batches.push(items));
  [1, 2, 3].forEach(send);
  await Promise.resolve();
  expect(batches).toEqual([[1, 2, 3]]);
  send(4);
  await Promise.resolve();
  expect(batches).toEqual([[1, 2, 3], [4]]);
});
