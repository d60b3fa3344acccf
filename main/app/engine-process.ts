import { utilityProcess } from 'electron';
import type { SpawnEngine } from '../engine/connection.ts';

export function engineSpawner(bundlePath: string): SpawnEngine {
  return ({ onMessage, onExit }) => {
    const child = utilityProcess.fork(bundlePath, [], { serviceName: 'Soundpack Studio engine' });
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
