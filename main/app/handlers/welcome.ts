import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unusedName } from '#shared/basics/words.ts';
import type { workspaceChannels } from '#shared/ipc/workspace.ts';
import { listTemplates } from '../../templates/templates.ts';
import type { Studio } from '../studio.ts';
import type { AreaHandlers } from './area.ts';

export function newPackFolderOf({ settings, desktop }: Studio): string {
  return settings.values.newPackFolder ?? join(desktop.documentsFolder, 'Soundpack Studio');
}

export const welcomeHandlers: AreaHandlers<typeof workspaceChannels, 'welcome'> = {
  'welcome:get'(_, studio) {
    const newPackFolder = newPackFolderOf(studio);
    const isTaken = (name: string): boolean => existsSync(join(newPackFolder, name));
    return {
      recentPacks: studio.settings.values.recentPaths.map((path) => ({
        name: basename(path),
        path,
        isMissing: !existsSync(path),
      })),
      templates: listTemplates(studio.packsFolder).map(({ name, title, description, isEmpty, scenario }) => ({
        isPlayed: scenario.world !== undefined,
        isEmpty,
        name,
        title,
        description,
        suggestedName: unusedName(isEmpty ? 'my-sounds' : `my-${name}`, isTaken),
      })),
      newPackFolder,
    };
  },

  async 'welcome:choose-folder'(_, studio) {
    const newPackFolder = await studio.desktop.chooseFolder('Choose where new packs go', newPackFolderOf(studio));
    if (newPackFolder) studio.settings.update({ newPackFolder });
  },

  'welcome:forget': ({ path }, { settings }) => settings.forgetRecent(path),
};
