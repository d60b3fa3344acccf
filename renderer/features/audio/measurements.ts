import { useEffect } from 'react';
import { create } from 'zustand';
import type { AudioListing } from '#shared/audio/library.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Measurement } from '#shared/ipc/audio.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';

/** Enough to keep the workers busy, and few enough for an opened file to get its turn soon. */
const MEASURED_AT_ONCE = 3;
/** Results are shown in batches, since each one moves the median and so every row. */
const PUBLISH_AFTER_MS = 120;
/** A large library takes longer to sort, so it is shown less often. */
const PUBLISH_MS_PER_FILE = 0.2;

type Measurable = Pick<AudioListing, 'path' | 'basePack' | 'revision'>;

/** By `revisionKeyOf`. */
type Measurements = ReadonlyMap<string, Measurement>;

const useMeasured = create<{ readonly measurements: Measurements }>(() => ({ measurements: new Map() }));
/** What each view or row still waits for. */
const queues = new Set<Measurable[]>();
const started = new Set<string>();
const unpublished: [string, Measurement][] = [];
let busyLanes = 0;

export const revisionKeyOf = (listing: Measurable): string => `${listing.revision} ${keyOf(listing)}`;

function publish(): void {
  useMeasured.setState(({ measurements }) => ({ measurements: new Map([...measurements, ...unpublished.splice(0)]) }));
}

function publishDelayMs(): number {
  const waiting = Math.max(0, ...Array.from(queues, (queue) => queue.length));
  return Math.max(PUBLISH_AFTER_MS, waiting * PUBLISH_MS_PER_FILE);
}

/** From the shortest queue, so that an opened file or a row in view does not wait for the whole library. */
function takeNext(): Measurable | undefined {
  const waiting = [...queues].filter((queue) => queue.length > 0);
  return waiting.sort((a, b) => a.length - b.length)[0]?.shift();
}

async function runLane(): Promise<void> {
  busyLanes++;
  for (let listing = takeNext(); listing; listing = takeNext()) {
    const [key, { path, basePack }] = [revisionKeyOf(listing), listing];
    if (started.has(key)) continue;
    started.add(key);
    const measurement = await invoke('audio:measure', { path, basePack }).catch((error: unknown) => ({
      contentHash: key,
      outcome: { failure: messageOf(error) },
    }));
    if (unpublished.push([key, measurement]) === 1) setTimeout(publish, publishDelayMs());
  }
  busyLanes--;
}

/** Measures these files. Returns a function that stops it. */
export function measure(wanted: readonly Measurable[]): () => void {
  const queue = wanted.filter((listing) => !started.has(revisionKeyOf(listing)));
  queues.add(queue);
  for (let lane = busyLanes; lane < MEASURED_AT_ONCE; lane++) void runLane();
  return () => void queues.delete(queue);
}

/** Measures these files for as long as they are asked for. The list must keep its identity between renders. */
export function useMeasurements(wanted: readonly Measurable[]): Measurements {
  useEffect(() => measure(wanted), [wanted]);
  return useMeasured(({ measurements }) => measurements);
}

export function forgetMeasurements(): void {
  started.clear();
  unpublished.length = 0;
  useMeasured.setState({ measurements: new Map() });
}
