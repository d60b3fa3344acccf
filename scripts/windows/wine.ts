import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { cacheFolder } from '#main/runtime/machine.ts';
import { makeFolder } from '#main/system/disk.ts';
import { run, type CommandLine } from '../lib/script.ts';
import { isOnPath, requirePrograms } from '../lib/system-packages.ts';

/** Node 24 crashes in Debian 12's Wine. */
const NODE_MAJOR = 20;
const RUN_TIMEOUT_MS = 20 * 60_000;

const FOLDER = join(cacheFolder(), `wine-node-${NODE_MAJOR}`);
const READY_MARK = join(FOLDER, 'ready');

const ENVIRONMENT = {
  WINEPREFIX: join(FOLDER, 'prefix'),
  WINEDEBUG: '-all',
  // Otherwise Wine offers to download .NET and a browser, and adds itself to the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
  LC_ALL: 'C.UTF-8',
  DISPLAY: '',
};

/** Installs Wine and Node for Windows, once for all checkouts. */
export function prepareWine(): void {
  requirePrograms(['wine']);
  if (existsSync(READY_MARK)) return;
  if (!isOnPath('micromamba'))
    throw new InputError('Node for Windows comes from conda-forge. Install micromamba, and run this again.');
  console.log(`Setting up Wine and Node for Windows in ${FOLDER}…`);
  makeFolder(FOLDER);
  const source = ['--platform', 'win-64', '--override-channels', '-c', 'conda-forge', '--no-deps'];
  const steps: CommandLine[] = [
    ['micromamba', 'create', '-y', '-q', '-p', join(FOLDER, 'node'), ...source, `nodejs=${NODE_MAJOR}`],
    ['wine', 'wineboot', '-i'],
    ['wine', 'winecfg', '-v', 'win10'],
  ];
  for (const step of steps) if (run(step, ENVIRONMENT) !== 0) throw new InputError(`This failed: ${step.join(' ')}`);
  writeFileSync(READY_MARK, '');
}

/** Runs a script of `folder` in Node for Windows, prints what it printed, and returns its exit code. */
export function runUnderWine(folder: string, script: string): number {
  // Under Wine, Node cannot write to a pipe.
  const logPath = join(folder, 'wine.log');
  const log = openSync(logPath, 'a');
  const { status } = spawnSync('wine', [join(FOLDER, 'node', 'node.exe'), '--test-reporter=spec', script], {
    cwd: folder,
    env: { ...process.env, ...ENVIRONMENT },
    stdio: ['ignore', log, log],
    timeout: RUN_TIMEOUT_MS,
  });
  closeSync(log);
  console.log(readFileSync(logPath, 'utf8'));
  return status ?? 1;
}
