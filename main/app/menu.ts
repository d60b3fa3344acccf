import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMAND_LIST, MENUS, type CommandId } from '#shared/ipc/commands.ts';

const SEPARATOR: Item = { type: 'separator' };

/** Electron's built-in menu items, which go after the studio's own commands. */
function systemItems(isMac: boolean): Partial<Record<(typeof MENUS)[number], Item[]>> {
  return {
    File: isMac ? [] : [SEPARATOR, { role: 'quit' }],
    Edit: [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
    View: [
      SEPARATOR,
      { role: 'zoomIn' },
      { role: 'zoomOut' },
      // The roles' own keys leave out the plus key without Shift, and the number pad.
      { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
      { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
      { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
      { role: 'resetZoom' },
      SEPARATOR,
      { role: 'togglefullscreen' },
    ],
  };
}

export function menuTemplate(
  platform: string,
  hasPack: boolean,
  run: (id: CommandId) => void,
  greyedIds: readonly string[] = [],
): Item[] {
  const isMac = platform === 'darwin';
  const menus = MENUS.flatMap((menu): Item[] => {
    const commands = COMMAND_LIST.filter(([, command]) => command.menu === menu).flatMap(([id, command]): Item[] => [
      ...(command.startsGroup ? [SEPARATOR] : []),
      {
        id,
        label: command.title,
        enabled: (hasPack && !greyedIds.includes(id)) || command.needsNoPack === true,
        ...(command.keys && { accelerator: command.keys, registerAccelerator: false }),
        click: () => run(id),
      },
    ]);
    const submenu = [...commands, ...(systemItems(isMac)[menu] ?? [])];
    return submenu.length === 0 ? [] : [{ label: isMac ? menu : `&${menu}`, submenu }];
  });
  if (isMac) return [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }];
  return [...menus, { label: '&Help', submenu: [{ role: 'about' }] }];
}
