import { getPriority, setPriority } from 'node:os';
import { utilityProcess } from 'electron';
import type { SpawnEngine } from '../engine/connection.ts';

/** Chromium raises its own threads where it may, and drawing would then starve what is heard. */
function sharePriorityWith(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, getPriority());
  } catch {
    // It has ended already, or the system does not allow it.
  }
}

export function engineSpawner(bundlePath: string): SpawnEngine {
  return ({ onMessage, onExit }) => {
    const child = utilityProcess.fork(bundlePath, [], { serviceName: 'Soundpack Studio engine' });
    child.once('spawn', () => sharePriorityWith(child.pid));
    child.on('message', onMessage);
    child.on('exit', onExit);
    return {
      post: (request) => child.postMessage(request),
      kill() {
        // A process that has not started yet cannot be killed.
        if (!child.kill()) child.once('spawn', () => child.kill());
      },
    };
  };
}
