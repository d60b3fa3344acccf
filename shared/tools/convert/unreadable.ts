import { InputError } from '#shared/basics/input-error.ts';
import { positionOf } from '#shared/pack/position.ts';
import type { ReadError } from '#shared/schema/read-error.ts';

/** For a source file that the game ignores whole. */
export function unreadable({ location, message }: ReadError): InputError {
  const { line } = positionOf(location);
  return new InputError(`The game ignores ${location.file.path}, so fix it first. Line ${line}: ${message}`);
}
