import { InputError } from '#shared/basics/input-error.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { gameChannels, GameFinds, GameOffer } from '#shared/ipc/game.ts';
import { sharesFormat } from '#shared/pack/container/versions.ts';
import { findInstalls } from '../../game/installs.ts';
import { launcherAt, launchersOf } from '../../game/launchers.ts';
import type { Studio } from '../studio.ts';

const findsOf = ({ settings }: Studio): GameFinds => findInstalls(launchersOf(settings.values.gameFolders));

/** The path of the installed game that has the same pack format as this release. */
export const installedGameFor = (studio: Studio, version: string): string | undefined =>
  findsOf(studio).games.find(({ versions }) => versions.some((other) => sharesFormat(other, version)))?.path;

function requireOffered(offers: readonly GameOffer[], path: string): void {
  if (!offers.some((offer) => offer.path === path)) throw new InputError('That is not in any game that was found.');
}

export const gameHandlers: Handlers<typeof gameChannels, Studio> = {
  'game:find': (_, studio) => findsOf(studio),

  async 'game:add-folder'(_, { desktop, settings }) {
    const folder = await desktop.chooseFolder("Choose your launcher's or your game's folder");
    if (!folder) return;
    if (Object.values(findInstalls([launcherAt(folder)])).flat().length === 0)
      throw new InputError(`No game was found in ${folder}. Choose the folder that holds assets, instances or mods.`);
    settings.update({ gameFolders: [...new Set([...settings.values.gameFolders, folder])] });
  },

  async 'game:link'({ path }, studio) {
    const { games, mods } = findsOf(studio);
    requireOffered([...games, ...mods], path);
    await studio.workspace.linkBase(path);
    studio.announceWorkspace();
  },

  async 'game:start-sending'({ path }, studio) {
    if (path !== undefined) {
      const { packFolders, bedrockPackFolders } = findsOf(studio);
      requireOffered([...packFolders, ...bedrockPackFolders], path);
    }
    const folder = path ?? (await studio.desktop.chooseFolder("Choose the game's resourcepacks folder"));
    if (folder) await studio.gameCopy.start(folder);
  },

  'game:send-now': (_, { gameCopy }) => gameCopy.sendNow(),
  'game:stop-sending': (_, { gameCopy }) => gameCopy.stop(),

  'game:reveal-copy'(_, { gameCopy: { state }, desktop }) {
    if (!state) throw new InputError('The pack is not being sent to the game.');
    desktop.reveal(state.folder);
  },
};
