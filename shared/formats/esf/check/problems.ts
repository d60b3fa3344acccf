import { editChange, type Change } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import type { Problem, Severity } from '#shared/pack/problem.ts';
import { escapeValue, removeEntries, renameKey } from '#shared/text/properties/edit.ts';
import type { PropertyEntry } from '#shared/text/properties/parse.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import type { RulesFile } from '../rules-file.ts';

export function problemAt(
  { file }: RulesFile,
  range: TextRange,
  severity: Severity,
  code: string,
  message: string,
  fix?: Change,
): Problem {
  return { severity, code, location: locate(file, range), message, fix };
}

export function rewriteValueFix({ file }: RulesFile, entry: PropertyEntry, value: string): Change {
  return editChange(`Change to ${value}`, file, [
    { start: entry.value.start, end: entry.end, text: escapeValue(value) },
  ]);
}

export const renameKeyFix = ({ file }: RulesFile, entry: PropertyEntry, key: string): Change =>
  editChange(`Change to ${key}`, file, [renameKey(entry, key)]);

export const removeLineFix = ({ file, document }: RulesFile, entry: PropertyEntry): Change =>
  editChange('Remove the line', file, removeEntries(document, [entry]));
