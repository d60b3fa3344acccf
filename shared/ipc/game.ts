import * as z from 'zod';
import { channel, nothing, payload } from './channel.ts';
import type { PackLocation } from './workspace.ts';

export interface GameOffer extends PackLocation {
  /** The launcher, and the instance if it has several. */
  readonly place: string;
}

/** What the launchers on this computer hold. */
export interface GameFinds {
  /** Asset indexes, each with the installed versions that use it. Newest first. */
  readonly games: readonly (GameOffer & { readonly versions: readonly string[] })[];
  readonly mods: readonly GameOffer[];
  /** Each `resourcepacks` folder. */
  readonly packFolders: readonly GameOffer[];
  /** Each `development_resource_packs` folder. */
  readonly bedrockPackFolders: readonly GameOffer[];
}

/** The state of "Send to game". While it is sending, the other fields describe the previous send. */
export interface GameCopyState {
  readonly folder: string;
  readonly isSending: boolean;
  readonly fileCount: number;
  /** Files of the copy that somebody else made or changed, and which therefore differ from the pack. */
  readonly keptPaths: readonly string[];
  readonly trouble?: string | undefined;
}

export const gameChannels = {
  'game:find': channel(nothing, payload<GameFinds>()),
  /** Asks for a launcher's folder, which is searched from then on. */
  'game:add-folder': channel(nothing),
  /** One of the games or mods that were found. */
  'game:link': channel(z.object({ path: z.string() })),
  /** To one of the folders that were found, or else to one that a dialog asks for. */
  'game:start-sending': channel(z.object({ path: z.string().optional() })),
  'game:send-now': channel(nothing),
  'game:stop-sending': channel(nothing),
  'game:reveal-copy': channel(nothing),
};

export const gameEvents = {
  /** Undefined while the open pack is sent nowhere. */
  'game:copy': payload<GameCopyState | undefined>(),
};
