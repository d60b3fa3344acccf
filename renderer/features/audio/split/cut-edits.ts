import type { Cut } from '#shared/audio/editing/splitting.ts';
import { clamp } from '#shared/basics/numbers.ts';

// Cuts stay in order, apart from each other, and inside the recording.

export type Edge = keyof Cut;

const MIN_TAKE_SECONDS = 0.02;

export function withEdgeAt(
  cuts: readonly Cut[],
  index: number,
  edge: Edge,
  seconds: number,
  lengthSeconds: number,
): readonly Cut[] {
  const cut = cuts[index];
  if (!cut) return cuts;
  const [low, high] =
    edge === 'startSeconds'
      ? [cuts[index - 1]?.endSeconds ?? 0, cut.endSeconds - MIN_TAKE_SECONDS]
      : [cut.startSeconds + MIN_TAKE_SECONDS, cuts[index + 1]?.startSeconds ?? lengthSeconds];
  return cuts.with(index, { ...cut, [edge]: clamp(seconds, low, high) });
}

/** Inside a take, splits it in two. Between takes, makes a new take in the gap, up to a second long. */
export function withCutAt(cuts: readonly Cut[], seconds: number, lengthSeconds: number): readonly Cut[] {
  const index = cuts.filter(({ endSeconds }) => endSeconds <= seconds).length;
  const next = cuts[index];
  const isInside = next !== undefined && next.startSeconds <= seconds;
  const made = isInside
    ? [
        { ...next, endSeconds: seconds },
        { ...next, startSeconds: seconds },
      ]
    : [
        {
          startSeconds: Math.max(seconds - 0.5, cuts[index - 1]?.endSeconds ?? 0),
          endSeconds: Math.min(seconds + 0.5, next?.startSeconds ?? lengthSeconds),
        },
      ];
  const isTooShort = made.some(({ startSeconds, endSeconds }) => endSeconds - startSeconds < MIN_TAKE_SECONDS);
  return isTooShort ? cuts : cuts.toSpliced(index, isInside ? 1 : 0, ...made);
}

export function joinedWithNext(cuts: readonly Cut[], index: number): readonly Cut[] {
  const [cut, next] = [cuts[index], cuts[index + 1]];
  return cut && next ? cuts.toSpliced(index, 2, { ...cut, endSeconds: next.endSeconds }) : cuts;
}
