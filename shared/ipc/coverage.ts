import * as z from 'zod';
import type { Verdict } from '#shared/format-kit/coverage/search-space.ts';
import type { Hearing } from '#shared/tools/coverage/listening.ts';
import type { Mix } from '#shared/tools/loudness/mixes.ts';
import { worldSchema } from '#shared/world/world.ts';
import { channel, nothing, payload } from './channel.ts';
import { soundAddress, type SoundAddress } from './why.ts';

/** Keeps each request short. The window asks for long work piece by piece, and cancels it by asking no more. */
export const MOST_WORLDS_A_REQUEST = 24;

const places = z.object({
  scenario: z.unknown(),
  worlds: z.array(worldSchema.unwrap().partial()).max(MOST_WORLDS_A_REQUEST),
});

export type Places = z.output<typeof places>;

/** Answered by the engine, between the frames of the live preview. */
export const coverageChannels = {
  'coverage:sounds': channel(nothing, payload<SoundAddress[]>()),
  /** Searches from the present scenario, or from a plain one. */
  'coverage:find': channel(soundAddress.extend({ from: z.enum(['present', 'plain']) }), payload<Verdict>()),
  /** Plays the present scenario from its start, with its steps and first shots. */
  'coverage:replay': channel(nothing),
  /** What plays with each of these laid over the scenario's sliders. */
  'coverage:listen': channel(places, payload<Hearing[]>()),
  /** The same as files and gains, from which loudness is estimated. */
  'coverage:mixes': channel(places, payload<Mix[]>()),
};
