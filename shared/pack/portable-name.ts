/** Windows takes these for devices, whatever ending follows. */
export const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Whether every system lets a file or folder have this name, and shows it. Packs travel between systems. */
export const isPortableName = (name: string): boolean =>
  !/^$|[\\/:*?"<>|\p{Cc}]|^[. ]|[. ]$/u.test(name) && !DEVICE_NAME.test(name);
