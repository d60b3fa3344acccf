import * as z from 'zod';
import { isContainedPath } from '#shared/pack/paths.ts';
import { ENCODINGS } from '#shared/text/encoding.ts';

/** Carries a type across the table. It holds nothing at run time. */
export interface Payload<Value> {
  readonly value?: Value;
}

export const payload = <Value>(): Payload<Value> => ({});

/** A request from the window. The input is checked on arrival, because the window shows other people's packs. */
export interface Channel<Input extends z.ZodType = z.ZodType, Output = unknown> {
  readonly input: Input;
  readonly output: Payload<Output>;
}

export function channel<Input extends z.ZodType, Output = void>(
  input: Input,
  output: Payload<Output> = {},
): Channel<Input, Output> {
  return { input, output };
}

export type ChannelTable = Readonly<Record<string, Channel>>;
export type PayloadOf<Carrier> = Carrier extends Payload<infer Value> ? Value : never;

/** What answers a table. `Context` is what the process gives each handler to work with. */
export type Handlers<Table extends ChannelTable, Context> = {
  readonly [Name in keyof Table]: (
    input: z.output<Table[Name]['input']>,
    context: Context,
  ) => PayloadOf<Table[Name]['output']> | Promise<PayloadOf<Table[Name]['output']>>;
};

/** Errors lose their class between processes, and Electron adds to their text, so they travel as values. */
export type Reply<Value = unknown> = { readonly value: Value } | { readonly failure: string };

export const nothing = z.undefined();
export const packPath = z.string().refine(isContainedPath, 'the path leaves the pack');
export const fileAddress = z.object({ path: packPath, basePack: z.string().optional() });
export const textContent = z.object({ text: z.string(), encoding: z.enum(ENCODINGS) });
