/** Offsets count UTF-16 code units of the decoded text, without a byte order mark. `end` is exclusive. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** In a list of edits, all offsets refer to the text before any of them, and no two overlap. */
export interface TextEdit extends TextRange {
  readonly text: string;
}

const inOrder = (edits: readonly TextEdit[]): TextEdit[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let position = 0;
  for (const edit of inOrder(edits)) {
    if (edit.start < position || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError('Edits overlap or leave the text.');
    }
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Between the halves of a CRLF or a surrogate pair, where an editor has no position. */
function isInsidePair(text: string, offset: number): boolean {
  return offset > 0 && (text.startsWith('\r\n', offset - 1) || (text.codePointAt(offset - 1) ?? 0) > 0xffff);
}

/**
 * How far two texts agree. Long steps come first, since comparing slices is much quicker than a loop over characters.
 */
function sameLength(limit: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [4096, 64, 1]) while (length + step <= limit && isSame(length, length + step)) length += step;
  return length;
}

const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);

/** One edit that turns `before` into `after` and leaves their common head and tail alone. */
export function editBetween(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let head = sameLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (isInsidePair(before, head) || isInsidePair(after, head)) head--;
  let tail = sameLength(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  if (tail > 0 && (isInsidePair(before, before.length - tail) || isInsidePair(after, after.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
