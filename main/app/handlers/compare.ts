import { basename } from 'node:path';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { compareChannels } from '#shared/ipc/compare.ts';
import { openPack } from '../../workspace/open-pack.ts';
import type { Studio } from '../studio.ts';

const TITLE = 'Choose the pack to compare with';

export const compareHandlers: Handlers<typeof compareChannels, Studio> = {
  'compare:other'(_, { otherPack, engine, settings, workspace }) {
    if (otherPack) engine.tell('control:set-other', otherPack);
    const hasExport = settings.ofPack(workspace.own.path).lastExportPath !== undefined;
    return { name: otherPack && basename(otherPack.path), hasExport };
  },

  async 'compare:choose'({ kind }, { desktop, settings, workspace }) {
    if (kind === 'export') settings.updatePack(workspace.key, { comparedWith: undefined });
    else {
      const path = await (kind === 'folder' ? desktop.chooseFolder(TITLE) : desktop.chooseArchive(TITLE));
      if (!path) return false;
      // Anything but a pack is refused here, and the last choice stays.
      await openPack(path);
      settings.updatePack(workspace.key, { comparedWith: { path } });
    }
    return true;
  },
};
