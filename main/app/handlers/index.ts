import type { Handlers } from '#shared/ipc/channel.ts';
import type { MAIN_CHANNELS } from '#shared/ipc/index.ts';
import type { Studio } from '../studio.ts';
import { appHandlers } from './app.ts';
import { audioHandlers } from './audio.ts';
import { compareHandlers } from './compare.ts';
import { convertHandlers } from './convert.ts';
import { exportHandlers } from './export.ts';
import { fileHandlers } from './files.ts';
import { gameHandlers } from './game.ts';
import { modpackHandlers } from './modpack.ts';
import { welcomeHandlers } from './welcome.ts';
import { workspaceHandlers } from './workspace.ts';
import { worldHandlers } from './world.ts';

/** A channel without a handler does not compile. */
export const MAIN_HANDLERS: Handlers<typeof MAIN_CHANNELS, Studio> = {
  ...appHandlers,
  ...welcomeHandlers,
  ...workspaceHandlers,
  ...fileHandlers,
  ...exportHandlers,
  ...audioHandlers,
  ...compareHandlers,
  ...convertHandlers,
  ...gameHandlers,
  ...worldHandlers,
  ...modpackHandlers,
};
