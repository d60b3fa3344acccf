import { readFileSync, statSync } from 'node:fs';
import { LIMITS, requireSizeWithin } from '#shared/basics/limits.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { scenarioJsonOf } from '#shared/project/saved.ts';
import { failureTo } from '../system/system-error.ts';

export function readScenarioFile(path: string): unknown {
  let bytes: Uint8Array;
  try {
    requireSizeWithin(LIMITS.textFileBytes, statSync(path).size, path);
    bytes = readFileSync(path);
  } catch (error) {
    throw failureTo(`read ${path}`, error);
  }
  return scenarioJsonOf(fileFromBytes(path, bytes));
}
