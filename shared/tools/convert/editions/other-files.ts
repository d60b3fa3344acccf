import type { PackFile } from '#shared/pack/pack-file.ts';
import { STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { isLicenceOrReadme } from '#shared/project/export/left-out.ts';
import type { Output } from '../output.ts';

export const ONLY_SOUNDS = 'Only sound events, their audio and their subtitles are converted.';

/** Of the files not about sound events, copies the icon and documents such as the licence. Reports the rest. */
export function carryOtherFiles(
  output: Output,
  files: Iterable<readonly [path: string, PackFile]>,
  icon: { readonly from: string; readonly to: string },
): void {
  for (const [path, file] of files) {
    if (path === icon.from) output.copy(file, icon.to);
    else if (!path.includes('/') && isLicenceOrReadme(path)) output.copy(file);
    else if (!path.startsWith(`${STUDIO_FOLDER}/`)) output.leaveOut(file, ONLY_SOUNDS);
  }
}
