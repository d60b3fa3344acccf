// ETF splits a list of names at every space, quoted or not. Only a regular expression keeps the words of one together.

export interface ExactNames {
  readonly names: readonly string[];
  readonly isExcluded: boolean;
}

const SPECIAL = /[\\^$.*+?()[\]{}|]/g;
const LITERAL = /(?:\\.|[^\\|])+/g;

/** Whether a plain list would read this name as anything but itself. */
export const needsRegex = (name: string): boolean => /[\s",#]|^!|^(?:i?regex|i?pattern|print):/.test(name);

export function printExactNames({ names, isExcluded }: ExactNames): string {
  const choice = names.map((name) => name.replaceAll(SPECIAL, String.raw`\$&`)).join('|');
  return `regex:${isExcluded ? `(?!(?:${choice})$).*` : choice}`;
}

/** Undefined for any value that `printExactNames` would not write, or that a plain list could say. */
export function exactNamesIn(value: string): ExactNames | undefined {
  const [, excluded, accepted = ''] = /^regex:(?:\(\?!\(\?:(.+)\)\$\)\.\*|(.+))$/.exec(value) ?? [];
  const names = (excluded ?? accepted).match(LITERAL)?.map((name) => name.replaceAll(/\\(.)/g, '$1')) ?? [];
  const exact = { names, isExcluded: excluded !== undefined };
  return names.some(needsRegex) && printExactNames(exact) === value ? exact : undefined;
}
