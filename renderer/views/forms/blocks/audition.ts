import { useEffect, useId } from 'react';
import { create } from 'zustand';
import type { InputOf } from '#shared/ipc/index.ts';
import { AUDITION } from '#shared/project/performance.ts';
import { invoke, listen } from '#renderer/state/session/bridge.ts';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import type { Hooks } from '#renderer/state/session/hooks.ts';

export type AuditionCue = NonNullable<InputOf<'engine:audition'>['cue']>;

export interface Audition {
  readonly isPlaying: boolean;
  play(cue: AuditionCue): void;
  stop(): void;
}

/** The control that started what is being auditioned. */
const useOwner = create<{ readonly ownerId: string | undefined }>(() => ({ ownerId: undefined }));

let wasSounding = false;

function stop(ownerId: string): void {
  if (useOwner.getState().ownerId !== ownerId) return;
  useOwner.setState({ ownerId: undefined });
  reportFailure(invoke('engine:audition', {}));
}

/** Plays one sound by hand, in place of any other. It stops when its control goes away. */
export function useAudition(): Audition {
  const ownerId = useId();
  useEffect(() => () => stop(ownerId), [ownerId]);
  return {
    isPlaying: useOwner((owner) => owner.ownerId === ownerId),
    play(cue) {
      useOwner.setState({ ownerId });
      reportFailure(invoke('engine:audition', { cue }));
    },
    stop: () => stop(ownerId),
  };
}

export const auditionHooks: Hooks = {
  start() {
    listen('engine:frame', ({ tracks }) => {
      if (!tracks) return;
      const track = tracks.find(({ formatId }) => formatId === AUDITION);
      if (wasSounding && !track) useOwner.setState({ ownerId: undefined });
      if (track?.trouble && useOwner.getState().ownerId) notify({ severity: 'info', message: track.trouble });
      wasSounding = track !== undefined;
    });
  },
};
