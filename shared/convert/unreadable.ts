import { InputError } from '../input-error.ts';
import { linesOf } from '../pack/pack-file.ts';
import type { Fault } from '../schema/fault.ts';

/** For a source file that the game ignores whole. */
export function unreadable({ location: { file, start }, message }: Fault): InputError {
  const line = start === 0 ? 1 : linesOf(file).positionAt(start).line;
  return new InputError(`The game ignores ${file.path}, so mend it first. Line ${line}: ${message}`);
}
