import type { Analysis, FileSummary, ListedProblem } from '#shared/ipc/engine.ts';
import { memoize } from '#shared/memoize.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { nameListKey, type Mention, type NameLists } from '#shared/pack/symbols.ts';
import type { LoadedFormat, Project } from '#shared/project/project.ts';
import { byCodeUnit } from '#shared/text/words.ts';
import type { Guard } from './guard.ts';
import { withItemsOfUnparsed } from './steady-outline.ts';

const UNPARSED_CODES: ReadonlySet<string> = new Set(['json-syntax', 'empty-file']);

/** One state of the pack, as far as it could be understood. */
export interface Snapshot {
  readonly stack: PackStack;
  /** Absent if a format failed to load it. */
  readonly project: Project | undefined;
  /** With broken files at their last good version. */
  readonly playing: Project | undefined;
  readonly problems: readonly Problem[];
  readonly stalePaths: readonly string[];
}

/** A part that fails is empty, so that the rest still reaches the window. */
export function analyse(snapshot: Snapshot, guard: Guard): Analysis {
  const { stack, project, problems, stalePaths } = snapshot;
  const formats = project?.formats ?? [];
  return {
    formats: formats.map(({ format, model }) => ({
      id: format.id,
      title: guard.run('name the format', () => format.title(model)) ?? format.id,
      isPerformed: format.perform !== undefined,
      readsGameText: format.scenarioFromGame !== undefined,
      audioFolder: format.audioIntake?.(model).folderPattern,
    })),
    outlines: Object.fromEntries(
      formats.map((loaded) => [
        loaded.format.id,
        guard.run('outline the pack', () => outlineOf(loaded, snapshot)) ?? [],
      ]),
    ),
    files: summariseFiles(stack, project, guard),
    problems: problems.map(listProblem),
    names: nameListsOf(guard.run("list the pack's names", () => project?.symbols().definitions) ?? []),
    stalePaths,
    hasGameVersion: guard.run('tell how the pack is exported', () => project?.packaging.hasGameVersion) ?? true,
  };
}

/** Comparing these is several times faster than comparing the parts. */
const textsOf = memoize(
  (analysis: Analysis) => new Map(Object.entries(analysis).map(([part, value]) => [part, JSON.stringify(value)])),
);

export function changedParts(before: Analysis | undefined, after: Analysis): Partial<Analysis> {
  const isChanged = (part: string): boolean => !before || textsOf(before).get(part) !== textsOf(after).get(part);
  return Object.fromEntries(Object.entries(after).filter(([part]) => isChanged(part)));
}

function outlineOf({ format, model }: LoadedFormat, snapshot: Snapshot): OutlineItem<ActionOffer>[] {
  const { playing, problems, stalePaths } = snapshot;
  const current = format.outline(model).map(withoutFunctions);
  const unparsedPaths = new Set(
    problems.flatMap(({ file, code }) => (UNPARSED_CODES.has(code) && stalePaths.includes(file) ? file : [])),
  );
  const lastGood = playing?.formats.find((loaded) => loaded.format === format);
  if (!lastGood || unparsedPaths.size === 0) return current;
  return withItemsOfUnparsed(current, format.outline(lastGood.model).map(withoutFunctions), unparsedPaths);
}

function withoutFunctions(item: OutlineItem): OutlineItem<ActionOffer> {
  const { actions, children, target, audioTarget } = item;
  const bare = { ...item } as Record<keyof OutlineItem, unknown>;
  // A format may well pass its `PackFile` as the address.
  if (target) bare.target = { path: target.path, basePack: target.basePack, jsonPath: target.jsonPath };
  if (actions) bare.actions = actions.map((action) => ({ ...action, run: undefined }));
  if (audioTarget) bare.audioTarget = { outcome: audioTarget.outcome, namespace: audioTarget.namespace };
  if (children) bare.children = children.map(withoutFunctions);
  return bare as OutlineItem<ActionOffer>;
}

function summariseFiles(stack: PackStack, project: Project | undefined, guard: Guard): FileSummary[] {
  // A format knows a file of an overlay by the path at which the game finds it.
  const gamePaths = new Map(
    project?.stack.packs.flatMap((pack) => Array.from(pack.files, ([path, file]) => [file, path] as const)),
  );
  return stack.packs.flatMap((pack) =>
    [...pack.files.values()]
      .sort((a, b) => byCodeUnit(a.path, b.path))
      .map((file) => {
        const { path, basePack, sizeBytes } = file;
        const type = guard.run('tell what a file is', () => project?.documentTypeOf(gamePaths.get(file) ?? path, file));
        return type ? { path, basePack, documentTypeId: type.id } : { path, basePack, sizeBytes };
      }),
  );
}

function listProblem({ fix, ...problem }: Problem): ListedProblem {
  return { ...problem, fixTitle: fix?.title };
}

function nameListsOf(definitions: readonly Mention[]): NameLists {
  const lists = new Map<string, Set<string>>();
  for (const { kind, scope, name } of definitions) {
    const key = nameListKey(kind, scope);
    lists.set(key, (lists.get(key) ?? new Set<string>()).add(name));
  }
  return Object.fromEntries(Array.from(lists, ([key, names]) => [key, [...names].sort(byCodeUnit)]));
}
