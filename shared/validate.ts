import type * as z from 'zod';
import { InputError } from './input-error.ts';

/** Checks data from outside, and names the first key at fault. `subject` starts the message: "The scenario". */
export function validated<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue?.path.length ? ` at "${issue.path.join('.')}"` : '';
  throw new InputError(`${subject} is not valid${place}: ${issue?.message.replace(/^Invalid input: /, '')}.`);
}
