import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** The thread's processor time, in microseconds. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** For the engine's answers, and whatever they bring about. */
const AFTERMATH_MS = 1500;

const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;

/** The processor time of each task that the page's UI thread runs during the work and just after it. */
export async function uiTasksMs(page: Page, work: () => Promise<void>): Promise<number[]> {
  const tools = await page.context().newCDPSession(page);
  const batches: TraceEvent[][] = [];
  tools.on('Tracing.dataCollected', ({ value }) => batches.push(value as unknown as TraceEvent[]));
  await tools.send('Tracing.start', { traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline'] } });
  await work();
  await pause(AFTERMATH_MS);
  await Promise.all([
    new Promise((resolve) => tools.once('Tracing.tracingComplete', resolve)),
    tools.send('Tracing.end'),
  ]);
  await tools.detach();
  const events = batches.flat();
  const uiThreads = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'RunTask' && uiThreads.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace has no task of the UI thread.');
  return tasks.map(({ tdur = 0 }) => tdur / 1000);
}
