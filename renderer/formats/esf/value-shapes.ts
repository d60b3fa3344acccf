import type { RuleKey } from '#shared/formats/esf/conditions/condition.ts';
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

export function rangesIn(key: RuleKey, value: string): Ranges | undefined {
  const isPercent = key.id === 'health' && value.includes('%');
  const bound = String.raw`\(?(${boundPatternOf(key)})\)?${isPercent ? '%?' : ''}`;
  const matches = wordsOf(value).map((word) => new RegExp(`^${bound}(?:-${bound})?$`).exec(word));
  if (matches.length === 0 || matches.includes(null)) return undefined;
  return {
    ranges: matches.map((match) => ({ from: match?.[1] ?? '', to: match?.[2] ?? match?.[1] ?? '' })),
    isPercent,
  };
}

/** A stretch that runs past the end of the day becomes two, since ETF's ranges do not wrap. */
export function printRanges({ id, min = 0, max }: RuleKey, { ranges, isPercent }: Ranges): string {
  const wraps = ({ from, to }: Range): boolean => (id === 'dayTime' || id === 'hour') && Number(from) > Number(to);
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

export const printText = ({ mode, body }: Text): string =>
  isWordMode(mode)
    ? wordsOf(body)
        .map((word) => mode + word)
        .join(' ')
    : mode + body;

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
