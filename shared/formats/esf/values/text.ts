import { javaRegex } from '#shared/text/java-regex.ts';
import { exactNamesIn } from './exact-names.ts';
import { trim, wordsOf } from './java-text.ts';

export const PATTERN_PREFIX = /^(i?)(pattern|regex):/;

export interface TextTest {
  /** In words: "desert or badlands". */
  readonly wanted: string;
  /** The entries of a word list. A pattern has none. */
  readonly entries: readonly string[];
  matches(reading: string): boolean;
}

/** Why Java cannot compile an expression, as a clause. */
export interface BadRegex {
  readonly error: string;
}

export const withoutPrint = (value: string): string => value.replace(/^print:/, '');

const WILDCARDS: Readonly<Record<string, string>> = { '*': '.*', '?': '.' };
const wildcardsAsRegex = (pattern: string): string =>
  pattern.replaceAll(/\*+/g, '*').replaceAll(/[^\w]/gu, (character) => WILDCARDS[character] ?? `\\${character}`);

/** Undefined for a value that is no pattern or regular expression. */
export function patternTestOf(value: string): TextTest | BadRegex | undefined {
  const [prefix, caseFlag, syntax] = PATTERN_PREFIX.exec(value) ?? [];
  if (prefix === undefined) return undefined;
  const body = value.slice(prefix.length);
  const source = syntax === 'regex' ? body : wildcardsAsRegex(body);
  const regex = javaRegex(caseFlag === 'i' ? `(?i)${source}` : source, body);
  if ('error' in regex) return regex;
  const exact = exactNamesIn(value);
  const wanted = exact ? `${exact.isExcluded ? 'anything but ' : ''}${anyOf(exact.names)}` : `like ${body}`;
  return { wanted, entries: [], matches: (reading) => regex.test(reading) };
}

/** The words, and after several the whole value too. */
export function entriesOf(value: string, isLowerCased: boolean): string[] {
  const words = wordsOf(isLowerCased ? value.toLowerCase() : value);
  return words.length > 1 ? [...words, value] : words;
}

export const anyOf = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');

export function wordListTestOf(entries: readonly string[]): TextTest {
  const accepted = entries.filter((entry) => !entry.startsWith('!'));
  const excluded = entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1));
  const single = (words: string[]): string => anyOf(words.filter((word) => wordsOf(word).length === 1));
  return {
    wanted: excluded.length > 0 ? `anything but ${single(excluded)}` : single(accepted),
    entries,
    matches: (reading) => accepted.includes(reading) || (excluded.length > 0 && !excluded.includes(reading)),
  };
}

export function textTestOf(written: string, isLowerCased: boolean): TextTest | BadRegex {
  const value = withoutPrint(written);
  const test = patternTestOf(value) ?? wordListTestOf(entriesOf(value, isLowerCased));
  if ('error' in test || !isLowerCased) return test;
  return { ...test, matches: (reading) => test.matches(reading.toLowerCase()) };
}

/** Splits at white space outside quotes, and takes the quotes off. */
export function quotedPiecesOf(value: string): string[] {
  return (value.match(/[^" \t-\r][^ \t-\r]*|".+?"/g) ?? []).map((piece) => trim(piece.replaceAll('"', '')));
}
