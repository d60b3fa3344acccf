import type { FileChange } from '#shared/pack/change.ts';
import { STUDIO_FOLDER } from '#shared/pack/paths.ts';

/** Where a file is kept as it was before its first edit. Export leaves the folder out. */
export const originalPathOf = (path: string): string => `${STUDIO_FOLDER}/originals/${path}`;

export const isOriginalPath = (path: string): boolean => path.startsWith(originalPathOf(''));

/** Where an original was taken from. */
export const homeOf = (originalPath: string): string => originalPath.slice(originalPathOf('').length);

export const stemOf = (path: string): string => path.replace(/\.[^./]*$/, '');

const isOgg = (path: string): boolean => path.toLowerCase().endsWith('.ogg');

/** The oldest first. An edit turns a WAV or an MP3 into an .ogg, whose original keeps the old extension. */
export function originalsOf(path: string, ownPaths: readonly string[]): string[] {
  const stem = stemOf(originalPathOf(path));
  const alike = ownPaths.filter((own) => own.startsWith(stem) && stemOf(own) === stem);
  if (isOgg(path)) return alike.sort((a, b) => Number(isOgg(a)) - Number(isOgg(b)));
  return ownPaths.includes(`${stemOf(path)}.ogg`) ? [] : alike.filter((own) => own === originalPathOf(path));
}

interface FileOperation {
  readonly kind: string;
  readonly path: string;
  readonly to?: string;
  /** What it places is an edit of the recording that was there. */
  readonly isEdit?: boolean;
}

/** What must follow these operations, so that an original moves and goes with its recording, and passes to no other. */
export function changesToOriginals(operations: readonly FileOperation[], ownPaths: readonly string[]): FileChange[] {
  if (!ownPaths.some(isOriginalPath) || operations.some(({ path, isEdit }) => isEdit || isOriginalPath(path)))
    return [];
  const paths = new Set(ownPaths);
  const changes: FileChange[] = [];
  const remove = (path: string): void => {
    paths.delete(path);
    changes.push({ kind: 'delete', path });
  };
  for (const { kind, path, to } of operations) {
    if (kind === 'delete' || kind === 'place') originalsOf(path, [...paths]).forEach(remove);
    if (kind !== 'move' || to === undefined) continue;
    const moving = originalsOf(path, [...paths]);
    for (const stale of originalsOf(to, [...paths])) if (!moving.includes(stale)) remove(stale);
    for (const from of moving) {
      const moved = stemOf(originalPathOf(to)) + from.slice(stemOf(from).length);
      if (moved === from) continue;
      paths.delete(from);
      paths.add(moved);
      changes.push({ kind: 'move', path: from, to: moved });
    }
  }
  return changes;
}
