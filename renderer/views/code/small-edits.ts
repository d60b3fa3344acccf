import { editBetween, type TextEdit } from '#shared/text/text-edit.ts';

/** Splitting deeper than this would only spare text that nobody is looking at. */
const MAX_SPLIT_DEPTH = 8;

const isInsidePair = (text: string, offset: number): boolean => (text.codePointAt(offset - 1) ?? 0) > 0xff_ff;

/** By text, the offset of each whole line that occurs once. */
function uniqueLines(text: string): Map<string, number> {
  const offsets = new Map<string, number>();
  const repeated = new Set<string>();
  for (const { 0: line, index } of text.matchAll(/(?<=\n)[^\n]+\n/g)) {
    if (offsets.has(line)) repeated.add(line);
    offsets.set(line, index);
  }
  for (const line of repeated) offsets.delete(line);
  return offsets;
}

function editsFrom(offset: number, before: string, after: string, depth: number): TextEdit[] {
  if (before === after) return [];
  const edit = editBetween(before, after);
  // Monaco widens a range that splits a surrogate pair, which would lose the other half.
  const start = edit.start - Number(isInsidePair(before, edit.start));
  const end = edit.end + Number(isInsidePair(before, edit.end));
  const [removed, added] = [before.slice(start, end), after.slice(start, after.length - (before.length - end))];

  const addedLines = uniqueLines(depth < MAX_SPLIT_DEPTH ? added : '');
  const kept = [...uniqueLines(removed)].filter(([line]) => addedLines.has(line));
  const middle = kept[Math.floor(kept.length / 2)];
  if (!middle) return [{ start: offset + start, end: offset + end, text: added }];
  const [line, inRemoved] = middle;
  const inAdded = addedLines.get(line) ?? 0;
  return [
    ...editsFrom(offset + start, removed.slice(0, inRemoved), added.slice(0, inAdded), depth + 1),
    ...editsFrom(offset + start + inRemoved, removed.slice(inRemoved), added.slice(inAdded), depth + 1),
  ];
}

/** Edits that turn `before` into `after` and spare the lines between changes, so that a cursor there stays put. */
export const smallEditsBetween = (before: string, after: string): TextEdit[] => editsFrom(0, before, after, 0);
