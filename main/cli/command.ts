import { InputError } from '#shared/basics/input-error.ts';
import { Project } from '#shared/project/project.ts';
import { openStack } from '../workspace/open-pack.ts';

export interface Flag {
  readonly help: string;
  /** What the help calls its value. Without one, the flag is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly isRepeatable?: boolean;
}

export interface Outcome {
  /** What `--json` prints. */
  readonly json: unknown;
  /** The human-readable output. Only built when it is needed. */
  lines(): string[];
  /** Exit with 1: the pack has errors, or a test failed. */
  readonly hasFailed?: boolean;
  /** Exit with 2: a line on each input that was left out, while the rest went on. */
  readonly refusals?: readonly string[];
}

export interface Command {
  readonly name: string;
  /** What follows the name. */
  readonly usage: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Flag>>;
  run(given: Arguments): Promise<Outcome>;
}

export const BASE_FLAG: Flag = {
  help: "a read-only pack underneath, such as the mod's jar; lowest first",
  value: 'PACK',
  isRepeatable: true,
};

/** A command's parsed arguments. Asking for one that is missing is a usage error. */
export class Arguments {
  constructor(
    private readonly command: Command,
    readonly operands: readonly string[],
    private readonly flags: Readonly<Record<string, unknown>>,
  ) {}

  usageError(cause: string): InputError {
    return new InputError(`${cause} Usage: soundpack-studio ${this.command.name} ${this.command.usage}`);
  }

  onlyOperand(name: string): string {
    const [operand, surplus] = this.operands;
    if (operand === undefined) throw this.usageError(`${name} is missing.`);
    if (surplus !== undefined) throw this.usageError(`"${surplus}" is one argument too many.`);
    return operand;
  }

  has(flag: string): boolean {
    return this.flags[flag] === true;
  }

  all(flag: string): string[] {
    return [this.flags[flag]].flat().filter((value) => typeof value === 'string');
  }

  optional(flag: string): string | undefined {
    return this.all(flag).at(-1);
  }

  required(flag: string): string {
    const value = this.optional(flag);
    if (value === undefined) throw this.usageError(`--${flag} is missing.`);
    return value;
  }

  /** Undefined if the flag is not given. `wanted` completes "must be". */
  number(flag: string, wanted: string, isAllowed: (value: number) => boolean): number | undefined {
    const text = this.optional(flag);
    if (text === undefined) return undefined;
    if (text.trim() !== '' && Number.isFinite(Number(text)) && isAllowed(Number(text))) return Number(text);
    throw this.usageError(`--${flag} must be ${wanted}, not "${text}".`);
  }

  /** The PACK operand over the `--base` packs. */
  async project(): Promise<Project> {
    return new Project(await openStack(this.onlyOperand('PACK'), this.all('base')));
  }
}
