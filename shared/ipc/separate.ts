import * as z from 'zod';
import type { Change } from '#shared/pack/change.ts';
import type { Separation } from '#shared/tools/separate/separate.ts';
import { channel, payload } from './channel.ts';

const request = z.object({
  formatId: z.string(),
  subject: z.string(),
  marks: z.array(z.object({ label: z.string(), shouldPlay: z.boolean(), scenario: z.unknown() })),
});

export type SeparateInput = z.output<typeof request>;

/** Here, not there. Answered by the engine; the window applies the change. */
export const separateChannels = {
  'separate:offers': channel(request, payload<Separation>()),
  /** Recomputes the offer with these `words` on the pack as it is now. Without `words`, only the tests are made. */
  'separate:change': channel(
    request.extend({ words: z.string().optional(), savesTests: z.boolean() }),
    payload<Change>(),
  ),
};
