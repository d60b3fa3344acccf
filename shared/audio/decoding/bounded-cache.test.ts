import { expect, it } from 'vitest';
import { BoundedCache } from './bounded-cache.ts';

it('drops what was used longest ago once it is over its size', async () => {
  const cache = new BoundedCache<string>(2, () => 1);
  const loads: string[] = [];
  for (const key of 'abacab') await cache.get(key, async () => (loads.push(key), key));
  expect(loads.join('')).toBe('abcb');
});

it('shares a load that is under way, and tries a failed one again', async () => {
  const cache = new BoundedCache<string>(2, () => 1);
  const failing = cache.get('a', () => Promise.reject(new Error('busy')));
  expect(cache.get('a', async () => 'second')).toBe(failing);
  await expect(failing).rejects.toThrow('busy');
  expect(await cache.get('a', async () => 'third')).toBe('third');
});
