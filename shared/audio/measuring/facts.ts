import * as z from 'zod';

/** What is known of a recording once it has been decoded. */
export const audioFactsSchema = z.object({
  channels: z.int(),
  sampleRateHz: z.number(),
  frames: z.int(),
  /** Null for silence, like the peak. */
  loudnessLufs: z.number().nullable(),
  peakDecibels: z.number().nullable(),
  leadingSilenceSeconds: z.number(),
  trailingSilenceSeconds: z.number(),
  clicksAtSeam: z.boolean(),
  /** A small picture: the peak of each stretch, from 0 to 1. */
  thumbnail: z.array(z.number()),
});

export type AudioFacts = Readonly<z.output<typeof audioFactsSchema>>;

export const secondsOf = ({ frames, sampleRateHz }: AudioFacts): number => frames / sampleRateHz;
