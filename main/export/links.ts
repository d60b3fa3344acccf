import { byCodeUnit } from '#shared/basics/words.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { STUDIO_FOLDER } from '#shared/pack/paths.ts';

/** The symbolic links in a pack's folder. They could lead anywhere, so they are no part of the pack or its copies. */
export const skippedLinksOf = ({ fileProblems = [] }: Pack): string[] =>
  fileProblems
    .flatMap(({ code, path }) => (code === 'link-left-out' && !path.startsWith(`${STUDIO_FOLDER}/`) ? path : []))
    .sort(byCodeUnit);
