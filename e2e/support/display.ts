import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplay } from '#main/runtime/machine.ts';

/** Where there is no real display, this process gets a virtual one of its own while `work` runs. */
export async function withDisplay(work: () => Promise<void>) {
  if (hasDisplay()) return work();
  // It picks a free number, and prints it once it is ready.
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp', '-noreset']);
  let log = '';
  server.stderr.on('data', (chunk) => (log += chunk));
  const exit = once(server, 'close');
  const [number] = await Promise.race([once(server.stdout, 'data'), exit.then(() => [])]);
  if (!number) throw new Error(`Xvfb did not start: ${log}`);
  process.env.DISPLAY = `:${String(number).trim()}`;
  try {
    await work();
  } finally {
    server.kill();
    await exit;
  }
}
