import { byCodeUnit } from '#shared/basics/words.ts';
import type { Analysis, FileSummary, ListedProblem } from '#shared/ipc/engine.ts';
import { linkedBiomeNames } from '#shared/minecraft/linked-biomes.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { ReportedProblem } from '#shared/pack/problem.ts';
import { nameListKey, type NameLists } from '#shared/pack/symbols.ts';
import { inheritedProblems } from '#shared/project/inherited-problems.ts';
import type { LoadedFormat, Project } from '#shared/project/project.ts';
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
  readonly problems: readonly ReportedProblem[];
  readonly stalePaths: readonly string[];
}

/** What the author waits for after a keystroke. */
export type Verdict = Pick<Analysis, 'problems' | 'inheritedProblems' | 'stalePaths'>;

export function verdictOn({ project, problems, stalePaths }: Snapshot, guard: Guard): Verdict {
  const inherited = project && guard.run('tell inherited problems', () => inheritedProblems(project, problems));
  return {
    problems: problems.filter((problem) => !inherited?.has(problem)).map(listProblem),
    inheritedProblems: Array.from(inherited ?? [], listProblem),
    stalePaths,
  };
}

/** The rest, which takes longer and seldom changes. A part that fails is empty, so that the others reach the window. */
export function contentsOf(snapshot: Snapshot, guard: Guard): Omit<Analysis, keyof Verdict> {
  const { stack, project } = snapshot;
  const formats = project?.formats ?? [];
  return {
    formats: formats.map(({ format, model }) => ({
      id: format.id,
      title: guard.run('name the format', () => format.title(model)) ?? format.id,
      isPerformed: format.live !== undefined,
      hasLevels: format.live?.levels !== undefined,
      canSeparate: format.live?.separator !== undefined,
      readsGameText: format.live?.scenarioFromGame !== undefined,
      audioFolder: format.edition?.audioImport(model).folderPattern,
    })),
    outlines: Object.fromEntries(
      formats.map((loaded) => [
        loaded.format.id,
        guard.run('outline the pack', () => outlineOf(loaded, snapshot)) ?? [],
      ]),
    ),
    files: summariseFiles(stack, project, guard),
    names: {
      ...guard.run("list the pack's names", () => project && nameListsOf(project)),
      ...guard.run('list the linked biomes', () => linkedBiomeNames(project?.stack ?? stack)),
    },
    hasGameVersion: guard.run('tell how the pack is exported', () => project?.packaging.hasGameVersion) ?? true,
  };
}

function outlineOf({ format, model }: LoadedFormat, snapshot: Snapshot): OutlineItem<ActionOffer>[] {
  const { playing, problems, stalePaths } = snapshot;
  const current = format.outline(model).map(offerOf);
  const unparsedPaths = new Set(
    problems.flatMap(({ file, code }) => (UNPARSED_CODES.has(code) && stalePaths.includes(file) ? file : [])),
  );
  const lastGood = playing?.formatWithId(format.id);
  if (!lastGood || unparsedPaths.size === 0) return current;
  return withItemsOfUnparsed(current, format.outline(lastGood.model).map(offerOf), unparsedPaths);
}

/** Drops functions, which cannot be cloned. Every key is written out, as objects of one shape are quicker to make. */
function offerOf({
  key,
  label,
  icon,
  soundId,
  target,
  actions,
  audioTarget,
  children,
}: OutlineItem): OutlineItem<ActionOffer> {
  return {
    key,
    label,
    icon,
    soundId,
    // A format may well pass its `PackFile` as the address.
    target: target && { path: target.path, basePack: target.basePack, jsonPath: target.jsonPath },
    actions: actions?.map(({ role, title, asksName, isPreviewed }) => ({ role, title, asksName, isPreviewed })),
    audioTarget: audioTarget && { outcome: audioTarget.outcome, namespace: audioTarget.namespace },
    children: children?.map(offerOf),
  };
}

function summariseFiles(stack: PackStack, project: Project | undefined, guard: Guard): FileSummary[] {
  return stack.packs.flatMap((pack, index) =>
    [...pack.files.values()]
      .sort((a, b) => byCodeUnit(a.path, b.path))
      .map((file) => {
        const { path, basePack, sizeBytes } = file;
        // A format knows a file of an overlay by the path at which the game finds it.
        const gamePath = gamePathOf(path);
        const isSeen = project?.stack.packs[index]?.files.get(gamePath) === file;
        const type = guard.run('tell what a file is', () => project?.documentTypeOf(isSeen ? gamePath : path, file));
        if (!type) return { path, basePack, sizeBytes };
        return { path, basePack, documentTypeId: type.id, ...(!isSeen && { isHidden: true }) };
      }),
  );
}

function listProblem({ fix, ...problem }: ReportedProblem): ListedProblem {
  return { ...problem, fixTitle: fix?.title };
}

/** Those of the packs in order, then the game's own. */
function nameListsOf(project: Project): NameLists {
  const lists = new Map<string, Set<string>>();
  for (const { kind, scope, name } of project.symbols().definitions) {
    const key = nameListKey(kind, scope);
    lists.set(key, (lists.get(key) ?? new Set<string>()).add(name));
  }
  const names = Object.fromEntries(Array.from(lists, ([key, list]) => [key, [...list].sort(byCodeUnit)]));
  for (const { format, model } of project.formats) {
    for (const [key, list] of Object.entries(format.gameNames?.(model) ?? {}))
      names[key] = [...(names[key] ?? []), ...list.filter((name) => !lists.get(key)?.has(name))];
  }
  return names;
}
