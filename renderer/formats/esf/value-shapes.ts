import type { RuleKey } from '#shared/formats/esf/conditions/condition.ts';
import { exactNamesIn, needsRegex, printExactNames } from '#shared/formats/esf/values/exact-names.ts';
import { wordsOf } from '#shared/formats/esf/values/java-text.ts';
import { PATTERN_PREFIX } from '#shared/formats/esf/values/text.ts';

// Values as controls hold them. What a control could not write back faithfully has no shape, and is edited as text.

export interface Range {
  readonly from: string;
  readonly to: string;
}

export interface Ranges {
  readonly ranges: readonly Range[];
  readonly isPercent: boolean;
}

export function boundPatternOf({ kind }: RuleKey): string {
  if (kind === 'versions') return String.raw`\d+(?:\.\d+)*`;
  return kind === 'decimals' ? String.raw`-?\d+(?:\.\d+)?` : String.raw`-?\d+`;
}

const goesRound = ({ id }: RuleKey): boolean => id === 'dayTime' || id === 'hour';

/** Joins the two halves of a range that wraps past the end of the day. Its ends can be typed in either order. */
function withHalvesJoined(key: RuleKey, ranges: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges) {
    const last = joined.at(-1);
    const meetsLast = Number(last?.to) === key.max && Number(range.from) === (key.min ?? 0);
    if (goesRound(key) && last && meetsLast && Number(last.from) > Number(range.to))
      joined.splice(-1, 1, { from: last.from, to: range.to });
    else joined.push(range);
  }
  return joined;
}

export function rangesIn(key: RuleKey, value: string): Ranges | undefined {
  const isPercent = key.id === 'health' && value.includes('%');
  const bound = String.raw`\(?(${boundPatternOf(key)})\)?${isPercent ? '%?' : ''}`;
  const matches = wordsOf(value).map((word) => new RegExp(`^${bound}(?:-${bound})?$`).exec(word));
  if (matches.length === 0 || matches.includes(null)) return undefined;
  const ranges = matches.map((match) => ({ from: match?.[1] ?? '', to: match?.[2] ?? match?.[1] ?? '' }));
  return { ranges: withHalvesJoined(key, ranges), isPercent };
}

/** A range that runs past the end of the day becomes two, since ETF's ranges do not wrap. */
export function printRanges(key: RuleKey, { ranges, isPercent }: Ranges): string {
  const { min = 0, max } = key;
  const wraps = ({ from, to }: Range): boolean => goesRound(key) && Number(from) > Number(to);
  return ranges
    .flatMap((range) =>
      wraps(range)
        ? [
            { ...range, to: String(max) },
            { ...range, from: String(min) },
          ]
        : range,
    )
    .map(({ from, to }) => (from === to ? from : `${from}-${to}`) + (isPercent ? '%' : ''))
    .join(' ');
}

export const TEXT_MODES = {
  '': 'is',
  '!': 'is not',
  'ipattern:': 'is like',
  'pattern:': 'is like, same case',
  'iregex:': 'fits regex',
  'regex:': 'fits regex, same case',
};

export type TextMode = keyof typeof TEXT_MODES;

export interface Text {
  readonly mode: TextMode;
  /** A pattern, or words with spaces between them. */
  readonly body: string;
  /** The entries of `body`, if they are names that may have spaces in them. */
  readonly names?: readonly string[] | undefined;
}

export const isWordMode = (mode: TextMode): boolean => mode === '' || mode === '!';

export function textIn(value: string): Text | undefined {
  const prefix = PATTERN_PREFIX.exec(value)?.[0];
  if (prefix !== undefined) return { mode: prefix as TextMode, body: value.slice(prefix.length) };
  const words = wordsOf(value);
  const exclusions = words.filter((word) => word.startsWith('!'));
  if (/^print:|"/.test(value) || (exclusions.length > 0 && exclusions.length < words.length)) return undefined;
  return { mode: exclusions.length > 0 ? '!' : '', body: words.map((word) => word.replace(/^!/, '')).join(' ') };
}

/** Like `textIn`, for the name of a mob. */
export function namesIn(value: string): Text | undefined {
  const exact = exactNamesIn(value);
  if (exact) return { mode: exact.isExcluded ? '!' : '', body: exact.names.join(' '), names: exact.names };
  const text = textIn(value);
  return text && { ...text, names: isWordMode(text.mode) ? wordsOf(text.body) : [text.body] };
}

export function printText({ mode, body, names }: Text): string {
  if (!isWordMode(mode)) return mode + body;
  if (names?.some(needsRegex)) return printExactNames({ names, isExcluded: mode === '!' });
  return wordsOf(body)
    .map((word) => mode + word)
    .join(' ');
}

export const NBT_MODES = {
  'exists:true': 'is there',
  'exists:false': 'is missing',
  'range:': 'is in the range',
  '!range:': 'is outside the range',
  ...TEXT_MODES,
  'raw:': 'is written as',
};

export type NbtMode = keyof typeof NBT_MODES;

/** Anything else, such as `print:`, stays in the body of "is". */
export function nbtTestIn(value: string): { mode: NbtMode; body: string } {
  const modes = (Object.keys(NBT_MODES) as NbtMode[]).sort((a, b) => b.length - a.length);
  const mode = modes.find((prefix) => value.startsWith(prefix)) ?? '';
  return { mode, body: value.slice(mode.length) };
}

export const optionsOf = <Mode extends string>(modes: Record<Mode, string>): { value: Mode; label: string }[] =>
  Object.entries<string>(modes).map(([value, label]) => ({ value: value as Mode, label }));
