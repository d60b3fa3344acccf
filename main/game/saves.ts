import { basename, dirname, join } from 'node:path';
import type { SaveOffer } from '#shared/ipc/world.ts';
import { looksLikeSave } from '../saves/layout.ts';
import { readLevel } from '../saves/open-save.ts';
import { namesIn, statsOf } from '../saves/read-only.ts';
import { distinct, gameFoldersOf } from './installs.ts';
import type { Launcher } from './launchers.ts';

/** Each has its level.dat read, which in a modpack can be large. */
const MOST_SAVES_LISTED = 200;

/** The saves of the launchers' instances, and those in `otherFolders`. The last played comes first. */
export function findSaves(launchers: readonly Launcher[], otherFolders: readonly string[]): SaveOffer[] {
  const inLaunchers = launchers
    .flatMap(gameFoldersOf)
    .flatMap(({ name: place, folder }) =>
      namesIn(join(folder, 'saves')).map((name) => ({ name, path: join(folder, 'saves', name), place })),
    );
  const others = otherFolders.map((path) => ({ name: basename(path), path, place: dirname(path) }));
  return distinct([...inLaunchers, ...others].filter(({ path }) => looksLikeSave(path)))
    .map((offer) => ({
      ...offer,
      playedMs: (statsOf(join(offer.path, 'level.dat')) ?? statsOf(offer.path))?.mtimeMs ?? 0,
    }))
    .sort((a, b) => b.playedMs - a.playedMs)
    .slice(0, MOST_SAVES_LISTED)
    .map((offer) => {
      const { name, version } = readLevel(offer.path).level;
      return { ...offer, name: name || offer.name, version };
    });
}
