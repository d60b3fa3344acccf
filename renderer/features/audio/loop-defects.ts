import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { secondsOf, type AudioFacts } from '#shared/audio/measuring/facts.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { lengthInWords } from './wording.ts';

export interface LoopDefect {
  readonly label: string;
  readonly message: string;
  readonly fixTitle: string;
  readonly treatment: Treatment;
}

/** A shorter gap passes for part of the sound. */
const AUDIBLE_GAP_SECONDS = 0.03;
const USUAL_CROSSFADE_SECONDS = 1;

/** What would be heard at the seam, were the file looped. */
export function loopDefectOf(facts: AudioFacts): LoopDefect | undefined {
  const [startSeconds, endSeconds] = [facts.leadingSilenceSeconds, secondsOf(facts) - facts.trailingSilenceSeconds];
  const gapSeconds = facts.leadingSilenceSeconds + facts.trailingSilenceSeconds;
  const crossfadeSeconds = roundTo(Math.min(USUAL_CROSSFADE_SECONDS, (endSeconds - startSeconds) / 4), 3);
  if (gapSeconds >= AUDIBLE_GAP_SECONDS) {
    const message = `Its ends are silent, which leaves a gap of ${lengthInWords(gapSeconds)} each time it loops.`;
    return {
      label: 'Gap in loop',
      message,
      fixTitle: 'Trim and crossfade',
      treatment: { startSeconds, endSeconds, crossfadeSeconds },
    };
  }
  if (!facts.clicksAtSeam) return undefined;
  const message = 'Its end does not match its start, so it clicks each time it loops.';
  return { label: 'Loop clicks', message, fixTitle: 'Crossfade the seam', treatment: { crossfadeSeconds } };
}
