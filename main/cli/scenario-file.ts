import { readFileSync } from 'node:fs';
import { InputError } from '#shared/input-error.ts';
import { decodeText } from '#shared/text/encoding.ts';
import { firstRefusal, LENIENT_GSON } from '#shared/text/json/departure.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { plainValueOf } from '#shared/text/json/tree.ts';
import { LineIndex } from '#shared/text/lines.ts';
import { failureTo } from '../workspace/system-error.ts';

/** Reads a scenario file as leniently as the mods read theirs. */
export function readScenarioFile(path: string): unknown {
  let text: string;
  try {
    text = decodeText(readFileSync(path)).text;
  } catch (error) {
    throw failureTo(`read ${path}`, error);
  }
  const { root, departures } = parseJson(text);
  const refusal = firstRefusal(departures, LENIENT_GSON);
  if (root && !refusal) return plainValueOf(root);
  const { line, column } = new LineIndex(text).positionAt(refusal?.start ?? 0);
  throw new InputError(`${path}:${line}:${column}: ${refusal?.message}`);
}
