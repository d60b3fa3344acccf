import { existsSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { workspaceChannels } from '#shared/ipc/workspace.ts';
import { withCredits } from '#shared/project/export/credits.ts';
import { shipmentOf } from '#shared/project/export/shipment.ts';
import { exportPack } from '../../export/export-pack.ts';
import { skippedLinksOf } from '../../export/links.ts';
import { openPack } from '../../workspace/open-pack.ts';
import { requireNoSource } from '../../workspace/sources.ts';
import type { Studio } from '../studio.ts';
import type { AreaHandlers } from './area.ts';

const lastExportOf = ({ settings, workspace }: Studio): string | undefined =>
  settings.ofPack(workspace.own.path).lastExportPath;

function suggestedPath(studio: Studio, extension: string, version: string | undefined): string {
  const [{ own }, last] = [studio.workspace, lastExportOf(studio)];
  if (last !== undefined && version === undefined) return last;
  const name = own.isArchive ? `${parse(own.path).name}-export` : own.pack.name;
  return join(dirname(last ?? own.path), `${name}${version === undefined ? '' : `-${version}`}.${extension}`);
}

export const exportHandlers: AreaHandlers<typeof workspaceChannels, 'export'> = {
  async 'export:plan'(_, { engine, workspace }) {
    const plan = await engine.request('control:plan-export', { hasDrafts: true });
    const pack = await openPack(workspace.own.path);
    const shipment = shipmentOf(pack, { minecraft: workspace.chosenVersion });
    const files = withCredits(shipment.files)
      .map(({ path, sizeBytes }) => ({ path, sizeBytes }))
      .sort((a, b) => b.sizeBytes - a.sizeBytes);
    return { ...plan, skippedLinks: skippedLinksOf(pack), files, leftOut: shipment.leftOut };
  },

  'export:draft-changes'(_, studio) {
    const last = lastExportOf(studio);
    return studio.engine.request('control:draft-changes', { earlierPath: last && existsSync(last) ? last : undefined });
  },

  async 'export:run'({ force, version, ...options }, studio) {
    const {
      summary: { name, path: packPath },
      chosenVersion,
    } = studio.workspace;
    const { errorCount, packaging } = await studio.engine.request('control:plan-export', { hasDrafts: false });
    if (errorCount > 0 && !force) {
      throw new InputError(`The saved pack has ${countOf(errorCount, 'error')}. See Problems, or export anyway.`);
    }
    const path = await studio.desktop.chooseZipTarget(
      'Export the pack',
      suggestedPath(studio, packaging.extension, version),
    );
    if (!path) return undefined;
    requireNoSource(path, [packPath, ...studio.workspace.usableBasePaths]);
    return studio.tasks.run(`Exporting ${name}`, async (watch) => {
      const pack = await openPack(packPath);
      const summary = await exportPack({ pack, outputPath: path, minecraft: chosenVersion, ...options, ...watch });
      studio.settings.updatePack(packPath, { lastExportPath: path });
      return { path, ...summary };
    });
  },

  'export:reveal'(_, studio) {
    const path = lastExportOf(studio);
    if (path === undefined) throw new InputError('Nothing has been exported yet.');
    studio.desktop.reveal(path);
  },
};
