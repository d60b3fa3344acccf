import { INT_MIN, parseInt32, split, wordsOf } from './java-text.ts';

/** Both ends count. */
export interface Span<Bound = number> {
  readonly low: Bound;
  readonly high: Bound;
  /** It was written from high to low. */
  readonly isReversed?: boolean;
}

type Compare<Bound> = (a: Bound, b: Bound) => number;
export type Version = readonly number[];

const byValue: Compare<number> = (a, b) => a - b;
/** A dash that is no minus sign. */
const RANGE_DASH = /(?<!^|-)-/;

function spanOf<Bound>(from: Bound, to: Bound, compare: Compare<Bound>): Span<Bound> {
  return compare(from, to) > 0 ? { low: to, high: from, isReversed: true } : { low: from, high: to };
}

export const covers = (spans: readonly Span[], value: number): boolean =>
  spans.some(({ low, high }) => low <= value && value <= high);

/** What ETF makes of a range that it cannot read. */
export const MALFORMED: Span = { low: INT_MIN, high: INT_MIN };

/** One whole number or range, read from its digits and dashes alone. */
export function integerRangeOf(token: string): Span {
  const [, from = '', to = from] = /^(-?\d+)(?:-(-?\d+))?$/.exec(token.replaceAll(/[^\d-]/g, '')) ?? [];
  const [first, second] = [parseInt32(from), parseInt32(to)];
  return first === undefined || second === undefined ? MALFORMED : spanOf(first, second, byValue);
}

/** Empty when ETF takes the value as absent, which one number that overflows is enough for. */
export function integersOf(value: string): Span[] {
  const tokens = wordsOf(value).filter((token) => /\d/.test(token));
  const spans = tokens.map(integerRangeOf);
  return spans.some((span, index) => span === MALFORMED && !tokens[index]?.includes('-')) ? [] : spans;
}

function looseSpansOf<Bound>(
  value: string,
  parse: (piece: string) => Bound | undefined,
  compare: Compare<Bound>,
): Span<Bound>[] {
  return wordsOf(value.replaceAll(/[^\d. \t-\r-]/g, '')).flatMap((token) => {
    const [from = '', to = from] = split(token, RANGE_DASH);
    const [first, second] = [parse(from), parse(to)];
    return first === undefined || second === undefined ? [] : spanOf(first, second, compare);
  });
}

const parseFloat32 = (piece: string): number | undefined =>
  /^-?(?:\d+\.?\d*|\.\d+)$/.test(piece) ? Math.fround(Number(piece)) : undefined;

function parseTicks(piece: string): number | undefined {
  const digits = piece.replaceAll('.', '');
  return /^-?\d+$/.test(digits) && Math.abs(Number(digits)) < 2 ** 63 ? Number(digits) : undefined;
}

export const decimalsOf = (value: string): Span[] => looseSpansOf(value, parseFloat32, byValue);
export const ticksOf = (value: string): Span[] => looseSpansOf(value, parseTicks, byValue);

export const versionOf = (text: string): Version => split(text, '.').map((part) => parseInt32(part) ?? 0);

/** A prefix comes before its extensions: 1.21 is below 1.21.0. */
export function byVersion(a: Version, b: Version): number {
  const index = a.findIndex((part, at) => at < b.length && part !== b[at]);
  return index < 0 ? a.length - b.length : (a[index] ?? 0) - (b[index] ?? 0);
}

export const versionsOf = (value: string): Span<Version>[] => looseSpansOf(value, versionOf, byVersion);

/** A 32-bit float as it was written: 0.3, not 0.30000001192092896. */
export const shortest = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(7)));

export const countIn = (spans: readonly Span[]): number =>
  spans.reduce((sum, { low, high }) => sum + high - low + 1, 0);

/** Every whole number of the spans in order, up to `limit` of them. */
export function numbersIn(spans: readonly Span[], limit: number): number[] {
  const numbers: number[] = [];
  for (const { low, high } of spans)
    for (let next = low; next <= high && numbers.length < limit; next++) numbers.push(next);
  return numbers;
}
