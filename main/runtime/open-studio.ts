import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { failureTo } from '../system/system-error.ts';
import { electronFor, FALLBACK_OPT_IN } from './find-electron.ts';
import { electronEnvironment, sandboxFlags } from './machine.ts';

/** Opens the window of the built app in `appFolder`, and returns its exit code once it has closed. */
export async function openStudio(
  appFolder: string,
  args: readonly string[],
  mayFallBack = process.env[FALLBACK_OPT_IN] === '1',
): Promise<number> {
  const executable = await electronFor(appFolder, mayFallBack);
  const studio = spawn(executable, [...sandboxFlags(), appFolder, ...args], {
    stdio: 'inherit',
    env: electronEnvironment(),
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => studio.kill(signal));
  try {
    await once(studio, 'exit');
  } catch (error) {
    throw failureTo(`start ${executable}`, error);
  }
  return studio.exitCode ?? 1;
}
