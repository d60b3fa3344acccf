import { memoizeLast } from '#shared/basics/memoize.ts';

/** Both count from 1. */
export interface LinePosition {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and lines. LF, CRLF and a lone CR each end a line, also mixed in one text. */
export class LineIndex {
  private readonly lineStarts: number[] = [0];

  constructor(text: string) {
    // Several times quicker than a regular expression, which counts at each keystroke in a large file.
    const lineEnds = text.includes('\r') ? text.replaceAll(/\r(?!\n)/g, '\n') : text;
    for (let start = 0; (start = lineEnds.indexOf('\n', start) + 1) > 0;) this.lineStarts.push(start);
  }

  positionAt(offset: number): LinePosition {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.lineStarts[low] ?? 0) + 1 };
  }

  offsetAt({ line, column }: LinePosition): number {
    return (this.lineStarts[Math.min(line, this.lineStarts.length) - 1] ?? 0) + column - 1;
  }
}

/** A keystroke asks for the lines of one text several times. */
export const lineIndexOf = memoizeLast((text) => new LineIndex(text));

/** The line end that new lines should use: that of the first line. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}
