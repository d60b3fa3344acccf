import { childOf, type JsonNode } from '#shared/text/json/tree.ts';

// The ways in which pack.mcmeta states the pack formats that a pack or an overlay is for.

/** Minecraft 1.21.9, which brought `min_format` and `max_format`, follows this format. */
export const LAST_FORMAT_WITHOUT_MINOR = 64;
const FIRST_FORMAT_WITH_RANGES = 15;

export interface PackFormat {
  readonly major: number;
  readonly minor: number;
}

export interface FormatRange {
  readonly min: PackFormat;
  readonly max: PackFormat;
}

/** Why the keys make no range, as a sentence. */
export interface Misfit {
  readonly misfit: string;
}

const compare = (a: PackFormat, b: PackFormat): number => a.major - b.major || a.minor - b.minor;

export function isInRange({ min, max }: FormatRange, format: PackFormat): boolean {
  return compare(min, format) <= 0 && compare(format, max) <= 0;
}

function rangeOfMajors(min: number, max: number): FormatRange {
  return { min: { major: min, minor: 0 }, max: { major: max, minor: Number.MAX_SAFE_INTEGER } };
}

export function majorFormatOf(node: JsonNode | undefined): number | undefined {
  return node?.kind === 'number' ? Math.trunc(node.value) : undefined;
}

/** Reads `n`, `[n]` or `[major, minor]`. */
export function fullFormatOf(node: JsonNode | undefined, missingMinor = 0): PackFormat | undefined {
  const parts = (node?.kind === 'array' ? node.items : [node]).map(majorFormatOf);
  const [major, minor = missingMinor] = parts;
  return major === undefined || parts.includes(undefined) ? undefined : { major, minor };
}

/** Reads `n`, `[min, max]` or `{"min_inclusive", "max_inclusive"}`. */
export function majorRangeOf(node: JsonNode | undefined): FormatRange | undefined {
  let ends: readonly (JsonNode | undefined)[] = [node, node];
  if (node?.kind === 'array') ends = node.items;
  else if (node?.kind === 'object') ends = [childOf(node, 'min_inclusive'), childOf(node, 'max_inclusive')];
  const [min, max] = ends.map(majorFormatOf);
  return ends.length === 2 && min !== undefined && max !== undefined && min <= max
    ? rangeOfMajors(min, max)
    : undefined;
}

/** The range of `min_format` and `max_format`, if both are well formed. */
export function fullRangeOf(owner: JsonNode | undefined): FormatRange | undefined {
  const min = fullFormatOf(childOf(owner, 'min_format'));
  const max = fullFormatOf(childOf(owner, 'max_format'), Number.MAX_SAFE_INTEGER);
  return min && max && compare(min, max) <= 0 ? { min, max } : undefined;
}

export const hasFullFormatKey = (owner: JsonNode | undefined): boolean =>
  childOf(owner, 'min_format') !== undefined || childOf(owner, 'max_format') !== undefined;

/** The range as 1.21.9 and later read it. They insist that `olderKey`, which older games read, agrees with it. */
export function agreedRangeOf(owner: JsonNode, olderKey: string, mustServeOlderGames = false): FormatRange | Misfit {
  const older = majorRangeOf(childOf(owner, olderKey));
  if (!hasFullFormatKey(owner)) {
    if (!older) return { misfit: `It needs "min_format" and "max_format", or "${olderKey}" as [lowest, highest].` };
    if (older.max.major <= LAST_FORMAT_WITHOUT_MINOR) return older;
    return { misfit: `Formats above ${LAST_FORMAT_WITHOUT_MINOR} need "min_format" and "max_format".` };
  }
  const range = fullRangeOf(owner);
  if (!range) return { misfit: '"min_format" and "max_format" must both be given as numbers, the lower one first.' };
  const [min, max] = [range.min.major, range.max.major];
  if (min > LAST_FORMAT_WITHOUT_MINOR && !mustServeOlderGames) {
    if (!childOf(owner, olderKey)) return range;
    return { misfit: `"${olderKey}" must be removed when "min_format" is above ${LAST_FORMAT_WITHOUT_MINOR}.` };
  }
  if (older?.min.major === min && [max, LAST_FORMAT_WITHOUT_MINOR].includes(older.max.major)) return range;
  return { misfit: `"${olderKey}" must be [${min}, ${max}], to agree with "min_format" and "max_format".` };
}

/** The formats that the `pack` section claims, as 1.21.9 and later read it. */
export function modernPackRangeOf(section: JsonNode): FormatRange | Misfit {
  const format = majorFormatOf(childOf(section, 'pack_format'));
  if (format !== undefined && !hasFullFormatKey(section) && !childOf(section, 'supported_formats')) {
    if (format <= LAST_FORMAT_WITHOUT_MINOR) return rangeOfMajors(format, format);
    return { misfit: `Format ${format} must be given as "min_format" and "max_format".` };
  }
  const range = agreedRangeOf(section, 'supported_formats');
  if ('misfit' in range || (format === undefined && range.min.major > LAST_FORMAT_WITHOUT_MINOR)) return range;
  const [min, max] = [Math.max(range.min.major, FIRST_FORMAT_WITH_RANGES), range.max.major];
  if (format !== undefined && format >= min && format <= max) return range;
  return { misfit: `"pack_format" must be in the stated range, and be ${FIRST_FORMAT_WITH_RANGES} or more.` };
}
