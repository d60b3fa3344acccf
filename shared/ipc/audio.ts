import * as z from 'zod';
import { treatmentSchema } from '#shared/audio/editing/treatment.ts';
import type { AudioListing } from '#shared/audio/library.ts';
import type { AudioFacts } from '#shared/audio/measuring/facts.ts';
import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { MAX_TAG_CHARACTERS, type AudioTags } from '#shared/audio/ogg-tags.ts';
import { MAX_RENDER_SECONDS, RENDER_FORMATS, type RenderSummary } from '#shared/audio/render-settings.ts';
import type { AudioWiring } from '#shared/pack/audio-target.ts';
import type { Change } from '#shared/pack/change.ts';
import { channel, fileAddress, nothing, packPath, payload } from './channel.ts';

/** Audio that is ready for the pack, or why there is none. */
export type Converted =
  | { readonly ticket: string; readonly seconds: number; readonly note?: string | undefined }
  | { readonly failure: string };

export interface Measurement {
  /** The same for files of the same bytes. */
  readonly contentHash: string;
  readonly outcome: AudioFacts | { readonly failure: string };
}

/** Stands for bytes that wait outside the pack, until the app quits. */
const ticket = z.uuid();
const tag = z.string().max(MAX_TAG_CHARACTERS).optional();

export const audioChannels = {
  /** Takes a dropped file, a part at a time. Without a ticket it starts a new one. */
  'audio:upload': channel(z.object({ ticket: ticket.optional(), bytes: z.instanceof(Uint8Array) }), payload<string>()),
  /** Takes a copy of a file of the opened pack. */
  'audio:copy': channel(z.object({ path: packPath }), payload<string>()),
  /** Uses the tickets up, and gives new ones. Undefined if it was cancelled. */
  'audio:convert': channel(
    z.object({
      title: z.string(),
      jobs: z.array(
        z.object({
          ticket,
          treatment: treatmentSchema,
          /** Written to the result, overriding the recording's own tags. */
          tags: z.object({ title: z.string().optional(), author: tag, source: tag, licence: tag }).optional(),
        }),
      ),
    }),
    payload<Converted[] | undefined>(),
  ),
  /** Takes a copy of a file of the opened pack, with these tags set. */
  'audio:tag': channel(
    z.object({ path: packPath, tags: z.object({ author: tag, source: tag, licence: tag }) }),
    payload<string>(),
  ),
  /** Uses the ticket up. */
  'audio:read-tags': channel(z.object({ ticket }), payload<AudioTags>()),
  'audio:discard': channel(z.object({ tickets: z.array(ticket) })),

  'audio:measure': channel(fileAddress, payload<Measurement>()),
  'audio:waveform': channel(fileAddress, payload<Waveform>()),

  /** Asks where to, and includes unsaved edits. Undefined if it was cancelled. */
  'audio:render': channel(
    z.object({
      scenario: z.unknown(),
      seconds: z.number().positive().max(MAX_RENDER_SECONDS),
      seed: z.int(),
      format: z.enum(RENDER_FORMATS),
    }),
    payload<(RenderSummary & { readonly path: string }) | undefined>(),
  ),
  'audio:reveal-render': channel(nothing),
};

export const audioEngineChannels = {
  'engine:list-audio': channel(nothing, payload<AudioListing[]>()),
  /** The edits that go with new files: those of the outline item's `audioTarget`, or else an event for each. */
  'engine:wire-audio': channel(
    z.object({
      sounds: z.array(
        z.object({ name: z.string(), id: z.string(), seconds: z.number(), takeOf: z.string().optional() }),
      ),
      item: z.object({ formatId: z.string(), keys: z.array(z.string()) }).optional(),
    }),
    payload<AudioWiring>(),
  ),
  'engine:set-file-volume': channel(z.object({ gamePath: packPath, volume: z.number().positive() }), payload<Change>()),
};
