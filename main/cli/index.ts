import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { hasDisplay } from '../runtime/machine.ts';
import { COMMANDS } from './commands.ts';
import { exitAfter, print, runCommand } from './run.ts';

const SEE_HELP = 'See soundpack-studio --help.';

async function overview(): Promise<string[]> {
  const commands = await Promise.all(Array.from(COMMANDS.values(), (load) => load()));
  const rows = [{ name: '[PACK]', summary: 'open the studio' }, ...commands];
  const width = Math.max(...rows.map(({ name }) => name.length)) + 3;
  return [
    'Soundpack Studio: edit, check, hear and export Minecraft sound packs.',
    '',
    ...rows.map(({ name, summary }) => `  soundpack-studio ${name.padEnd(width)}${summary}`),
    '',
    'PACK is a folder, .zip, .mcpack, .mcaddon or .jar.',
    'After a command, --help lists its options and --json prints one JSON value. --version prints the version.',
    'Exit codes: 0 fine, 1 errors in the pack or a failed test, 2 wrong usage or unreadable input.',
  ];
}

/** For a first argument that is neither a command nor on the disk. */
function notUnderstood(word: string): InputError {
  if (word.startsWith('-')) return new InputError(`A command must come before ${word}. ${SEE_HELP}`);
  if (/[./\\]/.test(word)) return new InputError(`Could not open ${word}: it does not exist.`);
  const meant = closestWord(word, [...COMMANDS.keys()]);
  return new InputError(`There is no command or pack "${word}". ${meant ? `Did you mean "${meant}"?` : SEE_HELP}`);
}

async function openWindow(args: readonly string[]): Promise<number> {
  const [pack, surplus] = args;
  if (pack !== undefined && !existsSync(pack)) throw notUnderstood(pack);
  if (surplus !== undefined)
    throw new InputError(`"${surplus}" is one argument too many: a command comes first. ${SEE_HELP}`);
  if (!hasDisplay())
    throw new InputError(`There is no display for the window, but the commands need none. ${SEE_HELP}`);
  // Loaded late, so that the other commands do not pay for it.
  const { openStudio } = await import('../runtime/open-studio.ts');
  // This file runs as dist/cli.cjs.
  return openStudio(join(__dirname, '..'), args);
}

async function main(args: readonly string[]): Promise<number> {
  const [first = '', ...rest] = args;
  const load = COMMANDS.get(first);
  if (load) return runCommand(await load(), rest);
  if (['--help', '-h', 'help'].includes(first)) {
    if (COMMANDS.has(rest[0] ?? '')) return main([...rest, '--help']);
    print(await overview());
  } else return openWindow(args);
  return 0;
}

exitAfter(main(process.argv.slice(2)));
