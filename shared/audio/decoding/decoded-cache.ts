import { LRUCache } from 'lru-cache';

/** The most decoded audio that the player, or a render, keeps for later. */
export const DECODED_CACHE_BYTES = 512 * 1024 * 1024;

/** Keeps what was decoded last, up to a total size. A load is shared while it runs, and not kept if it fails. */
export function decodedCache<Value extends object>(
  sizeBytesOf: (value: Value) => number,
  maxBytes = DECODED_CACHE_BYTES,
): (key: string, load: () => Promise<Value>) => Promise<Value> {
  const cache = new LRUCache<string, Value, () => Promise<Value>>({
    maxSize: maxBytes,
    sizeCalculation: (value) => Math.max(1, sizeBytesOf(value)),
    fetchMethod: (_key, _stale, { context: load }) => load(),
    // A sound still waits for a load that others have pushed out of the cache.
    ignoreFetchAbort: true,
  });
  return (key, load) => cache.forceFetch(key, { context: load });
}
