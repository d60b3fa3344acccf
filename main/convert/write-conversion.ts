import { InputError } from '#shared/basics/input-error.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Watch } from '../system/watch.ts';
import { writeNewFolder } from '../workspace/new-folder.ts';
import { requireOutsideSources } from '../workspace/sources.ts';
import type { ConversionPlan } from './plan.ts';
import { withAudioEncoded } from './reencode.ts';

// Separate from planning, so that the main process starts without loading any format.

export interface Destination {
  readonly folder: string;
  /** The paths of the packs in the stack. Nothing may be written into them. */
  readonly sourcePaths: readonly string[];
}

/** The largest share of the progress bar that encoding takes. */
const ENCODING_SHARE = 0.9;

export async function writeConversion(
  plan: ConversionPlan,
  stack: PackStack,
  { folder, sourcePaths }: Destination,
  { signal, onProgress }: Watch,
): Promise<void> {
  requireOutsideSources(folder, sourcePaths);
  const sources = Array.from(plan.files, ([path, content]) => {
    const file = 'path' in content ? stack.fileAt(content) : fileFromBytes(path, content);
    if (!file) throw new InputError('The pack changed while it was being converted. Try again.');
    return [path, file] as const;
  });
  let encodedShare = 0;
  const files = await withAudioEncoded(new Map(sources), {
    signal,
    onProgress: (share) => onProgress?.((encodedShare = share * ENCODING_SHARE)),
  });
  await writeNewFolder(
    { folder, files, doing: `write ${folder}` },
    { signal, onProgress: (share) => onProgress?.(encodedShare + (1 - encodedShare) * share) },
  );
}
