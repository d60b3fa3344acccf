import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { isRoot } from '#main/runtime/machine.ts';
import { run } from './script.ts';

/** The Debian packages that bring in every library Electron links to, each with the file that shows it is there. */
const LIBRARY_OF_PACKAGE: Readonly<Record<string, string>> = {
  'libgtk-3-0': 'libgtk-3.so.0',
  libnss3: 'libnss3.so',
  libasound2: 'libasound.so.2',
  libgbm1: 'libgbm.so.1',
};

const PACKAGE_OF_PROGRAM = { 'xvfb-run': 'xvfb', xauth: 'xauth', ffmpeg: 'ffmpeg', zip: 'zip', wine: 'wine' } as const;

export type Program = keyof typeof PACKAGE_OF_PROGRAM;

export function isOnPath(program: string): boolean {
  const file = process.platform === 'win32' ? `${program}.exe` : program;
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, file)));
}

function missingLibraryPackages(): string[] {
  if (process.platform !== 'linux') return [];
  const { status, stdout } = spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' });
  // Without a linker cache there is no telling; Electron will name what it lacks.
  if (status !== 0) return [];
  return Object.entries(LIBRARY_OF_PACKAGE).flatMap(([name, library]) => (stdout.includes(library) ? [] : name));
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries for 64-bit time. */
function aptNameOf(name: string): string {
  const renamed = `${name}t64`;
  return name in LIBRARY_OF_PACKAGE && spawnSync('apt-cache', ['show', renamed]).status === 0 ? renamed : name;
}

function adviceFor(packages: readonly string[]): string {
  if (isOnPath('apt-get'))
    return `Run: sudo apt-get update && sudo apt-get install ${packages.map(aptNameOf).join(' ')}`;
  if (process.platform === 'darwin') return `Run: brew install ${packages.join(' ')}`;
  if (process.platform === 'win32') return `Run: winget install ${packages.join(' ')}`;
  return "Those are Debian's names: install their equivalents with your package manager.";
}

const missingProgramPackages = (programs: readonly Program[]): string[] =>
  programs.filter((program) => !isOnPath(program)).map((program) => PACKAGE_OF_PROGRAM[program]);

export const requirePrograms = (programs: readonly Program[]): void => install(missingProgramPackages(programs));

/** Sees to Electron's libraries and the given programs. */
export function requireSystemPackages(programs: readonly Program[]): void {
  install([...missingLibraryPackages(), ...missingProgramPackages(programs)]);
}

/** On Debian as root. Elsewhere it says how. */
function install(missing: readonly string[]): void {
  if (missing.length === 0) return;
  if (isRoot() && isOnPath('apt-get')) {
    console.log(`Installing ${missing.join(', ')}…`);
    run(['apt-get', 'update', '-qq']);
    const options = ['-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'];
    const status = run(['apt-get', 'install', ...options, ...missing.map(aptNameOf)], {
      DEBIAN_FRONTEND: 'noninteractive',
    });
    if (status === 0) return;
  }
  throw new InputError(`This machine lacks ${missing.join(', ')}. ${adviceFor(missing)}`);
}
