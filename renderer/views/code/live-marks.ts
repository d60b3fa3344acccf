import type { LiveMark } from '#shared/format-kit/why/live-marks.ts';
import { factorText, standingOf, type Standing } from '#shared/format-kit/why/wording.ts';
import styles from './code.module.css';
import type { Mirror } from './mirror.ts';
import { editor, Range } from './monaco.ts';

const WORST_FIRST: readonly Standing[] = ['fails', 'weakens', 'passes'];
const SIGNS = { fails: '✗', weakens: '↘', passes: '✓' };
const MOST_NOTE_CHARACTERS = 40;

function noteOf(mark: LiveMark): string {
  const standing = standingOf(mark);
  const reading = mark.reading ?? '';
  const words = reading.length > MOST_NOTE_CHARACTERS ? `${reading.slice(0, MOST_NOTE_CHARACTERS)}…` : reading;
  return `${SIGNS[standing]} ${standing === 'weakens' ? factorText(mark.factor) : words}`.trim();
}

/** A bar beside each line that holds a condition, and its reading after the line. A line shows its worst mark. */
export function markDecorations(mirror: Mirror, marks: readonly LiveMark[]): editor.IModelDeltaDecoration[] {
  const rank = (mark: LiveMark): number => WORST_FIRST.indexOf(standingOf(mark)) * 2 + Number(!mark.reading);
  const bestFirst = marks.toSorted((a, b) => rank(b) - rank(a));
  const byLine = new Map(bestFirst.map((mark) => [mirror.rangeOf(mark).startLineNumber, mark]));
  return Array.from(byLine, ([line, mark]) => {
    const tone = styles[standingOf(mark)];
    const column = mirror.model.getLineMaxColumn(line);
    return {
      range: new Range(line, 1, line, column),
      options: {
        showIfCollapsed: true,
        linesDecorationsClassName: `${styles.liveBar} ${tone}`,
        after: {
          // A note is not wrapped in the middle.
          content: noteOf(mark).replaceAll(' ', '\u00a0'),
          inlineClassName: `${styles.liveNote} ${tone}`,
          inlineClassNameAffectsLetterSpacing: true,
          cursorStops: editor.InjectedTextCursorStops.None,
        },
      },
    };
  });
}
