/** What to tell an author who used a name that the pack's releases lack. */
export interface NameAdvice {
  /** Another release has the name. Otherwise it only resembles one. */
  readonly isOfOtherRelease: boolean;
  /** Whole sentences. */
  readonly text: string;
  /** Live names to use instead, nearest first. */
  readonly meant: readonly string[];
  /** Those that are the same thing under another name. A pack that has one as well serves two releases on purpose. */
  readonly successors: readonly string[];
}

const MOST_NAMED = 4;

/** `"a", "b" or "c"`. */
export function namesInQuotes(names: readonly string[], conjunction: 'and' | 'or'): string {
  const words = names.slice(0, MOST_NAMED).map((name) => `"${name}"`);
  if (names.length > MOST_NAMED) words.push(`${names.length - MOST_NAMED} more`);
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}` : words.join('');
}
