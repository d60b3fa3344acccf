import type { Converter } from './converter.ts';

/** The one list of converters, in the order in which they are offered. */
export const CONVERTERS: readonly Converter[] = [];
