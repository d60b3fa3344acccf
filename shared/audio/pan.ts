import type { Position } from './voice-command.ts';

/** Where a mono file sits between the ears: -1 is left, 0 the middle and 1 right. */
export function panOf(position: Position | undefined): number {
  return position ? position[0] / Math.hypot(...position) || 0 : 0;
}

/** An equal-power pan halves the power of a mono file. This gain gives it back, so that the file keeps its level. */
export const PAN_MAKEUP_GAIN = Math.SQRT2;

/** The gain of a mono file on one side, 0 for left and 1 for right. It is 1 in the middle. */
export function panGain(pan: number, side: number): number {
  return pan === 0 ? 1 : PAN_MAKEUP_GAIN * Math.cos(((side === 0 ? 1 + pan : 1 - pan) * Math.PI) / 4);
}
