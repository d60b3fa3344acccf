import { createHash } from 'node:crypto';
import { createReadStream, realpathSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '#shared/basics/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { isAudioPath } from '#shared/pack/paths.ts';
import { withCredits } from '#shared/project/export/credits.ts';
import type { LeftOutFile } from '#shared/project/export/left-out.ts';
import { shipmentOf, type Shipment, type ShippingOptions } from '#shared/project/export/shipment.ts';
import { makeFolder, removeFile, renamePath } from '../system/disk.ts';
import { failureTo } from '../system/system-error.ts';
import type { Watch } from '../system/watch.ts';
import { chunkReader } from '../workspace/chunks.ts';
import { folderFile } from '../workspace/folder-pack.ts';
import { isArchivePath } from '../workspace/open-pack.ts';
import { scratchPathIn } from '../workspace/scratch.ts';
import { smallerAudio } from './fit.ts';
import { ZipWriter } from './zip-writer.ts';

export interface ExportRequest extends Watch, ShippingOptions {
  /** As opened from disk, not as the game sees it. */
  readonly pack: Pack;
  readonly outputPath: string;
  /** Audio is encoded again, in the zip only, until the zip is no larger. */
  readonly maxSizeBytes?: number | undefined;
}

export interface ExportSummary {
  readonly fileCount: number;
  readonly sizeBytes: number;
  /** What a server gives as `resource-pack-sha1`. */
  readonly sha1: string;
  readonly leftOut: readonly LeftOutFile[];
  /** The audio files that were made smaller to fit. */
  readonly reencoded: readonly string[];
}

const isAlreadyCompressed = (path: string): boolean => isAudioPath(path) || /\.(png|jpe?g|zip|jar)$/i.test(path);

/** The pack's own file that lies at `outputPath`. A pack does not know its folder, so its files are compared. */
function ownFileAt(outputPath: string, files: readonly PackFile[]): PackFile | undefined {
  const realPath = join(realpathSync.native(dirname(outputPath)), basename(outputPath));
  return files.find((candidate) => {
    const suffix = sep + candidate.path.replaceAll('/', sep);
    if (!realPath.endsWith(suffix)) return false;
    const root = realPath.slice(0, 1 - suffix.length);
    return files.some(({ path, revision }) => folderFile(root, path)?.revision === revision);
  });
}

/** All that the game is given, in the order of the zip. */
export const exportedFilesOf = (pack: Pack, minecraft: string | undefined): PackFile[] =>
  shipmentOf(pack, { minecraft }).files;

function shipmentFor(request: ExportRequest, outputPath: string): Shipment {
  const { pack } = request;
  const output = ownFileAt(outputPath, [...pack.files.values()]);
  if (output && !isArchivePath(output.path))
    throw new InputError(`${output.path} is a file of the pack. Export to another name, ending in .zip.`);
  return shipmentOf(output ? packWith(pack, [[output.path, undefined]]) : pack, request);
}

async function writeZip(path: string, files: readonly PackFile[], watch: Watch): Promise<number> {
  const chunksOf = chunkReader(files, watch);
  const output = await open(path, 'wx');
  try {
    const zip = new ZipWriter(output);
    for (const file of files) await zip.add(file.path, chunksOf(file), !isAlreadyCompressed(file.path));
    const sizeBytes = await zip.finish();
    await output.sync();
    return sizeBytes;
  } finally {
    await output.close();
  }
}

async function writeWithinLimit(
  path: string,
  files: readonly PackFile[],
  request: ExportRequest,
): Promise<Pick<ExportSummary, 'sizeBytes' | 'reencoded'>> {
  const { maxSizeBytes = Infinity } = request;
  const sizeBytes = await writeZip(path, files, request);
  if (sizeBytes <= maxSizeBytes) return { sizeBytes, reencoded: [] };
  const smaller = await smallerAudio(files, sizeBytes, maxSizeBytes, request);
  removeFile(path);
  const fitting = files.map((file) => smaller.get(file.path) ?? file);
  return { sizeBytes: await writeZip(path, fitting, request), reencoded: [...smaller.keys()].sort() };
}

async function sha1Of(path: string): Promise<string> {
  const hash = createHash('sha1');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

/** Writes the zip that Minecraft loads. Whatever is at `outputPath` stays until the new zip is complete. */
export async function exportPack(request: ExportRequest): Promise<ExportSummary> {
  const outputPath = resolve(request.outputPath);
  try {
    makeFolder(dirname(outputPath));
    const shipment = shipmentFor(request, outputPath);
    const files = withCredits(shipment.files);
    const draftPath = scratchPathIn(dirname(outputPath));
    try {
      const { sizeBytes, reencoded } = await writeWithinLimit(draftPath, files, request);
      const sha1 = await sha1Of(draftPath);
      request.signal?.throwIfAborted();
      renamePath(draftPath, outputPath);
      return { fileCount: files.length, sizeBytes, sha1, leftOut: shipment.leftOut, reencoded };
    } finally {
      removeFile(draftPath);
    }
  } catch (error) {
    request.signal?.throwIfAborted();
    throw failureTo(`write ${request.outputPath}`, error);
  }
}
