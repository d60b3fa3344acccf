import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { ROOT } from './root.ts';

export type CommandLine = readonly [program: string, ...args: string[]];

/** Runs a script's body, which may return an exit code. A failure that the user can fix is one line. */
export async function runScript(body: (args: string[]) => Promise<number | void>): Promise<void> {
  try {
    process.exitCode = (await body(process.argv.slice(2))) ?? 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** Runs a program in the checkout, on this terminal, and returns its exit code. */
export function run([program, ...args]: CommandLine, env: NodeJS.ProcessEnv = {}): number {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status ?? 1;
}

/** A package's command, started through Node so that Windows needs no shell for it. */
export function packageCommand(packageName: string, command: string, ...args: string[]): CommandLine {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { bin: Record<string, string> };
  return [process.execPath, join(folder, bin[command] ?? command), ...args];
}
