import { useEffect } from 'react';
import { create } from 'zustand';
import type { AudioListing } from '#shared/audio/library.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';

/** Undefined until the engine has answered. */
const useAudio = create<{ readonly listings: readonly AudioListing[] | undefined }>(() => ({ listings: undefined }));

/** Every audio file of the stack, kept up to date while it is used. */
export function useAudioListings(): readonly AudioListing[] | undefined {
  const revision = useAnalysis((analysis) => analysis.revision);
  useEffect(() => {
    let isWanted = revision > 0;
    if (isWanted)
      reportFailure(invoke('engine:list-audio').then((listings) => isWanted && useAudio.setState({ listings })));
    return () => void (isWanted = false);
  }, [revision]);
  return useAudio(({ listings }) => listings);
}

export function forgetListings(): void {
  useAudio.setState({ listings: undefined });
}
