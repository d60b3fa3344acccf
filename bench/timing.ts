import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { ROOT } from '../scripts/lib/root.ts';
import type { CommandLine } from '../scripts/lib/script.ts';

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export async function elapsedMs(work: () => unknown): Promise<number> {
  const startMs = performance.now();
  await work();
  return performance.now() - startMs;
}

type Measure = () => number | Promise<number>;

/** Takes turns, after one round to warm up, so that a busy spell of the machine hits both alike. */
export async function mediansOf(rounds: number, ours: Measure, theirs: Measure): Promise<[number, number]> {
  const pairs: [number, number][] = [];
  for (let round = 0; round <= rounds; round++) pairs.push([await ours(), await theirs()]);
  pairs.shift();
  return [median(pairs.map(([value]) => value)), median(pairs.map(([, value]) => value))];
}

/** The time of one call once the compiler has warmed up: the median of the later batches. */
export function warmCallMs(callsPerBatch: number, work: () => unknown): number {
  const batchesMs = Array.from({ length: 30 }, () => {
    const startMs = performance.now();
    for (let call = 0; call < callsPerBatch; call++) work();
    return (performance.now() - startMs) / callsPerBatch;
  });
  return median(batchesMs.slice(10));
}

/** Returns what the program wrote to standard error. */
export function runProgram([program, ...args]: CommandLine, cwd?: string): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (status === 0) return stderr;
  throw new InputError(`${[program, ...args].join(' ')} failed: ${error?.message ?? (stderr || stdout).slice(-500)}`);
}

export const programMs = (command: CommandLine, cwd?: string): Promise<number> =>
  elapsedMs(() => runProgram(command, cwd));

const BIN = join(ROOT, 'bin/soundpack-studio.cjs');

export const studioCommand = (...args: string[]): CommandLine => [process.execPath, BIN, ...args];

export function peakMemoryMb(...args: string[]): number {
  const report = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  return (
    Number(
      runProgram([process.execPath, '--import', report, BIN, ...args])
        .trim()
        .split('\n')
        .at(-1),
    ) / 1024
  );
}
