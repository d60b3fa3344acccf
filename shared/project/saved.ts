import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { jsonOf, linesOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { isPortableName } from '#shared/pack/portable-name.ts';
import { firstRefusal, LENIENT_GSON } from '#shared/text/json/syntax-issue.ts';
import { plainValueOf } from '#shared/text/json/tree.ts';

const FOLDER = `${STUDIO_FOLDER}/scenarios/`;
const EXTENSION = '.json';

export const isScenarioPath = (path: string): boolean =>
  path.startsWith(FOLDER) && path.toLowerCase().endsWith(EXTENSION);

export const scenarioNameOf = (path: string): string => path.slice(FOLDER.length, -EXTENSION.length);

export function scenarioPathOf(name: string): string {
  if (isPortableName(name + EXTENSION)) return FOLDER + name + EXTENSION;
  throw new InputError(
    `"${name}" cannot be a file's name on every system. Use letters, digits, spaces, - and _, and no name that Windows reserves, such as CON or AUX.`,
  );
}

export const scenarioFilesOf = ({ files }: Pack): PackFile[] =>
  [...files.values()].filter(({ path }) => isScenarioPath(path)).sort((a, b) => byCodeUnit(a.path, b.path));

/** The content of a scenario file, read as leniently as the mods read theirs. */
export function scenarioJsonOf(file: PackFile): unknown {
  const { root, syntaxIssues } = jsonOf(file);
  const refusal = firstRefusal(syntaxIssues, LENIENT_GSON);
  if (root && !refusal) return plainValueOf(root);
  const { line, column } = linesOf(file).positionAt(refusal?.start ?? 0);
  throw new InputError(`${file.path}:${line}:${column}: ${refusal?.message}`);
}
