import * as z from 'zod';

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
