import { parseArgs } from 'node:util';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { errorCodeOf } from '../system/system-error.ts';
import { Arguments, type Command, type Flag } from './command.ts';

const COMMON_FLAGS: Readonly<Record<string, Flag>> = {
  json: { help: 'print one JSON value and nothing else' },
  help: { help: 'show this help', short: 'h' },
};

/** Text from a pack must not be able to send control codes to a terminal. */
function printable(line: string): string {
  return line.replaceAll(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

function helpFor(command: Command, flags: Readonly<Record<string, Flag>>): string[] {
  const rows = Object.entries(flags).map(([name, { short, value, help }]) => {
    const spelling = `${short ? `-${short}, ` : ''}--${name} ${value ?? ''}`;
    return `  ${spelling.padEnd(24)}${help}`;
  });
  return [`soundpack-studio ${command.name} ${command.usage}`, `  ${command.summary}`, '', ...rows];
}

/** Returns the exit code. */
export async function runCommand(command: Command, args: string[]): Promise<number> {
  const flags = { ...command.flags, ...COMMON_FLAGS };
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short, isRepeatable = false }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), multiple: isRepeatable, ...(short && { short }) },
    ]),
  );
  // Not strict, because that refuses negative numbers as values; the tokens are checked below.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Arguments(command, positionals, values);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(flags, token.name)) throw given.usageError(`There is no option ${token.rawName}.`);
    const isValueMissing = token.value === undefined || token.value.startsWith('--');
    const takesValue = flags[token.name]?.value !== undefined;
    if (takesValue && isValueMissing) throw given.usageError(`${token.rawName} needs a value.`);
    if (!takesValue && token.value !== undefined) throw given.usageError(`${token.rawName} takes no value.`);
  }
  if (given.has('help')) {
    print(helpFor(command, flags));
    return 0;
  }
  const outcome = await command.run(given);
  if (given.has('json')) process.stdout.write(`${printable(JSON.stringify(outcome.json))}\n`);
  else print(outcome.lines());
  const exitCodes = (outcome.refusals ?? []).map((cause) => reportFailure(new InputError(cause)));
  if (exitCodes[0] !== undefined) return exitCodes[0];
  return outcome.hasFailed ? 1 : 0;
}

export function reportFailure(error: unknown): number {
  const cause = error instanceof InputError ? error.message : `Unexpected failure: ${messageOf(error)}`;
  process.stderr.write(`soundpack-studio: ${printable(cause)}\n`);
  return 2;
}

/** `work` gives the exit code. */
export function exitAfter(work: Promise<number>): void {
  // A reader such as `head` may leave early, and that is no failure.
  process.stdout.on('error', (error) => {
    if (errorCodeOf(error) !== 'EPIPE') process.exitCode = reportFailure(error);
  });
  void work.catch(reportFailure).then((code) => (process.exitCode ??= code));
}
