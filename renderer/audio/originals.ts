import { STUDIO_FOLDER } from '#shared/pack/paths.ts';

/** Where a file is kept as it was before its first edit. Export leaves the folder out. */
export const originalPathOf = (path: string): string => `${STUDIO_FOLDER}/originals/${path}`;

export const isOriginalPath = (path: string): boolean => path.startsWith(originalPathOf(''));
