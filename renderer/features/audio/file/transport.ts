import { useEffect, useRef, useState } from 'react';
import { trackOf } from '#shared/audio/voice-command.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { AUDITION } from '#shared/project/performance.ts';
import { useTracks } from '#renderer/state/player/mix-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';

export interface Take {
  readonly fromSeconds: number;
  /** Without it, the take lasts to the end of the file, or for ever if it loops. */
  readonly forSeconds?: number | undefined;
  readonly isLooping: boolean;
}

export interface Transport {
  /** What is playing, and since when on the page's clock. */
  readonly take: (Take & { readonly startedAtMs: number }) | undefined;
  play(take: Take): void;
  stop(): void;
}

const silence = (): void => reportFailure(invoke('engine:audition', {}));

/** Plays a file through the engine, so that it is heard just as the preview plays it. */
export function useTransport(gamePath: string, lengthSeconds: number): Transport {
  const [take, setTake] = useState<Transport['take']>();
  const isOurs = useRef(false);
  const soundId = fileNameOf(gamePath);

  useEffect(() => {
    if (!take) return;
    const { fromSeconds, isLooping, forSeconds = isLooping ? Infinity : lengthSeconds - fromSeconds } = take;
    const finish = (): void => {
      if (take.forSeconds !== undefined) silence();
      isOurs.current = false;
      setTake(undefined);
    };
    const timer = forSeconds === Infinity ? undefined : setTimeout(finish, forSeconds * 1000);
    // Another audition takes its place.
    const unsubscribe = useTracks.subscribe(({ tracks }) => {
      if (!tracks.some(({ formatId, track }) => formatId === AUDITION && track !== trackOf(AUDITION, soundId))) return;
      isOurs.current = false;
      setTake(undefined);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [take, lengthSeconds, soundId]);

  useEffect(() => () => void (isOurs.current && invoke('engine:audition', {}).catch(() => undefined)), []);

  return {
    take,
    play(next) {
      const offsetShare = Math.min(1, next.fromSeconds / lengthSeconds);
      const cue = { soundId, plays: { file: gamePath }, gain: 1, pitch: 1, isLooping: next.isLooping, offsetShare };
      reportFailure(invoke('engine:audition', { cue }));
      isOurs.current = true;
      setTake({ ...next, startedAtMs: performance.now() });
    },
    stop() {
      silence();
      isOurs.current = false;
      setTake(undefined);
    },
  };
}

export function positionOf(take: NonNullable<Transport['take']>, lengthSeconds: number): number {
  const seconds = take.fromSeconds + (performance.now() - take.startedAtMs) / 1000;
  return take.isLooping ? seconds % lengthSeconds : Math.min(seconds, lengthSeconds);
}
