import { useEffect } from 'react';
import { create } from 'zustand';
import { trackOf } from '#shared/audio/voice-command.ts';
import type { SoundState } from '#shared/ipc/why.ts';
import { invoke } from '../session/bridge.ts';
import { followEngineAnswer } from '../session/engine-answers.ts';

type States = ReadonlyMap<string, SoundState>;

/** By track. Undefined until the engine has answered. */
const useStates = create<{ readonly states?: States | undefined }>(() => ({}));

let watchers = 0;
let stopFollowing: (() => void) | undefined;

function watch(): () => void {
  watchers++;
  stopFollowing ??= followEngineAnswer(
    () => invoke('why:sound-states'),
    (list) => useStates.setState({ states: new Map(list.map((one) => [trackOf(one.formatId, one.soundId), one])) }),
  );
  return () => {
    if (--watchers > 0) return;
    stopFollowing?.();
    stopFollowing = undefined;
    useStates.setState({ states: undefined });
  };
}

/** The state of every sound in the current scenario. The engine is asked only while some view uses this. */
export function useSoundStates<Picked>(pick: (states: States | undefined) => Picked): Picked {
  useEffect(watch, []);
  return useStates(({ states }) => pick(states));
}
