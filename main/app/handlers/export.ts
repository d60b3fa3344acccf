import { dirname, join, parse } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { workspaceChannels } from '#shared/ipc/workspace.ts';
import { leftOutOf } from '#shared/project/export/left-out.ts';
import { exportPack } from '../../export/export-pack.ts';
import { skippedLinksOf } from '../../export/links.ts';
import { openPack } from '../../workspace/open-pack.ts';
import { requireNoSource } from '../../workspace/sources.ts';
import type { Studio } from '../studio.ts';
import type { AreaHandlers } from './area.ts';

function suggestedPath({ workspace: { own }, lastExport }: Studio, extension: string): string {
  if (lastExport?.packPath === own.path) return lastExport.path;
  const name = own.isArchive ? `${parse(own.path).name}-export` : own.pack.name;
  return join(dirname(own.path), `${name}.${extension}`);
}

export const exportHandlers: AreaHandlers<typeof workspaceChannels, 'export'> = {
  async 'export:plan'(_, { engine, workspace }) {
    const plan = await engine.request('control:plan-export', { hasDrafts: true });
    const pack = await openPack(workspace.own.path);
    return { ...plan, skippedLinks: skippedLinksOf(pack), leftOut: leftOutOf(pack) };
  },

  async 'export:run'({ force, hasAllFiles }, studio) {
    const {
      summary: { name, path: packPath },
      chosenVersion,
    } = studio.workspace;
    const { errorCount, packaging } = await studio.engine.request('control:plan-export', { hasDrafts: false });
    if (errorCount > 0 && !force) {
      throw new InputError(`The saved pack has ${countOf(errorCount, 'error')}. See Problems, or export anyway.`);
    }
    const path = await studio.desktop.chooseZipTarget('Export the pack', suggestedPath(studio, packaging.extension));
    if (!path) return undefined;
    requireNoSource(path, [packPath, ...studio.workspace.usableBasePaths]);
    return studio.tasks.run(`Exporting ${name}`, async (watch) => {
      const pack = await openPack(packPath);
      const summary = await exportPack({ pack, outputPath: path, minecraft: chosenVersion, hasAllFiles, ...watch });
      studio.lastExport = { packPath, path };
      return { path, ...summary };
    });
  },

  'export:reveal'(_, { lastExport, desktop }) {
    if (!lastExport) throw new InputError('Nothing has been exported yet.');
    desktop.reveal(lastExport.path);
  },
};
