import { dirname, parse } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { convertChannels } from '#shared/ipc/convert.ts';
import { writeConversion } from '../../convert/write-conversion.ts';
import { freePathIn } from '../../workspace/new-folder.ts';
import { openStack } from '../../workspace/open-pack.ts';
import type { Studio } from '../studio.ts';

function lastOf({ lastConversion }: Studio): NonNullable<Studio['lastConversion']> {
  if (lastConversion === undefined) throw new InputError('Nothing has been converted yet.');
  return lastConversion;
}

export const convertHandlers: Handlers<typeof convertChannels, Studio> = {
  async 'convert:run'(choice, studio) {
    const { own, summary, chosenVersion, usableBasePaths: basePaths } = studio.workspace;
    const parent = await studio.desktop.chooseFolder('Choose where the new folder goes', dirname(own.path));
    if (!parent) return undefined;
    return studio.tasks.run(`Converting ${summary.name}`, async (task) => {
      const request = { ...choice, path: own.path, basePaths, sourceVersion: chosenVersion, savePath: studio.savePath };
      const plan = await studio.engine.requestApart('control:plan-conversion', request, task.signal);
      const wanted = `${own.isArchive ? parse(own.path).name : summary.name}-${choice.target}`;
      const folder = freePathIn(parent, wanted);
      const destination = { folder, sourcePaths: [own.path, ...basePaths] };
      await writeConversion(plan, await openStack(own.path, basePaths), destination, task);
      studio.lastConversion = { folder, source: { path: own.path, basePaths: [...basePaths] } };
      return { folder, fileCount: plan.files.size, report: plan.report };
    });
  },

  async 'convert:open'(_, studio) {
    const { folder, source } = lastOf(studio);
    const { savePath } = studio;
    await studio.open(folder);
    const { own, key } = studio.workspace;
    // The author may have chosen to stay.
    if (own.path === source?.path) return;
    studio.settings.updatePack(key, { comparedWith: source });
    // The report may have places in the source's world.
    if (savePath === undefined || studio.savePath !== undefined) return;
    studio.settings.updatePack(key, { savePath });
    studio.engine.tell('control:set-save', { path: savePath });
  },

  'convert:reveal': (_, studio) => studio.desktop.reveal(lastOf(studio).folder),
};
