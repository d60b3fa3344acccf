import { execFileSync } from 'node:child_process';
import type { Row } from './row.ts';

/** Of this process, all its threads, and whatever it starts from then on. */
const taskset = (...mask: string[]): string =>
  execFileSync('taskset', ['-a', '-p', ...mask, String(process.pid)], { encoding: 'utf8' });

/** As beside a running game. Only Linux has `taskset`, so elsewhere the row has all cores and does not claim one. */
export function onOneCore(row: Row): Row {
  if (process.platform !== 'linux') return row;
  return async (bench) => {
    const allCores = taskset().trim().split(' ').at(-1) ?? '';
    taskset('1');
    try {
      return (await row(bench)).map((figure) => ({ ...figure, target: `${figure.target} on one core` }));
    } finally {
      taskset(allCores);
    }
  };
}
