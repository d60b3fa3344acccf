import { readdirSync, readFileSync, statSync } from 'node:fs';
import type * as z from 'zod';
import { LIMITS } from '#shared/basics/limits.ts';
import { decodeText } from '#shared/text/encoding.ts';

// A launcher's folder is full of half-finished downloads, so whatever cannot be read is taken as not there.

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export function jsonAt<Value>(path: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LIMITS.textFileBytes) return undefined;
    return schema.parse(JSON.parse(decodeText(readFileSync(path)).text));
  } catch {
    return undefined;
  }
}
