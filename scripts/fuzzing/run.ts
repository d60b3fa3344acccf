import { createContext, Script } from 'node:vm';
import { seededRandom } from '#shared/basics/random.ts';
import { setPatternDeadline, SlowPatternError } from '#shared/text/pack-pattern.ts';
import { patternDeadline } from '#main/workspace/pattern-deadline.ts';
import type { FuzzInput, FuzzTarget } from './target.ts';

/** A case takes milliseconds, so this only ends a hang. */
const HANG_MS = 20_000;

export interface FuzzFailure {
  readonly seed: number;
  readonly trace: string;
  readonly input: FuzzInput;
}

const call = new Script('work()');
const context = createContext();
setPatternDeadline(patternDeadline);

/** The same seed always gives the same case. */
export function failureOf(target: FuzzTarget, seed: number): FuzzFailure | undefined {
  const input: FuzzInput = new Map();
  context.work = (): void => target.run(seededRandom(seed), input);
  try {
    call.runInContext(context, { timeout: HANG_MS, displayErrors: false });
    return undefined;
  } catch (error) {
    if (error instanceof SlowPatternError) return undefined;
    return { seed, input, trace: (error as Partial<Error>).stack ?? String(error) };
  }
}
