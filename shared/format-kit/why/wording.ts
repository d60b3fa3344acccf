import { roundTo } from '#shared/basics/numbers.ts';
import type { Explanation, Reason } from '../explanation.ts';

export type Standing = 'passes' | 'weakens' | 'fails';
type Judged = Pick<Reason, 'label' | 'reading' | 'note' | 'wanted' | 'passes' | 'factor'>;

export function standingOf({ passes, factor }: Pick<Reason, 'passes' | 'factor'>): Standing {
  if (!passes) return 'fails';
  return roundTo(factor, 2) < 1 ? 'weakens' : 'passes';
}

/** "× 0.35". A faint factor keeps enough digits not to look like silence. */
export const factorText = (factor: number): string =>
  `× ${factor > 0 && factor < 0.01 ? Number(factor.toPrecision(1)) : roundTo(factor, 2)}`;

/** "light is 12, and needs to be 7 or less", "light is 6 (× 0.5)". */
export function reasonText(reason: Judged): string {
  const { label, reading, note, wanted, passes, factor } = reason;
  const clause = reading === undefined ? `${label} ${passes ? 'holds' : 'fails'}` : `${label} is ${reading}`;
  const state = note === undefined ? clause : `${clause} (${note})`;
  if (!passes) return wanted === undefined ? state : `${state}, and needs to be ${wanted}`;
  return roundTo(factor, 2) === 1 ? state : `${state} (${factorText(factor)})`;
}

function reasonLines(reason: Reason, indent: string, placeOf: (reason: Reason) => string | undefined): string[] {
  const place = placeOf(reason);
  const line = [
    `${indent}${reason.passes ? '+' : '-'} ${reasonText(reason)}`,
    reason.isAside ? ' (does not count)' : '',
    place === undefined ? '' : `  [${place}]`,
  ].join('');
  // What did not count is one line, or every alternative of every alternative would be printed.
  const children = reason.isAside ? [] : (reason.children ?? []);
  return [line, ...children.flatMap((child) => reasonLines(child, `${indent}  `, placeOf))];
}

/** For a terminal: the sentence, then the tree, with `+` for conditions that pass and `-` for those that fail. */
export function explanationLines(
  soundId: string,
  { summary, reasons }: Explanation,
  placeOf: (reason: Reason) => string | undefined,
): string[] {
  return [`${soundId}: ${summary}`, ...reasons.flatMap((reason) => reasonLines(reason, '  ', placeOf))];
}
