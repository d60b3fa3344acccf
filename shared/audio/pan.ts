import type { Position } from './voice-command.ts';

/** Where a mono file sits between the ears: -1 is left, 0 the middle and 1 right. */
export function panOf(position: Position | undefined): number {
  return position ? position[0] / Math.hypot(...position) || 0 : 0;
}

/** An equal-power pan halves the power of a mono file. This gain gives it back, so that the file keeps its level. */
export const PAN_MAKEUP_GAIN = Math.SQRT2;
