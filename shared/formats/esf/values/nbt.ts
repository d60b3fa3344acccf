import { printSnbt, type Tag } from '#shared/text/snbt/snbt.ts';
import { parseInt32, split, trim, wordsOf } from './java-text.ts';
import { covers, integerRangeOf } from './numbers.ts';
import { patternTestOf, quotedPiecesOf, type BadRegex } from './text.ts';

export interface NbtTest {
  readonly wanted: string;
  /** Whether the values that a path selects pass. An empty list means that the path is missing. */
  passes(values: readonly Tag[]): boolean;
}

function selectAlong(tag: Tag, [step, ...rest]: readonly string[]): Tag[] {
  if (step === undefined) return [tag];
  if (tag.kind === 'compound') {
    const member = tag.members.get(step);
    return member ? selectAlong(member, rest) : [];
  }
  if (tag.kind !== 'list') return [];
  if (step === '*') return tag.items.flatMap((item) => selectAlong(item, rest));
  // Since ETF 7.0 an index ends the path early, and finds nothing as its last step.
  const item = rest.length > 0 ? tag.items[parseInt32(step) ?? -1] : undefined;
  return item ? [item] : [];
}

export const selectNbt = (root: Tag, path: string): Tag[] => selectAlong(root, split(path, '.'));

export const textOfTag = (tag: Tag): string => (tag.kind === 'string' ? tag.value : printSnbt(tag));
const digitsOfTag = (tag: Tag): string =>
  tag.kind === 'number' ? tag.printed.replaceAll(/[^\d.]/g, '') : textOfTag(tag);

function matchTestOf(written: string, textOf: (tag: Tag) => string): NbtTest | BadRegex {
  const isInverted = trim(written).startsWith('!');
  const value = trim(written).slice(Number(isInverted));
  const plain = [value, ...wordsOf(value), ...(value.includes('"') ? quotedPiecesOf(value) : [])];
  const test = patternTestOf(value) ?? { wanted: value, matches: (text: string) => plain.includes(text) };
  if ('error' in test) return test;
  return {
    wanted: (isInverted ? 'anything but ' : '') + test.wanted,
    passes: (values) => values.some((tag) => test.matches(textOf(tag)) !== isInverted),
  };
}

function uninvertedTestOf(test: string): NbtTest | BadRegex {
  if (test.startsWith('exists:')) {
    const wantsPresent = test.startsWith('exists:true');
    const wantsMissing = test.startsWith('exists:false');
    return {
      wanted: wantsMissing ? 'missing' : wantsPresent ? 'present' : test,
      passes: (values) => (values.length > 0 ? wantsPresent : wantsMissing),
    };
  }
  if (test.startsWith('range:')) {
    const span = integerRangeOf(test);
    return {
      wanted: `${span.low} to ${span.high}`,
      passes: (values) => values.some((tag) => tag.kind === 'number' && covers([span], Math.trunc(tag.value))),
    };
  }
  if (!test.startsWith('raw:')) return matchTestOf(test, digitsOfTag);
  const raw = test.slice('raw:'.length);
  if (raw !== '') return matchTestOf(raw, textOfTag);
  return {
    wanted: 'blank',
    passes: (values) => values.length === 0 || values.some((tag) => textOfTag(tag).trim() === ''),
  };
}

/** Undefined for an empty test. */
export function nbtTestOf(written: string): NbtTest | BadRegex | undefined {
  const value = written
    .replace(/^print_all:/, '')
    .replace(/^print_raw:/, 'print:raw:')
    .replace(/^print:/, '');
  const isInverted = value.startsWith('!');
  const body = value.slice(Number(isInverted));
  if (trim(body) === '') return undefined;
  const test = uninvertedTestOf(body);
  if ('error' in test || !isInverted) return test;
  return { wanted: `not ${test.wanted}`, passes: (values) => !test.passes(values) };
}
