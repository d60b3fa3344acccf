import { get, set } from 'idb-keyval';
import { messageOf } from '#shared/basics/input-error.ts';
import { notify } from '#renderer/ui/notices.ts';
import { storedForPack, storeForPack } from './pack-memory.ts';
import type { Hooks } from './hooks.ts';

// Values that may be too large for `pack-memory.ts`, such as an imported build. Only their keys are stored there.

/** The latest value for each key that is being written. */
const waiting = new Map<string, unknown>();
let sessionCount = 0;

/** A brush stroke changes the scene faster than it is written, so the states in between are skipped. */
async function writeLatest(key: string): Promise<void> {
  const value = waiting.get(key);
  await set(key, value);
  if (waiting.get(key) !== value) return writeLatest(key);
  waiting.delete(key);
}

export function storeLargeForPack(topic: string, value: unknown): void {
  const key = storedForPack<string>(`key of ${topic}`) ?? crypto.randomUUID();
  storeForPack(`key of ${topic}`, key);
  const isWriting = waiting.has(key);
  waiting.set(key, value);
  if (isWriting) return;
  writeLatest(key).catch((error: unknown) => {
    waiting.delete(key);
    notify({ severity: 'warning', message: `The ${topic} will not be here after a restart. ${messageOf(error)}` });
  });
}

/** Calls back if there is a value, and the same pack is still open when it arrives. */
export function recallLargeForPack(topic: string, receive: (value: unknown) => void): void {
  const [key, askedIn] = [storedForPack<string>(`key of ${topic}`), sessionCount];
  if (key === undefined) return;
  void get<unknown>(key).then(
    (value) => value !== undefined && askedIn === sessionCount && receive(value),
    (error: unknown) => notify({ severity: 'warning', message: `The ${topic} could not be read. ${messageOf(error)}` }),
  );
}

export const largeMemoryHooks: Hooks = {
  onSession: () => sessionCount++,
};
