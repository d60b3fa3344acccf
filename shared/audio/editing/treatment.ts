import * as z from 'zod';
import { clamp } from '#shared/basics/numbers.ts';

export const [MIN_TARGET_LUFS, MAX_TARGET_LUFS] = [-60, -5];

const seconds = z.number().min(0).optional();

/** What to do to a recording on its way to Ogg Vorbis, in this order. */
export const treatmentSchema = z.object({
  isMono: z.boolean().optional(),
  /** The part to keep. */
  startSeconds: seconds,
  endSeconds: seconds,
  /** The start is laid over the end for this long, so that the file loops without a seam. It gets that much shorter. */
  crossfadeSeconds: seconds,
  fadeInSeconds: seconds,
  fadeOutSeconds: seconds,
  loudnessLufs: z.number().min(MIN_TARGET_LUFS).max(MAX_TARGET_LUFS).optional(),
});

export type Treatment = Readonly<z.output<typeof treatmentSchema>>;

export const changesTiming = (treatment: Treatment): boolean =>
  treatment.endSeconds !== undefined ||
  [treatment.startSeconds, treatment.crossfadeSeconds, treatment.fadeInSeconds, treatment.fadeOutSeconds].some(Boolean);

/** A fade from silence, at a share of its length. It starts and ends gently. */
export const fadeGainAt = (share: number): number => Math.sin((clamp(share, 0, 1) * Math.PI) / 2) ** 2;

/** What the trim and the fades leave of the level at a moment of the untreated recording. */
export function levelAt(seconds: number, treatment: Treatment, lengthSeconds: number): number {
  const {
    startSeconds = 0,
    endSeconds = lengthSeconds,
    crossfadeSeconds = 0,
    fadeInSeconds,
    fadeOutSeconds,
  } = treatment;
  if (seconds < startSeconds || seconds > endSeconds) return 0;
  const fade = (fromEdgeSeconds: number, fadeSeconds = 0): number =>
    fadeSeconds > 0 ? fadeGainAt(fromEdgeSeconds / fadeSeconds) : 1;
  const [sinceStart, untilEnd] = [seconds - startSeconds, endSeconds - seconds];
  const overlap = Math.sqrt(fade(Math.min(sinceStart, untilEnd), crossfadeSeconds));
  return overlap * fade(sinceStart - crossfadeSeconds, fadeInSeconds) * fade(untilEnd, fadeOutSeconds);
}
