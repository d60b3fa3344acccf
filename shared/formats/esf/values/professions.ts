import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { split, wordsOf } from './java-text.ts';
import { covers, integerRangeOf, MALFORMED } from './numbers.ts';
import { entriesOf, PATTERN_PREFIX, withoutPrint } from './text.ts';

/** Undefined for a list on which ETF throws, which ends the whole test. */
function hasLevel(levels: string, level: number): boolean | undefined {
  const items = split(levels, ',');
  const spans = items.map(integerRangeOf);
  return spans.some((span, index) => span === MALFORMED && !items[index]?.includes('-'))
    ? undefined
    : covers(spans, level);
}

export function matchesProfession(written: string, profession: string, level: number): boolean {
  const value = withoutPrint(written);
  const job = withoutMinecraft(profession.toLowerCase());
  for (const entry of PATTERN_PREFIX.test(value) ? [value] : entriesOf(value, false)) {
    // ETF 7.1 swallows the digit after the colon.
    const pieces = split(wordsOf(entry.toLowerCase()).join('').replaceAll('minecraft:', ''), /:\d/);
    const [name, levels] = pieces;
    if (name === undefined || !(name.includes(job) || job.includes(name))) continue;
    const isAccepted = levels === undefined || pieces.length > 2 || hasLevel(levels, level);
    if (isAccepted !== false) return isAccepted === true;
  }
  return false;
}
