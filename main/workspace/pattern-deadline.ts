import { createContext, Script, type Context } from 'node:vm';
import { LIMITS } from '#shared/basics/limits.ts';
import type { Deadline } from '#shared/text/pack-pattern.ts';

const call = new Script('work()');
let context: Context | undefined;

/** Only a script's timeout can interrupt a regular expression. The script is ours, and no pack text becomes code. */
export const patternDeadline: Deadline = <Result>(work: () => Result) => {
  context ??= createContext();
  context.work = work;
  return call.runInContext(context, { timeout: LIMITS.patternSeconds * 1000 }) as Result;
};
