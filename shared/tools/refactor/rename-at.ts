import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import type { Mention, Symbols } from '#shared/pack/symbols.ts';
import { Project } from '#shared/project/project.ts';
import { memberOf, nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import { keyFor } from './event-names.ts';
import { isInherited, isWholeFile, mentionsOf, nounOf } from './mentions.ts';
import { ownNameOf, renameChange, renameToFullName, withoutExtension } from './rename.ts';
import { scenarioEdits } from './scenario-edits.ts';

// A file's path, an entry's key and a Name box can each spell a name. Changing one of them is a rename of that name.

const definedIn = ({ definitions }: Symbols, path: string): Mention[] =>
  definitions.filter((mention) => !isInherited(mention) && mention.location.file.path === path);

/** What `to` has in the place where the file's path spells its name. Undefined if it differs elsewhere too. */
function nameSpeltBy(to: string, definition: Mention): string | undefined {
  const { path } = definition.location.file;
  const stem = withoutExtension(path);
  const [start, extension] = [stem.slice(0, -ownNameOf(definition).length), path.slice(stem.length)];
  return to.startsWith(start) && to.endsWith(extension)
    ? to.slice(start.length, to.length - extension.length)
    : undefined;
}

/** Moves a file. If its path spells a name, the uses follow. */
export function moveChange(stack: PackStack, project: Project, path: string, to: string): Change {
  refuseNewPath(stack.own.files.keys(), to, path);
  const title = 'Rename or move';
  const move: FileChange = { kind: 'move', path, to };
  const symbols = project.symbols();
  const names = definedIn(symbols, path).filter(isWholeFile);
  if (!names[0]) return { title, files: [move] };
  const after = new Project(changedStack(stack, [move]));
  const symbolsAfter = after.symbols();

  /** The pack's own references that moving the file alone would break. */
  const strandedBy = (name: Mention): Mention[] => {
    const { definitions, references } = mentionsOf(symbols, name);
    const left = mentionsOf(symbolsAfter, name);
    const isKept = left.definitions.some(isInherited) || definedIn(left, to).length > 0;
    const others = definitions.filter(({ location }) => location.file.path !== path);
    return isKept ? [] : [...others, ...references].filter((mention) => !isInherited(mention));
  };
  const used = names.find((name) => strandedBy(name).length > 0);
  const newName = nameSpeltBy(to, used ?? names[0]);
  if (!used) {
    const edits = newName ? scenarioEdits(project, after, ownNameOf(names[0]), newName) : [];
    return { title, files: [...edits, move] };
  }
  if (newName) return renameChange(stack, project, used, newName);
  const moved = definedIn(symbolsAfter, to).find(({ kind, scope }) => kind === used.kind && scope === used.scope);
  if (moved) return renameToFullName(stack, project, used, moved.name, [move]);
  const uses = strandedBy(used);
  throw new InputError(
    `The ${nounOf(used)} "${ownNameOf(used)}" has ${countOf(uses.length, 'use')}, as in ${uses[0]?.location.file.path}, and the game would not find it at ${to}. Keep its folder and extension, or remove the uses first.`,
  );
}

export interface Token {
  readonly path: string;
  readonly jsonPath: JsonPath;
  /** Of the member that `jsonPath` leads to. */
  readonly part: 'key' | 'value';
}

/** Undefined where the token alone is to change: it defines nothing, or the uses belong to another definition too. */
export function respellChange(stack: PackStack, project: Project, token: Token, newName: string): Change | undefined {
  const { path, jsonPath, part } = token;
  const file = stack.own.files.get(path);
  const parent = file && nodeAt(jsonOf(file).root, jsonPath.slice(0, -1));
  const range = parent?.kind === 'object' ? memberOf(parent, String(jsonPath.at(-1)))?.[part] : undefined;
  const symbols = project.symbols();
  const definition = definedIn(symbols, path).find(
    (mention) => !isWholeFile(mention) && mention.location.start === range?.start,
  );
  if (!definition) return undefined;
  if (keyFor(definition, newName) !== newName) return renameChange(stack, project, definition, newName);
  const { definitions, references } = mentionsOf(symbols, definition);
  const hasTwin =
    [...definitions, ...references].some(isInherited) ||
    definitions.some((other) => other !== definition && !isWholeFile(other));
  // Giving an unused entry the name of a base pack's is how a patch is aimed.
  const fullName = definition.name.slice(0, definition.name.length - ownNameOf(definition).length) + newName;
  const aimsAtBase =
    references.length === 0 && mentionsOf(symbols, { ...definition, name: fullName }).definitions.some(isInherited);
  return hasTwin || aimsAtBase ? undefined : renameChange(stack, project, definition, newName);
}
