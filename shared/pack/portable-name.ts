import { InputError } from '../input-error.ts';

/** Windows takes these for devices, whatever ending follows. */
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
      `Windows keeps the name "${device}" for a device, so no file or folder can have it. Choose another.`,
    );
}
