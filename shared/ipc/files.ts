import * as z from 'zod';
import type { DecodedText } from '../text/encoding.ts';
import { channel, fileAddress, nothing, packPath, payload, textContent } from './channel.ts';

const draft = z.object({
  path: packPath,
  content: textContent,
  /** What was on disk when the edits began. Absent if the file was not there. */
  saved: textContent.optional(),
});

/** A file with unsaved edits. */
export type Draft = Readonly<z.output<typeof draft>>;

export type SaveResult =
  | { readonly status: 'saved' }
  /** The disk no longer holds `saved`, so nothing was written. `theirs` is absent if the file is gone. */
  | { readonly status: 'conflict'; readonly theirs: DecodedText | undefined };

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
  'file:save': channel(draft, payload<SaveResult>()),
  /** Like a move, it refuses to replace a file. */
  'file:create': channel(z.object({ path: packPath, content: textContent })),
  'file:move': channel(z.object({ path: packPath, to: packPath })),
  /** Moves it to the trash. The ticket brings it back. */
  'file:delete': channel(z.object({ path: packPath }), payload<{ readonly ticket: string }>()),
  'file:restore': channel(z.object({ ticket: z.string() })),

  /** Latest first. */
  'history:list': channel(nothing, payload<readonly SavedVersion[]>()),
  'history:read': channel(z.object({ hash: z.string() }), payload<DecodedText>()),

  /**
   * The engine checks and plays drafts in place of the files, and they are kept for the next start. `pack` is the
   * workspace's path, since another pack may have been opened while this was on its way.
   */
  'drafts:update': channel(z.object({ pack: z.string(), set: z.array(draft), cleared: z.array(packPath) })),
};

export const fileEvents = {
  /** Files of the opened pack that were written, made or removed, by whichever program. */
  'files:changed': payload<{ readonly paths: readonly string[] }>(),
};
