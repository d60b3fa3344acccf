import { useEffect, useRef, useState } from 'react';
import { gainOfDecibels } from '#shared/audio/pcm.ts';
import { pickWeighted } from '#shared/basics/random.ts';
import type { ListedTake } from '#shared/tools/game-sounds/listing.ts';
import { isAudible, loudnessOf } from '#shared/tools/game-sounds/treatment.ts';
import { playClip } from '#renderer/state/player/clip.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useAudition } from '#renderer/views/forms/blocks/audition.ts';
import { decodeInWindow } from '../audio/index.ts';
import { measureLufs } from './actions.tsx';
import type { Row } from './rows.ts';
import { useBrowser } from './store.ts';

export type Side = 'original' | 'mine';

/** One player for the whole browser, so that a sound plays on when its row scrolls away. */
export interface Listening {
  isPlaying(row: Row, side: Side, take?: ListedTake): boolean;
  /** Without a take it picks one, as the game would. */
  toggle(row: Row, side: Side, take?: ListedTake): void;
}

export const takesOn = ({ originals = [], takes }: Row, side: Side): readonly ListedTake[] =>
  side === 'mine' ? takes : originals;

export const canHear = (row: Row, side: Side): boolean => takesOn(row, side).some(isAudible);

/** The louder side is turned down, since nothing plays above its own level. */
async function matchingGainOf(row: Row, side: Side): Promise<number> {
  const sides = [side, side === 'mine' ? 'original' : 'mine'] as const;
  const [lufs, otherLufs] = await Promise.all(sides.map((which) => loudnessOf(takesOn(row, which), measureLufs)));
  return lufs === undefined || otherLufs === undefined ? 1 : gainOfDecibels(Math.min(0, otherLufs - lufs));
}

export function useListening(): Listening {
  const audition = useAudition();
  const [heard, setHeard] = useState<{ id: string; side: Side; file: string; isClip: boolean }>();
  /** Ends what plays or is about to. */
  const turn = useRef<AbortController>(undefined);
  useEffect(() => () => turn.current?.abort(), []);

  const isPlaying: Listening['isPlaying'] = ({ id }, side, take) =>
    heard?.id === id &&
    heard.side === side &&
    (take?.file ?? heard.file) === heard.file &&
    (heard.isClip || audition.isPlaying);

  async function play(row: Row, side: Side, take: ListedTake, signal: AbortSignal): Promise<void> {
    const { file, basePack, pitch, volume, isOverridden = false } = take;
    const gain = Math.min(1, volume) * (useBrowser.getState().matchesLoudness ? await matchingGainOf(row, side) : 1);
    // At this path the engine would play the pack's own file.
    const bytes = isOverridden && (await invoke('file:read-bytes', { path: file, basePack }));
    const clip = bytes && (await decodeInWindow(new File([bytes as BlobPart], file)));
    if (signal.aborted) return;
    setHeard({ id: row.id, side, file, isClip: isOverridden });
    if (clip)
      signal.addEventListener(
        'abort',
        playClip(clip, () => setHeard(undefined), { gain, pitch }),
      );
    else audition.play({ soundId: row.name, plays: { file }, gain, pitch });
  }

  return {
    isPlaying,
    toggle(row, side, chosen) {
      const take = chosen ?? pickWeighted(takesOn(row, side).filter(isAudible), ({ weight }) => weight, Math.random);
      const stops = !take || isPlaying(row, side, chosen);
      turn.current?.abort();
      // A new audition takes the place of the last by itself.
      if (stops || take.isOverridden) audition.stop();
      setHeard(undefined);
      if (!stops) reportFailure(play(row, side, take, (turn.current = new AbortController()).signal));
    },
  };
}
