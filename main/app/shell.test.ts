import { join, resolve } from 'node:path';
import type { MenuItemConstructorOptions } from 'electron';
import { expect, test } from 'vitest';
import { COMMAND_LIST } from '#shared/ipc/commands.ts';
import { packArgumentOf } from './launch-arguments.ts';
import { menuTemplate } from './menu.ts';
import { PAGE_URL, pageFileResponse } from './page-files.ts';

test.each([
  [['studio'], false, undefined],
  [['studio', '--user-data-dir=x', 'pack'], false, 'pack'],
  [['electron', '--no-sandbox', '.'], true, undefined],
  [['electron', '--inspect=0', '.', 'my pack.zip', '--flag'], true, 'my pack.zip'],
])('the pack in %j (default app: %s) is %s', (argv, isDefaultApp, path) => {
  expect(packArgumentOf(argv, isDefaultApp)).toBe(path && resolve(path));
});

test.each(['darwin', 'win32', 'linux'])(
  'on %s the menus run every command, and leave its keys to the window',
  (platform) => {
    const ran: string[] = [];
    const items = menuTemplate(platform, false, (id) => ran.push(id))
      .flatMap(({ submenu }) => (submenu ?? []) as MenuItemConstructorOptions[])
      .filter(({ id }) => id);
    for (const { click } of items) (click as () => void)();
    expect(ran.toSorted()).toEqual(COMMAND_LIST.map(([id]) => id).sort());
    expect(items.filter((item) => item.accelerator && item.registerAccelerator !== false)).toEqual([]);
    expect(items.find(({ id }) => id === 'save')?.enabled).toBe(false);
    expect(items.find(({ id }) => id === 'open-folder')?.enabled).toBe(true);
  },
);

test.each([
  ['darwin', ['appMenu', 'File', 'windowMenu'], false],
  ['win32', ['&File', '&Edit', '&Help'], true],
  ['linux', ['&File', '&Edit', '&Help'], true],
])("on %s the menu bar follows the system's habits", (platform, [first, second, last], quitsFromFile) => {
  const menus = menuTemplate(platform, true, () => {});
  const names = menus.map(({ role, label }) => role ?? label);
  expect([names[0], names[1], names.at(-1)]).toEqual([first, second, last]);
  const file = menus.find(({ label }) => label?.endsWith('File'))!.submenu as MenuItemConstructorOptions[];
  expect(file.at(-1)?.role === 'quit').toBe(quitsFromFile);
});

test('no two commands share a shortcut', () => {
  const shortcuts = COMMAND_LIST.flatMap(([, { keys }]) => keys?.replace('CmdOrCtrl', 'Ctrl') ?? []);
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
});

test('the page is served under its content security policy', () => {
  const { path, headers } = pageFileResponse('renderer', PAGE_URL);
  expect(path).toBe(join('renderer', 'index.html'));
  expect(headers?.['Content-Security-Policy']).toContain("default-src 'none'");
});

test.each(['app/..%2Fmain.cjs', 'app/..%5Cmain.cjs', 'app/C:/main.cjs', 'app/%', 'app/', 'other/index.html'])(
  'studio://%s is not served',
  (rest) => {
    expect(pageFileResponse('renderer', `studio://${rest}`)).toEqual({ error: -6 });
  },
);

test('two dots do not lead out of the page’s folder', () => {
  expect(pageFileResponse('renderer', 'studio://app/../main.cjs').path).toBe(join('renderer', 'main.cjs'));
});
