import { expect, it, vi } from 'vitest';
import { COMMAND_LIST } from '#shared/ipc/commands.ts';

// There is no page here, and this bridge can neither ask nor listen: a module that acted on import would throw.
vi.stubGlobal('studio', { platform: 'linux' });
vi.resetModules();
const { HOOKS } = await import('./hooks.ts');
const { DOCK_PANELS, SIDE_PANELS, VIEWS } = await import('./features.ts');

it('gives each command exactly one action', () => {
  const given = HOOKS.flatMap(({ commands = {} }) => Object.keys(commands));
  expect(given.sort()).toEqual(COMMAND_LIST.map(([id]) => id).sort());
});

it.each([
  ['side panel', SIDE_PANELS],
  ['bottom panel', DOCK_PANELS],
  ['view', VIEWS],
])('gives each %s an id of its own', (_, listings) => {
  expect(new Set(listings.map(({ id }) => id)).size).toBe(listings.length);
});
