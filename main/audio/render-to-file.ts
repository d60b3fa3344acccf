import { dirname, extname } from 'node:path';
import { RENDER_FORMATS, type RenderSummary } from '#shared/audio/render-settings.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { makeFolder, removeFile, renamePath } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import type { Watch } from '../system/watch.ts';
import { temporaryPathFor } from '../workspace/atomic-write.ts';
import type { RenderJob } from './render-job.ts';
import type { RenderJobs } from './render.worker.ts';
import { WorkerPool } from './worker-pool.ts';

const workers = new WorkerPool<RenderJobs>('render.worker.cjs');

/** The extension chooses the format. Whatever is at `outputPath` stays until the new file is complete. */
export async function renderToFile(request: Omit<RenderJob, 'format'>, watch: Watch): Promise<RenderSummary> {
  const { outputPath } = request;
  const format = RENDER_FORMATS.find((extension) => extname(outputPath).toLowerCase() === `.${extension}`);
  if (!format) throw new InputError(`${outputPath} must end in .wav or .ogg.`);
  const draftPath = temporaryPathFor(outputPath);
  attempting(`write ${outputPath}`, () => {
    makeFolder(dirname(outputPath));
    removeFile(draftPath);
  });
  try {
    const summary = await workers.run('render', { ...request, format, outputPath: draftPath }, watch);
    attempting(`write ${outputPath}`, () => renamePath(draftPath, outputPath));
    return summary;
  } finally {
    removeFile(draftPath);
  }
}
