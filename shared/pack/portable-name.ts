import { InputError } from '#shared/basics/input-error.ts';
import { isContainedPath } from './paths.ts';

/** Windows reserves these for devices, with any extension. */
export const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Whether every system lets a file or folder have this name, and shows it. Packs travel between systems. */
export const isPortableName = (name: string): boolean =>
  !/^$|[\\/:*?"<>|\p{Cc}]|^[. ]|[. ]$/u.test(name) && !DEVICE_NAME.test(name);

/** For a path that is about to be made. Its folders count too. */
export function refuseDeviceNames(path: string): void {
  const device = path
    .split('/')
    .map((name) => DEVICE_NAME.exec(name)?.[0])
    .find(Boolean);
  if (device)
    throw new InputError(
      `Windows reserves the name "${device}" for a device, so no file or folder can have it. Choose another.`,
    );
}

const MAX_NAME_LENGTH = 255;

function refuseUnportablePath(path: string): void {
  if (!isContainedPath(path)) throw new InputError('Give a file path inside the pack, with / between folders.');
  refuseDeviceNames(path);
  for (const name of path.split('/')) {
    const sign = /[:*?"<>|]/.exec(name)?.[0] ?? (/\p{Cc}/u.test(name) ? 'tab or other control character' : undefined);
    if (sign) throw new InputError(`Windows allows no ${sign} in the name of a file or folder. Leave it out.`);
    if (/[. ]$/.test(name))
      throw new InputError(
        `"${name}" ends in a ${name.endsWith('.') ? 'dot' : 'space'}, which Windows drops. Leave it out.`,
      );
    if (name.length > MAX_NAME_LENGTH)
      throw new InputError(`Windows allows at most ${MAX_NAME_LENGTH} characters in the name of a file or folder.`);
  }
}

/** The start of `other` that Windows would take for the same file or folder as the start of `path`. */
function caseTwinIn(other: string, path: string): string | undefined {
  const [theirs, ours] = [other.split('/'), path.split('/')];
  const depth = theirs.findIndex((name, index) => name !== ours[index]);
  const isTwin = depth >= 0 && theirs[depth]?.toLowerCase() === ours[depth]?.toLowerCase();
  return isTwin ? theirs.slice(0, depth + 1).join('/') : undefined;
}

/** Refuses a path that is taken, or that Windows could not hold beside `paths`. `movedPath` gives up its own name. */
export function refuseNewPath(paths: Iterable<string>, path: string, movedPath?: string): void {
  refuseUnportablePath(path);
  const others = [...paths].filter((other) => other !== movedPath);
  if (others.some((other) => other === path || other.startsWith(`${path}/`)))
    throw new InputError(`${path} already exists.`);
  const twin = others.map((other) => caseTwinIn(other, path)).find(Boolean);
  // A clash between two folders that already exist is not caused by this file.
  if (twin && !others.some((other) => other.startsWith(`${path.slice(0, twin.length)}/`))) {
    throw new InputError(
      `${twin} already exists. Windows and macOS treat names that differ only in uppercase and lowercase as the same.`,
    );
  }
}
