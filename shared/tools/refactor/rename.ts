import { InputError } from '#shared/basics/input-error.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isContainedPath, isLegalResourcePath } from '#shared/pack/paths.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import type { Mention } from '#shared/pack/symbols.ts';
import { Project } from '#shared/project/project.ts';
import { mendFirst } from '#shared/text/json/edit-refusal.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { textOf } from '#shared/text/json/tree.ts';
import type { TextEdit } from '#shared/text/text-edit.ts';
import { isSoundEvent, keyFor, mentionsToRename } from './event-names.ts';
import { isInherited, isWholeFile, mentionsOf, nounOf, type SymbolId } from './mentions.ts';
import { scenarioEdits } from './scenario-edits.ts';

export const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '');

function writtenAt({ location: { file, start, end } }: Mention): string {
  const token = contentOf(file).text.slice(start, end);
  return textOf(parseJson(token).root) ?? token;
}

/** The part of a name that its definition spells, and so that can be changed: no namespace, no dimension. */
export function ownNameOf(definition: Mention): string {
  if (!isWholeFile(definition)) return writtenAt(definition);
  const { name, location } = definition;
  const path = withoutExtension(location.file.path);
  const endings = [name, ...Array.from(name.matchAll(/[:.]/g), ({ index }) => name.slice(index + 1))];
  return endings.find((ending) => path.endsWith(`/${ending}`)) ?? name;
}

function replaceEnding(text: string, ending: string, replacement: string): string | undefined {
  return text.toLowerCase().endsWith(ending.toLowerCase())
    ? text.slice(0, text.length - ending.length) + replacement
    : undefined;
}

function moveOf({ own }: PackStack, { path }: PackFile, oldName: string, newName: string): FileChange {
  const stem = withoutExtension(path);
  const to = (replaceEnding(stem, oldName, newName) ?? stem) + path.slice(stem.length);
  if (!isLegalResourcePath(newName) || !isContainedPath(to)) {
    throw new InputError(
      'Use only lowercase letters, digits and _ . - / in the name. The game ignores files with other names.',
    );
  }
  refuseNewPath(own.files.keys(), to, path);
  return { kind: 'move', path, to };
}

function editsOf(
  mentions: readonly Mention[],
  fullName: string,
  spell: (written: string) => string | undefined,
): FileChange[] {
  const byFile = new Map<PackFile, Map<number, TextEdit>>();
  for (const mention of mentions) {
    const { file, start, end } = mention.location;
    const spelled = mention.respell ? mention.respell(fullName) : spell(writtenAt(mention));
    if (spelled === undefined)
      throw new InputError(mention.limit ?? `${file.path} spells this name in a way that cannot be rewritten.`);
    // By start, because two formats may report one token.
    byFile.set(
      file,
      (byFile.get(file) ?? new Map()).set(start, {
        start,
        end,
        text: file.path.endsWith('.properties') ? spelled : JSON.stringify(spelled),
      }),
    );
  }
  return Array.from(byFile, ([{ path }, edits]) => ({ kind: 'edit', path, edits: [...edits.values()] }));
}

/** Uses in a broken file are not known, and would be left behind. */
function requireReadable(project: Project, oldName: string): void {
  for (const file of project.stack.own.files.values()) {
    const broken = project.problems.find((problem) => problem.file === file.path && problem.code === 'json-syntax');
    if (broken && jsonOf(file).text.includes(oldName)) throw mendFirst(file.path, broken.line, broken.message);
  }
}

/** Each format's own loader decides whether a name is valid. */
function requireUnharmed(before: Project, after: Project, renamed: SymbolId, useCount: number): void {
  const errorsOf = ({ problems }: Project, code: string): number =>
    problems.filter((problem) => problem.severity === 'error' && problem.code === code).length;
  const codes = new Set(after.problems.map(({ code }) => code));
  const worse = [...codes].find((code) => errorsOf(after, code) > errorsOf(before, code));
  const harm = after.problems.findLast(({ code, severity }) => code === worse && severity === 'error');
  if (harm) throw new InputError(`That name would break the pack. ${harm.message}`);
  const { definitions, references } = mentionsOf(after.symbols(), renamed);
  if (definitions.length === 0 || references.length < useCount) {
    throw new InputError(
      `The game would find no ${nounOf(renamed)} of that name. Try lowercase letters, digits and _.`,
    );
  }
}

interface Renaming {
  readonly fullName: string;
  /** The parts of the two names that differ. */
  readonly oldName: string;
  readonly newName: string;
  /** From a token as it is written to its new text. */
  spell(written: string): string | undefined;
  /** For the files whose paths spell the name. */
  movesOf(files: PackFile[]): FileChange[];
}

function changeFor(stack: PackStack, project: Project, symbol: SymbolId, renaming: Renaming): Change {
  const { fullName, oldName, newName } = renaming;
  const symbols = project.symbols();
  const { definitions, references } = mentionsToRename(symbols, symbol);
  const all = [...definitions, ...references];
  const noun = nounOf(symbol);
  const basePack = all.find(({ location }) => location.file.basePack !== undefined)?.location.file.basePack;
  if (basePack !== undefined)
    throw new InputError(`The base pack ${basePack} has this name too, and cannot be changed.`);

  const renamed = { kind: symbol.kind, scope: symbol.scope, name: fullName };
  const isInTheWay = (definition: Mention): boolean => !isSoundEvent(symbol) || !isInherited(definition);
  if (mentionsOf(symbols, renamed).definitions.some(isInTheWay))
    throw new InputError(`The ${noun} "${newName}" already exists.`);
  requireReadable(project, oldName.slice(oldName.indexOf(':') + 1));
  const tokens = all.filter((mention) => !isWholeFile(mention));
  const files = [
    ...editsOf(tokens, fullName, renaming.spell),
    ...renaming.movesOf([...new Set(definitions.filter(isWholeFile).map(({ location }) => location.file))]),
  ];
  let changed = changedStack(stack, files);
  for (const { follow } of references) {
    const further = follow?.(changed, fullName) ?? [];
    files.push(...further);
    if (further.length > 0) changed = changedStack(changed, further);
  }
  const after = new Project(changed);
  requireUnharmed(project, after, renamed, references.length);
  return { title: `Rename ${noun} ${oldName}`, files: [...scenarioEdits(project, after, oldName, newName), ...files] };
}

/** Renames a definition and all its uses, saved scenarios included. `stack` is the one that `project` was made from. */
export function renameChange(stack: PackStack, project: Project, symbol: SymbolId, typedName: string): Change {
  const newName = keyFor(symbol, typedName);
  const [definition] = mentionsOf(project.symbols(), symbol).definitions;
  if (!definition) throw new InputError(`No linked pack defines the ${nounOf(symbol)} "${symbol.name}".`);
  const oldName = ownNameOf(definition);
  const spell = (written: string): string | undefined => replaceEnding(written, oldName, newName);
  return changeFor(stack, project, symbol, {
    fullName: spell(symbol.name) ?? newName,
    oldName,
    newName,
    spell,
    movesOf: (files) => files.map((file) => moveOf(stack, file, oldName, newName)),
  });
}

/** For a file that `moves` take to another namespace, after which each use must spell its name in full. */
export function renameToFullName(
  stack: PackStack,
  project: Project,
  symbol: SymbolId,
  fullName: string,
  moves: FileChange[],
): Change {
  const renaming = { fullName, oldName: symbol.name, newName: fullName, spell: () => fullName, movesOf: () => moves };
  return changeFor(stack, project, symbol, renaming);
}
