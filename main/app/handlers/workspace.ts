import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import type { FoundPack } from '#shared/ipc/modpack.ts';
import type { workspaceChannels } from '#shared/ipc/workspace.ts';
import { requireGameVersion, sharesFormat } from '#shared/pack/container/versions.ts';
import { isPortableName } from '#shared/pack/portable-name.ts';
import { createFromTemplate } from '../../templates/templates.ts';
import { isAssetIndexPath } from '../../workspace/asset-index.ts';
import { copyToFolder } from '../../workspace/copy-to-folder.ts';
import { pathInside } from '../../workspace/inside-pack.ts';
import type { Desktop } from '../desktop.ts';
import type { Studio } from '../studio.ts';
import type { AreaHandlers } from './area.ts';
import { installedGameFor } from './game.ts';
import { newPackFolderOf } from './welcome.ts';

function choosePack(desktop: Desktop, kind: 'folder' | 'archive', title: string): Promise<string | undefined> {
  return kind === 'folder' ? desktop.chooseFolder(title) : desktop.chooseArchive(title);
}

export function newPackPathOf(studio: Studio, name: string): string {
  if (isPortableName(name)) return join(newPackFolderOf(studio), name);
  throw new InputError(`"${name}" cannot be a folder's name. Use letters, digits, spaces, - and _.`);
}

/** `mods` are the mods that the new pack patches. */
export async function createAndOpen(
  studio: Studio,
  path: string,
  template: string,
  minecraft?: string,
  mods: readonly FoundPack[] = [],
): Promise<void> {
  const { scenario } = await createFromTemplate(
    studio.packsFolder,
    template,
    path,
    minecraft,
    mods.map(({ mod }) => mod),
  );
  const game = minecraft && installedGameFor(studio, minecraft);
  const key = studio.knownPacks.addNew(path);
  const basePaths = [...(game ? [game] : []), ...mods.map((mod) => mod.path)];
  if (basePaths.length > 0) studio.settings.updatePack(key, { basePaths });
  await studio.open(path, scenario);
}

export const workspaceHandlers: AreaHandlers<typeof workspaceChannels, 'workspace'> = {
  'workspace:resume': (_, studio) => studio.resume(),
  'workspace:close': (_, studio) => studio.close(),

  async 'workspace:choose'({ kind }, studio) {
    const path = await choosePack(studio.desktop, kind, 'Open a pack');
    if (path) await studio.open(path);
  },

  'workspace:open-recent'({ path }, studio) {
    if (!studio.settings.values.recentPaths.includes(path)) throw new InputError('That is not a recent pack.');
    return studio.open(path);
  },

  'workspace:open-nearby'({ path }, studio) {
    const isListed = studio.workspace.summary.nearbyPacks.some((pack) => pack.path === path);
    if (!isListed) throw new InputError('That is not a pack in or around this folder.');
    return studio.open(path);
  },

  async 'workspace:create'({ template, name, minecraft }, studio) {
    await createAndOpen(studio, newPackPathOf(studio, name), template, minecraft);
  },

  'workspace:fill': ({ template, minecraft }, studio) =>
    createAndOpen(studio, studio.workspace.own.path, template, minecraft),

  async 'workspace:copy-to-folder'(_, studio) {
    const { own, key } = studio.workspace;
    const parent = await studio.desktop.chooseFolder('Choose where the copy goes', newPackFolderOf(studio));
    if (!parent) return;
    const path = await studio.tasks.run(`Copying ${own.pack.name}`, (task) =>
      copyToFolder(own.pack, parent, task, studio.outbox.warn),
    );
    if (!path) return;
    studio.settings.updatePack(studio.knownPacks.addNew(path), studio.settings.ofPack(key));
    await studio.open(path);
  },

  async 'workspace:decide-former'({ isSamePack }, studio) {
    const { key, own, drafts } = studio.workspace;
    if (isSamePack && drafts.all.length > 0) throw new InputError('Save or undo your edits first.');
    studio.knownPacks.decide(key, isSamePack);
    if (isSamePack) await studio.open(own.path);
    else studio.announceWorkspace();
  },

  async 'workspace:link-base'({ kind }, studio) {
    const { workspace } = studio;
    const path = await choosePack(studio.desktop, kind, "Link a base pack, such as the mod's jar");
    if (!path) return;
    await workspace.linkBase(path);
    studio.announceWorkspace();
  },

  async 'workspace:set-bases'({ paths }, studio) {
    const linkedPaths = studio.workspace.summary.bases.map(({ path }) => path);
    if (!paths.every((path) => linkedPaths.includes(path))) throw new InputError('That is not a linked pack.');
    await studio.workspace.setBases(paths);
    studio.announceWorkspace();
  },

  async 'workspace:set-target'({ version, isInPackMeta }, studio) {
    const { workspace, settings, outbox, engine, gameCopy } = studio;
    requireGameVersion(version);
    const targetVersion = isInPackMeta ? undefined : version;
    settings.updatePack(workspace.key, { targetVersion });
    engine.tell('control:set-target', { version: targetVersion });
    outbox.emit('workspace:changed', workspace.summary);
    gameCopy.schedule();

    const linked = workspace.summary.bases.find(({ path }) => isAssetIndexPath(path));
    if (!linked || linked.gameVersions?.some((other) => sharesFormat(other, version))) return;
    const game = installedGameFor(studio, version);
    if (!game) return;
    await workspace.linkBase(game);
    studio.announceWorkspace();
  },

  'workspace:reveal'({ path }, { workspace: { own }, desktop }) {
    desktop.reveal(path === undefined || own.isArchive ? own.path : pathInside(own.path, path));
  },
};
