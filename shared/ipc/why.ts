import * as z from 'zod';
import type { Explanation } from '#shared/format-kit/explanation.ts';
import type { LiveMark } from '#shared/format-kit/why/live-marks.ts';
import { channel, fileAddress, nothing, payload } from './channel.ts';

export const soundAddress = z.object({ formatId: z.string(), soundId: z.string() });

export type SoundAddress = Readonly<z.output<typeof soundAddress>>;

export interface SoundState extends SoundAddress, Pick<Explanation, 'volume' | 'summary'> {}

/** Answered by the engine, for the present scenario. Nothing is worked out until it is asked for. */
export const whyChannels = {
  'why:explain': channel(soundAddress, payload<Explanation | undefined>()),
  'why:sound-states': channel(nothing, payload<SoundState[]>()),
  'why:live-marks': channel(fileAddress, payload<LiveMark[]>()),
};
