import { InputError } from '#shared/basics/input-error.ts';
import { LineIndex } from '../lines.ts';
import { syntaxErrorIn, type JsonDocument } from './parse.ts';

export const mendFirst = (path: string, line: number, cause: string): InputError =>
  new InputError(`Fix the syntax error in ${path} first. Line ${line}: ${cause}`);

/** Why a text is too broken to edit safely, if it is. */
export function editRefusalOf(document: JsonDocument, path: string): InputError | undefined {
  const { root, syntaxIssues } = document;
  // Read leniently, a ``` line or a heading above the JSON is the whole value, and the JSON only follows it.
  const isMisread = root?.kind === 'string' && syntaxIssues.some(({ kind }) => kind === 'text-after-root');
  const error = isMisread ? syntaxIssues[0] : syntaxErrorIn(document);
  return error && mendFirst(path, new LineIndex(document.text).positionAt(error.start).line, error.message);
}
