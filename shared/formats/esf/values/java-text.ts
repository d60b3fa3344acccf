// Java's string methods, where JavaScript's differ.

export const INT_MIN = -(2 ** 31);

/** Takes off control characters too, but no Unicode spaces. */
export const trim = (text: string): string => text.replace(/^[\0- ]+/, '').replace(/(?<![\0- ])[\0- ]+$/, '');

export const wordsOf = (text: string): string[] => text.match(/[^ \t-\r]+/g) ?? [];

/** Drops empty pieces at the end. */
export function split(text: string, separator: string | RegExp): string[] {
  const pieces = text.split(separator);
  return pieces.slice(0, pieces.findLastIndex((piece) => piece !== '') + 1);
}

/** Undefined where `Integer.parseInt` would throw. */
export function parseInt32(text: string): number | undefined {
  return /^[+-]?\d+$/.test(text) && Number(text) === (Number(text) | 0) ? Number(text) | 0 : undefined;
}
