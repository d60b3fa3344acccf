import { lineEndOf, lineIndexOf, type LinePosition } from '#shared/text/lines.ts';
import { applyEdits, type TextEdit } from '#shared/text/text-edit.ts';

// Monaco holds a text with one kind of line end. Lines and columns are the same there and in the file; offsets are not.

export interface LineEdit {
  readonly from: LinePosition;
  readonly to: LinePosition;
  readonly text: string;
}

const LINE_END = /\r\n?|\n/g;

export const withLineFeeds = (text: string): string => text.replaceAll(LINE_END, '\n');

const isBefore = (a: LinePosition, b: LinePosition): boolean => (a.line - b.line || a.column - b.column) < 0;

function inFileSpelling(fileText: string, { start, end, text }: TextEdit, usualLineEnd: string): TextEdit {
  // Monaco reports some commands, such as a large "replace all", as one edit across many lines.
  const replacedLineEnds = fileText.slice(start, end).match(LINE_END) ?? [];
  let count = 0;
  const spelled = text.replaceAll(LINE_END, (_, offset: number) => {
    const lineEnd = replacedLineEnds[count++] ?? usualLineEnd;
    return lineEnd === '\r' && (text[offset + 1] ?? fileText[end]) === '\n' ? '\r\n' : lineEnd;
  });
  // A lone CR that came to stand before an LF would fuse two line ends into one.
  const wouldFuse = fileText[start - 1] === '\r' && (spelled[0] ?? fileText[end]) === '\n';
  return { start, end, text: wouldFuse ? `\n${spelled}` : spelled };
}

/** Applies the edits in order. Untouched line ends stay as they are, and new ones are like the file's first. */
export function applyLineEdits(fileText: string, edits: readonly LineEdit[]): string {
  const usualLineEnd = lineEndOf(fileText);
  let text = fileText;
  let lines = lineIndexOf(text);
  // Edits that run backwards through the text do not move each other, so they share one pass.
  let pass: TextEdit[] = [];
  for (const [index, edit] of edits.entries()) {
    const previous = edits[index - 1];
    if (previous && !isBefore(edit.to, previous.from)) {
      text = applyEdits(text, pass);
      lines = lineIndexOf(text);
      pass = [];
    }
    const range = { start: lines.offsetAt(edit.from), end: lines.offsetAt(edit.to) };
    pass.push(inFileSpelling(text, { ...range, text: edit.text }, usualLineEnd));
  }
  return applyEdits(text, pass);
}
