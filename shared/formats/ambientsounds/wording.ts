const MOST_NAMES_SHOWN = 3;

/** "a", "a or b", "a, b, c or 5 more". */
export function eitherOf(names: readonly string[], conjunction = 'or'): string {
  const isLong = names.length > MOST_NAMES_SHOWN + 1;
  const shown = isLong ? [...names.slice(0, MOST_NAMES_SHOWN), `${names.length - MOST_NAMES_SHOWN} more`] : names;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
    : (shown[0] ?? '(none listed)');
}

export const percent = (share: number): string =>
  share > 0 && share < 0.005 ? 'under 1%' : `${Math.round(share * 100)}%`;
