import { InputError } from '../input-error.ts';
import { jsonOf, linesOf, type PackFile } from '../pack/pack-file.ts';
import type { Pack } from '../pack/pack-stack.ts';
import { STUDIO_FOLDER } from '../pack/paths.ts';
import { firstRefusal, LENIENT_GSON } from '../text/json/departure.ts';
import { plainValueOf } from '../text/json/tree.ts';
import { byCodeUnit } from '../text/words.ts';

const FOLDER = `${STUDIO_FOLDER}/scenarios/`;
const EXTENSION = '.json';
/** What some system refuses in a file name. A pack is shared between systems. */
const UNPORTABLE_NAME = /[\\/:*?"<>|\p{Cc}]|^\.|^(con|prn|aux|nul|com\d|lpt\d)$/iu;

export const isScenarioPath = (path: string): boolean =>
  path.startsWith(FOLDER) && path.toLowerCase().endsWith(EXTENSION);

export const scenarioNameOf = (path: string): string => path.slice(FOLDER.length, -EXTENSION.length);

export function scenarioPathOf(name: string): string {
  if (!UNPORTABLE_NAME.test(name)) return FOLDER + name + EXTENSION;
  throw new InputError(
    `"${name}" cannot be a file's name on every system. Leave out \\ / : * ? " < > | and a first dot.`,
  );
}

export const scenarioFilesOf = ({ files }: Pack): PackFile[] =>
  [...files.values()].filter(({ path }) => isScenarioPath(path)).sort((a, b) => byCodeUnit(a.path, b.path));

/** The content of a scenario file, read as leniently as the mods read theirs. */
export function scenarioJsonOf(file: PackFile): unknown {
  const { root, departures } = jsonOf(file);
  const refusal = firstRefusal(departures, LENIENT_GSON);
  if (root && !refusal) return plainValueOf(root);
  const { line, column } = linesOf(file).positionAt(refusal?.start ?? 0);
  throw new InputError(`${file.path}:${line}:${column}: ${refusal?.message}`);
}
