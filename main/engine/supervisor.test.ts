import { expect, onTestFinished, test, vi } from 'vitest';
import type { Notice } from '#shared/ipc/app.ts';
import { MAX_SILENT_PINGS, PING_INTERVAL_MS } from '../system/heartbeat.ts';
import { tempFolder } from '../testing/folders.ts';
import { localEngines } from '../testing/studio.ts';
import { EngineSupervisor } from './supervisor.ts';

const PATIENCE_MS = (MAX_SILENT_PINGS + 1) * PING_INTERVAL_MS;

async function supervised() {
  vi.useFakeTimers();
  const { spawn, started } = localEngines();
  const notices: string[] = [];
  const supervisor = new EngineSupervisor(spawn, (name, event) => {
    if (name === 'app:notice') notices.push((event as Notice).message);
  });
  onTestFinished(() => {
    supervisor.close();
    vi.useRealTimers();
  });
  const path = tempFolder();
  supervisor.open(() => ({ path, bases: [], drafts: [] }));
  const ask = () =>
    supervisor.request('control:plan-export', { hasDrafts: false }).then(({ errorCount }) => errorCount);
  await ask();
  return { supervisor, started, notices, ask };
}

test('an idle engine is left alone', async () => {
  const { started, notices } = await supervised();
  await vi.advanceTimersByTimeAsync(3 * PATIENCE_MS);
  expect([started.length, notices]).toEqual([1, []]);
});

test('an engine that stops answering is replaced, and what waited on it fails', async () => {
  const { started, notices, ask } = await supervised();
  started[0].isHung = true;
  const waiting = ask().catch((error) => error.message);
  await vi.advanceTimersByTimeAsync(PATIENCE_MS);
  expect(await waiting).toContain('stopped');
  expect(notices).toEqual([expect.stringContaining('stopped answering, and was started again')]);
  await expect(ask()).resolves.toBeTypeOf('number');
});

test('an engine that keeps dying waits for the next change of the pack', async () => {
  const { supervisor, started, notices, ask } = await supervised();
  started[0].crash();
  started[1].crash();
  await vi.advanceTimersByTimeAsync(3 * PATIENCE_MS);
  expect(started).toHaveLength(2);
  expect(notices.at(-1)).toContain('when you next change the pack');
  await expect(ask()).rejects.toThrow('stopped');
  supervisor.tell('control:update-drafts', { set: [], cleared: [] });
  await expect(ask()).resolves.toBeTypeOf('number');
});
