import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LineIndex } from '#shared/text/lines.ts';
import { applyLineEdits, withLineFeeds } from './line-ends.ts';

/** An edit as Monaco reports it, from offsets into the text that it shows. */
function editOf(shown: string, start: number, end: number, text: string) {
  const lines = new LineIndex(shown);
  return { from: lines.positionAt(start), to: lines.positionAt(end), text };
}

it.each([
  ['keeps mixed line ends', 'a\r\nb\nc\rd', 6, 7, 'x', 'a\r\nb\nc\rx'],
  ['starts a line with CRLF', 'a\r\nb\n', 3, 3, '\nc', 'a\r\nb\r\nc\n'],
  ['starts a line with a lone CR', 'a\rb', 3, 3, '\n', 'a\rb\r'],
  ['deletes a CRLF whole', 'a\r\nb', 1, 2, '', 'ab'],
  ['keeps the line ends inside a replacement', 'a\nb\r\nc\rd', 0, 7, 'A\nB\nC\nD', 'A\nB\r\nC\rD'],
  ['keeps an emptied line between CR and LF', 'a\rb\nc', 2, 3, '', 'a\r\n\nc'],
  ['keeps a new line before an LF', 'a\rb\nc', 3, 3, '\n', 'a\rb\r\n\nc'],
])('%s', (_, file, start, end, text, expected) => {
  expect(applyLineEdits(file, [editOf(withLineFeeds(file), start, end, text)])).toBe(expected);
});

it('leaves the file with the lines that the editor shows, whatever the edits', () => {
  const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
  const edit = fc.tuple(fc.nat(), fc.nat(3), textOf('x', '\n'));
  const property = fc.property(textOf('a', '\r', '\n', '\r\n'), fc.array(edit, { maxLength: 4 }), (file, changes) => {
    let shown = withLineFeeds(file);
    const edits = changes.map(([position, length, text]) => {
      const start = position % (shown.length + 1);
      const end = Math.min(start + length, shown.length);
      const reported = editOf(shown, start, end, text);
      shown = shown.slice(0, start) + text + shown.slice(end);
      return reported;
    });
    expect(withLineFeeds(applyLineEdits(file, edits))).toBe(shown);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
