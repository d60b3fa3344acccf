import { basename, dirname } from 'node:path';
import type { FoundPack } from '#shared/ipc/modpack.ts';
import type { LinkedPack } from '#shared/ipc/workspace.ts';
import type { ModIdentity } from '#shared/pack/container/mod-identity.ts';
import { AMBIENCE_MOD_ID, identityOf, missingModsOf } from '#shared/project/mod-record.ts';
import type { OpenWorkspace } from '../workspace/open-workspace.ts';
import { gameFolderAt, packPathsIn, scanModpack } from './modpack.ts';

const lettersOf = (name: string): string => name.toLowerCase().replaceAll(/[^a-z]/g, '') || name;

/**
 * These mods, in the instance that has most of them, preferring the one with most exact versions. Only instances with a
 * file named after one of them are opened.
 */
async function findMods(wanted: readonly ModIdentity[], gameFolders: readonly string[]): Promise<FoundPack[]> {
  const isNamedAfterOne = (path: string): boolean =>
    wanted.some(({ id }) => lettersOf(basename(path)).includes(lettersOf(id)));
  const scoreOf = (packs: readonly FoundPack[]): number =>
    packs.length +
    packs.filter(({ mod }) => wanted.some(({ id, version }) => id === mod.id && version === mod.version)).length /
      (wanted.length + 1);
  const among = (packs: readonly FoundPack[]): FoundPack[] =>
    wanted.flatMap(({ id }) => packs.find(({ mod }) => mod.id === id) ?? []);

  let best: { gameFolder?: string; packs: FoundPack[] } = { packs: [] };
  for (const gameFolder of gameFolders) {
    const packs = among(
      (await scanModpack({ candidates: packPathsIn(gameFolder).filter(isNamedAfterOne), paths: [] })).packs,
    );
    if (scoreOf(packs) > scoreOf(best.packs)) best = { gameFolder, packs };
  }
  // A jar need not be named after its id, so the likeliest instance is searched whole.
  const { gameFolder, packs } = best;
  return gameFolder === undefined || packs.length === wanted.length
    ? packs
    : among((await scanModpack({ gameFolder, paths: [] })).packs);
}

/** Links these under the open pack, in place of other versions of the same mods, also ones whose jar is gone. */
export async function linkMods(workspace: OpenWorkspace, packs: readonly FoundPack[]): Promise<void> {
  const added = packs.filter(({ path }) => path !== workspace.own.path);
  const isReplaced = ({ name, path }: LinkedPack): boolean => {
    const pack = workspace.basePackAt(path);
    return added.some(({ mod, name: newName }) =>
      pack
        ? identityOf(pack).id === mod.id
        : lettersOf(name) === lettersOf(newName) || lettersOf(name).includes(lettersOf(mod.id)),
    );
  };
  const kept = workspace.summary.bases.filter((base) => !isReplaced(base)).map(({ path }) => path);
  // The game lays resource packs over all mods, and AmbientSounds goes under the other mods.
  const isLowest = (path: string): boolean => {
    const pack = workspace.basePackAt(path);
    return pack !== undefined && (pack.isGame === true || identityOf(pack).id === AMBIENCE_MOD_ID);
  };
  await workspace.setBases([
    ...kept.filter(isLowest),
    ...added.map(({ path }) => path),
    ...kept.filter((path) => !isLowest(path)),
  ]);
}

/**
 * For a patch that is new to this computer, or whose mods have moved or been updated. What the author has unlinked
 * stays so. Returns what it linked.
 */
export async function findModsAgain(workspace: OpenWorkspace, gameFolders: () => string[]): Promise<FoundPack[]> {
  const { bases } = workspace.summary;
  const missing = missingModsOf(
    workspace.own.pack,
    bases.flatMap(({ path }) => workspace.basePackAt(path) ?? []),
  );
  if (missing.length === 0 || (workspace.hasSettings && !bases.some(({ trouble }) => trouble))) return [];
  const lastKnown = bases.flatMap(({ path, trouble }) => (trouble && gameFolderAt(dirname(path))) || []);
  const found = await findMods(missing, [...new Set([...lastKnown, ...gameFolders()])]);
  if (found.length > 0) await linkMods(workspace, found);
  return found;
}
