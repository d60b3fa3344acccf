import type { FileAddress } from '#shared/pack/location.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import { heardVolumeOf, type Explanation, type Reason } from '../explanation.ts';

/** How one condition in a file fares in the current scenario. */
export interface LiveMark
  extends TextRange, Pick<Reason, 'label' | 'reading' | 'note' | 'wanted' | 'passes' | 'factor'> {}

/** A definition is marked by whether it holds, even if the condition that uses it needs it to fail. */
function markOf(
  { label, reading, note, wanted, passes, factor, isNegated }: Reason,
  { start, end }: TextRange,
): LiveMark {
  const own = isNegated ? { passes: !passes, factor: Number(!passes) } : { wanted, passes, factor };
  return { start, end, label, reading, note, ...own };
}

/** One mark for each place in the file that any of the explanations went through, in the file's order. */
export function liveMarksIn(explanations: Iterable<Explanation>, { path, basePack }: FileAddress): LiveMark[] {
  const marks = new Map<number, LiveMark>();
  const seen = new Set<Reason>();
  const visit = (reason: Reason): void => {
    if (seen.has(reason)) return;
    seen.add(reason);
    const { address, children } = reason;
    // A key that is left to its default has its owner's address. The owner comes first, and keeps it.
    if (address?.path === path && address.basePack === basePack && !marks.has(address.start))
      marks.set(address.start, markOf(reason, address));
    children?.forEach(visit);
  };
  const all = [...explanations];
  const definedHere = all
    .filter(({ address }) => address?.path === path)
    .map((one) => ({ volume: heardVolumeOf(one), address: one.address }));
  // Two sounds may share a definition, which is heard if either of them is.
  for (const { volume, address } of definedHere.toSorted((a, b) => b.volume - a.volume))
    visit({ label: 'it', reading: volume > 0 ? 'heard' : 'silent', passes: volume > 0, factor: volume, address });
  for (const { reasons } of all) reasons.forEach(visit);
  return [...marks.values()].sort((a, b) => a.start - b.start);
}
