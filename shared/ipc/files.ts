import * as z from 'zod';
import type { DecodedText } from '#shared/text/encoding.ts';
import { channel, fileAddress, nothing, packPath, payload, textContent } from './channel.ts';

export const draft = z.object({
  path: packPath,
  content: textContent,
  /** What was on disk when the edits began. Absent if the file was not there. */
  saved: textContent.optional(),
  /** Files with one bond hold parts of one step, and are saved together. */
  bond: z.string().optional(),
});

/** Only `place` overwrites a file without checking its content, and only with `mayReplace`. */
const fileWrite = z.discriminatedUnion('kind', [
  draft.extend({ kind: z.literal('save') }),
  z.object({ kind: z.literal('create'), path: packPath, content: textContent }),
  z.object({ kind: z.literal('copy'), path: packPath, from: fileAddress }),
  z.object({ kind: z.literal('move'), path: packPath, to: packPath }),
  /** Moves it to the trash, and gives the ticket for `restore`. */
  z.object({ kind: z.literal('delete'), path: packPath }),
  z.object({ kind: z.literal('restore'), path: packPath, ticket: z.string() }),
  /** Uses up a ticket of staged audio, and gives one for what it replaced. */
  z.object({ kind: z.literal('place'), path: packPath, ticket: z.string(), mayReplace: z.boolean() }),
]);

export type FileWrite = Readonly<z.output<typeof fileWrite>>;

/** A file with unsaved edits. */
export type Draft = Readonly<z.output<typeof draft>>;

export type SaveResult =
  | { readonly status: 'saved' }
  /** The disk no longer holds `saved`, so nothing was written. `theirs` is absent if the file is gone. */
  | { readonly status: 'conflict'; readonly theirs: DecodedText | undefined };

export type WriteResult =
  /** One ticket, or none, for each write. */
  | { readonly status: 'written'; readonly tickets: readonly (string | undefined)[] }
  | (Extract<SaveResult, { status: 'conflict' }> & { readonly path: string });

/** An earlier save of a file. */
export interface SavedVersion {
  readonly path: string;
  readonly savedAtMs: number;
  /** Names the content. */
  readonly hash: string;
  readonly sizeBytes: number;
}

export const fileChannels = {
  /** What is on disk, without drafts. Undefined if there is no such file. */
  'file:read-text': channel(fileAddress, payload<DecodedText | undefined>()),
  'file:read-bytes': channel(fileAddress, payload<Uint8Array>()),
  /** One step: all of it, in order, or none of it. */
  'file:write': channel(z.array(fileWrite), payload<WriteResult>()),

  /** Latest first. */
  'history:list': channel(nothing, payload<readonly SavedVersion[]>()),
  'history:read': channel(z.object({ hash: z.string() }), payload<DecodedText>()),

  /**
   * The engine checks and plays drafts in place of the files, and they are kept for the next start. `pack` is the
   * workspace's path, since another pack may have been opened while this was on its way.
   */
  'drafts:update': channel(z.object({ pack: z.string(), set: z.array(draft), cleared: z.array(packPath) })),
  /** The last draft that was sent, with one edit. A keystroke need not send a large file whole. */
  'drafts:edit': channel(
    z.object({ pack: z.string(), path: packPath, edit: z.object({ start: z.int(), end: z.int(), text: z.string() }) }),
  ),
};

export const fileEvents = {
  /** Files of the opened pack that were written, made or removed, by whichever program. */
  'files:changed': payload<{ readonly paths: readonly string[] }>(),
};
