import type { Explanation, Reason } from '../formats/explanation.ts';
import type { FileAddress } from '../pack/location.ts';
import type { TextRange } from '../text/text-edit.ts';

/** How one condition in a file fares in the present scenario. */
export interface LiveMark extends TextRange, Pick<Reason, 'label' | 'reading' | 'wanted' | 'passes' | 'factor'> {}

/** One mark for each place in the file that any of the explanations went through, in the file's order. */
export function liveMarksIn(explanations: Iterable<Explanation>, { path, basePack }: FileAddress): LiveMark[] {
  const marks = new Map<number, LiveMark>();
  const seen = new Set<Reason>();
  const visit = (reason: Reason): void => {
    if (seen.has(reason)) return;
    seen.add(reason);
    const { address, label, reading, wanted, passes, factor, children } = reason;
    // A key that is left to its default has its owner's address. The owner comes first, and keeps it.
    if (address?.path === path && address.basePack === basePack && !marks.has(address.start))
      marks.set(address.start, { start: address.start, end: address.end, label, reading, wanted, passes, factor });
    children?.forEach(visit);
  };
  for (const { reasons } of explanations) reasons.forEach(visit);
  return [...marks.values()].sort((a, b) => a.start - b.start);
}
