/**
 * Remembers a result for as long as its argument lives. Files, packs and stacks are immutable, so this is the cache.
 */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

const MAX_REMEMBERED_TEXTS = 20_000;

/** For what is worked out from a short text that outlives its file, such as a pattern. It is cleared when full. */
export function memoizeByText<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size >= MAX_REMEMBERED_TEXTS) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}

/** For a long text that often comes again at once. Only the last result is kept. */
export function memoizeLast<Result>(compute: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, result: compute(text) };
    return last.result;
  };
}

/** For a table that takes a while to work out, and that most commands never need. */
export function once<Result extends object>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}
