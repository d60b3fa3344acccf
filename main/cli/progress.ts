import type { Watch } from '../system/watch.ts';
import { untilInterrupted } from './interruption.ts';

const CLEAR_LINE = '\r\u001b[K';

function show(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

/** Like `untilInterrupted`, and a terminal shows how far the work has got. */
export function withProgress<Result>(name: string, work: (watch: Watch) => Promise<Result>): Promise<Result> {
  const onProgress = (share: number): void => show(`${Math.floor(share * 100)}%`);
  return untilInterrupted(name, (signal) => work({ signal, onProgress })).finally(() => show(''));
}
