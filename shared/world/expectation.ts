import * as z from 'zod';

/** In place of a sound's id: all that no other expectation of the same time names. */
export const OTHER_SOUNDS = '*';

/** What a saved scenario says of one sound. */
export const expectationSchema = z.lazy(() =>
  z
    .strictObject({
      sound: z.string(),
      /** Needed only when two formats have a sound of that id. */
      format: z.string().optional(),
      is: z.enum(['playing', 'silent']).optional(),
      /** The lowest and highest accepted volume. */
      volume: z.tuple([z.number(), z.number()]).optional(),
      /** Seconds into the journey, with the game's timing. Without it, the settled mix at the start. */
      at: z.number().optional(),
    })
    .refine(({ is, volume }) => (is === undefined) !== (volume === undefined), 'it needs either "is" or "volume"'),
);

export type Expectation = Readonly<z.output<typeof expectationSchema>>;
