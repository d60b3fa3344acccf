import { randomUUID } from 'node:crypto';
import type { Task } from '#shared/ipc/app.ts';
import type { Watch } from '../system/watch.ts';

/** Smaller steps would not show on a progress bar. */
const PROGRESS_STEP = 0.01;

interface Running {
  task: Task;
  readonly controller: AbortController;
  ended?: Promise<unknown>;
}

/** Runs long work where the window can follow and cancel it. */
export class TaskRunner {
  private readonly running = new Map<string, Running>();

  constructor(private readonly onChanged: (tasks: readonly Task[]) => void) {}

  get tasks(): Task[] {
    return Array.from(this.running.values(), ({ task }) => task);
  }

  /** Undefined if it was cancelled. */
  async run<Result>(
    title: string,
    work: (watch: Watch & { signal: AbortSignal }) => Promise<Result>,
  ): Promise<Result | undefined> {
    const entry: Running = { task: { id: randomUUID(), title, progress: 0 }, controller: new AbortController() };
    const { signal } = entry.controller;
    const onProgress = (progress: number): void => {
      if (progress - entry.task.progress < PROGRESS_STEP) return;
      entry.task = { ...entry.task, progress };
      this.onChanged(this.tasks);
    };
    this.running.set(entry.task.id, entry);
    this.onChanged(this.tasks);
    try {
      const result = work({ signal, onProgress });
      entry.ended = result;
      return await result;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      this.running.delete(entry.task.id);
      this.onChanged(this.tasks);
    }
  }

  cancel(id: string): void {
    this.running.get(id)?.controller.abort();
  }

  /** Resolves once each has cleared up after itself. */
  async cancelAll(): Promise<void> {
    const entries = [...this.running.values()];
    for (const { controller } of entries) controller.abort();
    await Promise.allSettled(entries.flatMap(({ ended }) => ended ?? []));
  }
}
