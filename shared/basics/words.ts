import { once } from './memoize.ts';

/** The first use of a locale adds some milliseconds to a command, so small numbers avoid it. */
const withThousands = (count: number): string =>
  Number.isInteger(count) && Math.abs(count) < 1000 ? String(count) : count.toLocaleString('en');

const nameCollator = once(() => new Intl.Collator('en', { numeric: true }));

/** "1 error", "2 errors". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${withThousands(count)} ${count === 1 ? singular : plural}`;
}

/** A key as a label: `fade-in-volume` becomes "Fade in volume". */
export function sentenceCase(key: string): string {
  const words = key.replaceAll(/([a-z])([A-Z])/g, '$1 $2').replaceAll(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/** Orders by UTF-16 code unit, as Java and the game do, whatever the user's locale. */
export function byCodeUnit(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Orders as people expect: take 2 before take 10. */
export const byName = (a: string, b: string): number => nameCollator().compare(a, b);

/** "a, b and 5 more". */
export function someOf(names: readonly string[], mostNamed: number): string {
  const rest = names.length > mostNamed ? ` and ${withThousands(names.length - mostNamed)} more` : '';
  return names.slice(0, mostNamed).join(', ') + rest;
}

/** The first items, and "and 5 more" as a last one. For phrases, which need a separator before it too. */
export function shortList(items: readonly string[], mostListed: number): string[] {
  const more = items.length - mostListed;
  return [...items.slice(0, mostListed), ...(more > 0 ? [`and ${more} more`] : [])];
}

/** 187 becomes "3:07": seconds as minutes, or minutes as hours. */
export const inSixties = (count: number): string =>
  `${Math.floor(count / 60)}:${String(Math.floor(count % 60)).padStart(2, '0')}`;

/** `wanted`, or the first of `wanted_2`, `wanted_3` and so on that is free. */
export function unusedName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix++) name = `${wanted}_${suffix}`;
  return name;
}

/** "340 kB", "1.2 MB". */
export function sizeInWords(sizeBytes: number): string {
  if (sizeBytes < 1000) return countOf(sizeBytes, 'byte');
  if (sizeBytes < 999_500) return `${Math.round(sizeBytes / 1000)} kB`;
  return sizeBytes < 1e9 ? `${(sizeBytes / 1e6).toFixed(1)} MB` : `${(sizeBytes / 1e9).toFixed(1)} GB`;
}

export const BYTES_PER_MEGABYTE = 1_000_000;

const MOST_NAMES_SHOWN = 3;

/** "a", "a or b", "a, b, c or 5 more". */
export function eitherOf(names: readonly string[], conjunction = 'or'): string {
  const isLong = names.length > MOST_NAMES_SHOWN + 1;
  const shown = isLong ? [...names.slice(0, MOST_NAMES_SHOWN), `${names.length - MOST_NAMES_SHOWN} more`] : names;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
    : (shown[0] ?? '(none listed)');
}
