import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { enginePids, expect, inPage, starterPack, test } from './support/studio.ts';

const DRAFT = { path: 'notes.txt', content: { text: 'Not saved yet', encoding: 'utf-8' } };

const invoke = (page: Page, name: string, input?: unknown) =>
  page.evaluate(async (request) => [...(await Reflect.get(window, 'studio').invoke(request.name, request.input))][0], {
    name,
    input,
  });

test('the window has no Node, network, permissions or way out', async ({ launch }) => {
  const requests: unknown[] = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const { app } = await launch({ allowErrors: /Content Security Policy/ });

  expect(await inPage(app, '[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  expect(await inPage(app, `fetch('${url}').catch(() => 'refused')`)).toBe('refused');
  const inlineScript = `document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }))`;
  expect(await inPage(app, `${inlineScript}; window.hasRun`)).toBeUndefined();
  expect(await inPage(app, 'Notification.requestPermission()')).toBe('denied');
  expect(await inPage(app, `window.open('${url}')`)).toBeNull();
  const afterLeaving = `location.href = '${url}'; new Promise((resolve) => setTimeout(() => resolve(location.protocol), 500))`;
  expect(await inPage(app, afterLeaving)).toBe('studio:');
  expect(requests).toEqual([]);
  server.close();
});

test('a pack that cannot be opened at the start is explained', async ({ launch, tempFolder }) => {
  const { page } = await launch({ pack: join(tempFolder, 'gone') });
  await expect(page.getByText('gone: it does not exist')).toBeVisible();
});

test('unsaved edits outlive the engine, the window and a quit', async ({ launch }) => {
  const pack = starterPack('ambientsounds6');
  const { app, page, userData } = await launch({ pack, allowErrors: /The page crashed/ });
  await expect(page.getByText('Regions')).toBeVisible();
  await invoke(page, 'drafts:update', { pack, set: [DRAFT], cleared: [] });

  process.kill((await enginePids(app))[0], 'SIGKILL');
  await expect(page.getByText('was started again')).toBeVisible();
  const { value: bytes } = await invoke(page, 'engine:read-audio', { path: DRAFT.path });
  expect(Buffer.from(bytes).toString()).toBe(DRAFT.content.text);

  await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise<void>((resolve) => webContents.once('did-finish-load', () => resolve()));
  });
  await expect.poll(() => inPage(app, 'document.body.innerText')).toContain('was loaded again');

  await app.close();
  const next = await launch({ pack, userData });
  expect(await invoke(next.page, 'workspace:resume')).toMatchObject({ value: { drafts: [DRAFT] } });
});
