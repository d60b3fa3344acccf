import { InputError } from '#shared/basics/input-error.ts';

// A regular expression from a pack can take years to fail, and pure code has no way to interrupt one.

/** Runs the work, or gives up on it and throws. */
export type Deadline = <Result>(work: () => Result) => Result;

let deadline: Deadline = (work) => work();

/** For the host to call, with whatever means it has. */
export function setPatternDeadline(hostDeadline: Deadline): void {
  deadline = hostDeadline;
}

export class SlowPatternError extends InputError {
  constructor(written: string) {
    super(
      `The pattern "${written}" takes too long to match, and could freeze the game. Simplify it: a repeat inside another, as in (a+)+, is the usual cause.`,
    );
  }
}

/** A match of at most this many steps needs no deadline, which costs more than the match. */
const HARMLESS_STEPS = 1e8;
const MAX_REMEMBERED = 10_000;

/** So that each keystroke does not wait for the same pattern again. */
const slowSources = new Set<string>();

/** Matching throws an `InputError` where it would take too long. */
export class PackPattern extends RegExp {
  private readonly repeatCount: number;
  private readonly choiceCount: number;
  private readonly matches = new Map<string, RegExpExecArray | null>();

  /** `written` is how the pack spells it. */
  constructor(
    source: string,
    flags: string,
    private readonly written: string,
  ) {
    super(source, flags);
    const bare = source.replaceAll(/\\(?:[upP]\{\w+\}|.)|\(\?/gs, '_');
    this.repeatCount = /\)[*+{]/.test(bare) ? Infinity : (bare.match(/[*+{]/g)?.length ?? 0);
    this.choiceCount = bare.match(/[?|]/g)?.length ?? 0;
  }

  static override get [Symbol.species](): RegExpConstructor {
    return RegExp;
  }

  /** `test`, `match` and `search` all come here. */
  override exec(text: string): RegExpExecArray | null {
    const worstSteps = (text.length + 2) ** this.repeatCount * 2 ** this.choiceCount;
    if (worstSteps <= HARMLESS_STEPS) return super.exec(text);
    if (this.matches.size >= MAX_REMEMBERED) this.matches.clear();
    if (!this.matches.has(text)) this.matches.set(text, this.execInTime(text));
    return this.matches.get(text) ?? null;
  }

  private execInTime(text: string): RegExpExecArray | null {
    if (slowSources.has(this.source)) throw new SlowPatternError(this.written);
    try {
      return deadline(() => super.exec(text));
    } catch {
      slowSources.add(this.source);
      throw new SlowPatternError(this.written);
    }
  }
}
