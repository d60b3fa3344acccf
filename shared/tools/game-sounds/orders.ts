import * as z from 'zod';

const events = z.array(z.string()).min(1);

/** What the author wants of some of the game's events. */
export const orderSchema = z.discriminatedUnion('kind', [
  /** The takes are not in the pack yet. All the events play the same files. */
  z.object({
    kind: z.enum(['replace', 'add']),
    events,
    takes: z.array(z.object({ name: z.string(), seconds: z.number() })).min(1),
  }),
  /** Replaces them with the takes that the pack gave another event. */
  z.object({ kind: z.literal('share'), events, from: z.string() }),
  z.object({ kind: z.enum(['mute', 'restore']), events }),
  /** 1 is the game's own level. */
  z.object({ kind: z.literal('volume'), events, volume: z.number().positive() }),
]);

export type Order = z.output<typeof orderSchema>;
