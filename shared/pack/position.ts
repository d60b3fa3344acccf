import type { Location } from './location.ts';
import { linesOf } from './pack-file.ts';

/** A location that stands for a whole file may be in audio, which must not be read as text. */
export function positionOf({ file, start }: Location): { line: number; column: number } {
  return start === 0 ? { line: 1, column: 1 } : linesOf(file).positionAt(start);
}
