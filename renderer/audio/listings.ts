import { useEffect } from 'react';
import { create } from 'zustand';
import type { AudioListing } from '#shared/audio/library.ts';
import { messageOf } from '#shared/input-error.ts';
import type { Measurement } from '#shared/ipc/audio.ts';
import { keyOf } from '../documents/store.ts';
import { useAnalysis } from '../session/analysis.ts';
import { invoke } from '../session/bridge.ts';
import { onSession } from '../session/session.ts';
import { attempt } from '../ui/notices.ts';

/** Enough to keep the workers busy, and few enough for an opened file to get its turn soon. */
const MEASURED_AT_ONCE = 3;
/** Results are shown in batches, since each one moves the median and so every row. */
const PUBLISH_AFTER_MS = 120;

interface AudioState {
  /** Undefined until the engine has answered. */
  readonly listings: readonly AudioListing[] | undefined;
  /** By `revisionKeyOf`. */
  readonly measurements: ReadonlyMap<string, Measurement>;
}

const useAudio = create<AudioState>(() => ({ listings: undefined, measurements: new Map() }));
const started = new Set<string>();
let unpublished: [string, Measurement][] = [];

onSession(() => {
  started.clear();
  unpublished = [];
  useAudio.setState({ listings: undefined, measurements: new Map() });
});

export const revisionKeyOf = (listing: AudioListing): string => `${listing.revision} ${keyOf(listing)}`;

/** Every audio file of the stack, kept up to date while it is used. */
export function useAudioListings(): readonly AudioListing[] | undefined {
  const revision = useAnalysis((analysis) => analysis.revision);
  useEffect(() => {
    let isWanted = revision > 0;
    if (isWanted) attempt(invoke('engine:list-audio').then((listings) => isWanted && useAudio.setState({ listings })));
    return () => void (isWanted = false);
  }, [revision]);
  return useAudio(({ listings }) => listings);
}

function publish(): void {
  useAudio.setState(({ measurements }) => ({ measurements: new Map([...measurements, ...unpublished.splice(0)]) }));
}

async function measureInTurn(queue: AudioListing[]): Promise<void> {
  for (let listing = queue.shift(); listing; listing = queue.shift()) {
    const [key, { path, basePack }] = [revisionKeyOf(listing), listing];
    if (started.has(key)) continue;
    started.add(key);
    const measurement = await invoke('audio:measure', { path, basePack }).catch((error: unknown) => ({
      contentHash: key,
      outcome: { failure: messageOf(error) },
    }));
    if (unpublished.push([key, measurement]) === 1) setTimeout(publish, PUBLISH_AFTER_MS);
  }
}

/** Measures these files for as long as they are asked for. The list must keep its identity between renders. */
export function useMeasurements(wanted: readonly AudioListing[]): AudioState['measurements'] {
  useEffect(() => {
    const queue = [...wanted];
    for (let lane = 0; lane < MEASURED_AT_ONCE; lane++) void measureInTurn(queue);
    return () => void queue.splice(0);
  }, [wanted]);
  return useAudio(({ measurements }) => measurements);
}
