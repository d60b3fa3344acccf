import { InputError } from '#shared/basics/input-error.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { SaveOffer, worldChannels } from '#shared/ipc/world.ts';
import { launchersOf } from '../../game/launchers.ts';
import type { Studio } from '../studio.ts';

const MOST_RECENT_SAVES = 12;

/** The window may open only what it was last offered. */
let offers: readonly SaveOffer[] = [];

export const worldHandlers: Handlers<typeof worldChannels, Studio> = {
  async 'world:list'(_, { settings: { values } }) {
    const { findSaves } = await import('../../game/saves.ts');
    return (offers = findSaves(launchersOf(values.gameFolders), values.recentSavePaths));
  },

  async 'world:open'({ path }, { desktop, settings, workspace, engine }) {
    if (path !== undefined && !offers.some((offer) => offer.path === path))
      throw new InputError('That save is not on the list.');
    const chosen = path ?? (await desktop.chooseFolder('Choose a save, or the folder of a server'));
    if (!chosen) return false;
    // Anything but a save is refused here, and the last one stays.
    const { folder } = (await import('../../saves/open-save.ts')).openSave(chosen);
    settings.updatePack(workspace.key, { savePath: folder });
    settings.update({
      recentSavePaths: [...new Set([folder, ...settings.values.recentSavePaths])].slice(0, MOST_RECENT_SAVES),
    });
    engine.tell('control:set-save', { path: folder });
    return true;
  },

  'world:reread'(_, { savePath, engine }) {
    if (savePath !== undefined) engine.tell('control:set-save', { path: savePath });
  },
};
