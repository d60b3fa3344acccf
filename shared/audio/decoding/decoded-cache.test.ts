import { expect, it } from 'vitest';
import { decodedCache } from './decoded-cache.ts';

const cacheOfTwo = () => decodedCache<string[]>(({ length }) => length, 2);

it('drops what was used longest ago once it is over its size', async () => {
  const cached = cacheOfTwo();
  const loads: string[] = [];
  for (const key of 'abacab') await cached(key, async () => (loads.push(key), [key]));
  expect(loads.join('')).toBe('abcb');
});

it('shares a load that is under way, and tries a failed one again', async () => {
  const cached = cacheOfTwo();
  const both = [cached('a', () => Promise.reject(new Error('busy'))), cached('a', async () => ['second'])];
  await Promise.all(both.map((load) => expect(load).rejects.toThrow('busy')));
  expect(await cached('a', async () => ['third'])).toEqual(['third']);
});

it('delivers what is empty, too large to keep, or pushed out while it loads', async () => {
  const cached = cacheOfTwo();
  let finish;
  const slow = cached('slow', () => new Promise((resolve) => (finish = resolve)));
  for (const value of [[], [...'abc'], [...'de'], [...'fg']])
    expect(await cached(value.join(), async () => value)).toBe(value);
  finish(['slow']);
  expect(await slow).toEqual(['slow']);
});
