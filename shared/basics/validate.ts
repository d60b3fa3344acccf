import type * as z from 'zod';
import { InputError } from './input-error.ts';

const TYPE_WORDS: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

const listed = (values: readonly unknown[]): string => values.map((value) => JSON.stringify(value)).join(', ');

function boundInWords(origin: string, side: 'most' | 'least', bound: number | bigint, isInclusive = true): string {
  const amount = bound.toLocaleString('en');
  if (origin === 'string' || origin === 'array')
    return `it must have at ${side} ${amount} ${origin === 'string' ? 'character' : 'item'}${bound === 1 ? '' : 's'}`;
  return `it must be ${isInclusive ? `at ${side}` : side === 'most' ? 'below' : 'above'} ${amount}`;
}

/** Stands in for the validator's own words. A message that the schema gives still wins. */
function inPlainWords(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `it ${issue.input === undefined ? 'is missing, and ' : ''}must be ${TYPE_WORDS[issue.expected] ?? 'another kind of value'}`;
    case 'too_big':
      return boundInWords(issue.origin, 'most', issue.maximum, issue.inclusive);
    case 'too_small':
      return boundInWords(issue.origin, 'least', issue.minimum, issue.inclusive);
    case 'invalid_value':
      return `it must be ${issue.values.length > 1 ? 'one of ' : ''}${listed(issue.values)}`;
    case 'unrecognized_keys':
      return `the studio does not know ${listed(issue.keys)} here`;
    default:
      return 'it has none of the forms that the studio reads here';
  }
}

/** Checks data from outside, and names the first key at fault. `subject` starts the message: "The scenario". */
export function validated<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value, { error: inPlainWords });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue?.path.length ? ` at "${issue.path.join('.')}"` : '';
  throw new InputError(`${subject} is not valid${place}: ${issue?.message}.`);
}
