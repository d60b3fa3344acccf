import { ORDINARY } from './names.ts';

/** Numbering gives up this far past the count of variants found so far. */
const NUMBERING_GAP = 10;

/** The suffixes that the mod deals out to an event without rules. It assumes that the first two exist. */
export function numberedSuffixes(hasFile: (suffix: number) => boolean): number[] {
  const suffixes = [ORDINARY, 2];
  for (let next = 3; next < suffixes.length + NUMBERING_GAP; next++) if (hasFile(next)) suffixes.push(next);
  return suffixes;
}
