import { useMemo, useState } from 'react';
import { create } from 'zustand';
import { memoize } from '#shared/basics/memoize.ts';
import { documentTypeById } from '#shared/formats/index.ts';
import type { Analysis, ListedProblem, Sensing } from '#shared/ipc/engine.ts';
import { gameNames } from '#shared/minecraft/game-facts.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { NameLists } from '#shared/pack/symbols.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { listen } from './bridge.ts';
import type { Hooks } from './hooks.ts';

// What the engine last said. The window never loads a pack itself.

export interface AnalysisState extends Analysis {
  /** Counts the changes of the pack. It is 0 until the first analysis arrives. */
  readonly revision: number;
}

const NO_ANALYSIS: AnalysisState = {
  formats: [],
  outlines: {},
  files: [],
  problems: [],
  inheritedProblems: [],
  names: {},
  stalePaths: [],
  hasGameVersion: true,
  revision: 0,
};

export const useAnalysis = create<AnalysisState>(() => NO_ANALYSIS);
export const useSensing = create<Sensing>(() => ({ readings: {} }));

/** Resolves once the engine has said what the open pack holds. */
export function untilAnalysed(): Promise<void> {
  return new Promise((resolve) => {
    if (useAnalysis.getState().revision > 0) return resolve();
    const stop = useAnalysis.subscribe(({ revision }) => {
      if (revision === 0) return;
      stop();
      resolve();
    });
  });
}

/** The packs' names, and the game's own. */
export const withGameNames = memoize((names: NameLists): NameLists => {
  const all = { ...gameNames() };
  for (const [key, list] of Object.entries(names)) all[key] = [...new Set([...list, ...(all[key] ?? [])])];
  return all;
});

export const useNames = (): NameLists => useAnalysis(({ names }) => withGameNames(names));

export function documentTypeAt({ files }: Analysis, { path, basePack }: FileAddress): DocumentType | undefined {
  return documentTypeById(files.find((file) => file.path === path && file.basePack === basePack)?.documentTypeId);
}

export const hasOwnFile = (path: string, { files }: Analysis = useAnalysis.getState()): boolean =>
  files.some((file) => file.path === path && file.basePack === undefined);

export const ownPathsOf = ({ files }: Analysis = useAnalysis.getState()): string[] =>
  files.filter(({ basePack }) => basePack === undefined).map(({ path }) => path);

const problemsIn = ({ path, basePack }: FileAddress, problems: readonly ListedProblem[]): ListedProblem[] =>
  basePack === undefined ? problems.filter(({ file }) => file === path) : [];

export function useProblemsIn({ path, basePack }: FileAddress): ListedProblem[] {
  const problems = useAnalysis((analysis) => analysis.problems);
  return useMemo(() => problemsIn({ path, basePack }, problems), [problems, path, basePack]);
}

/**
 * Offsets hold for the text that the engine last checked. `place` turns them into rows as they arrive, so that a
 * problem does not hop between rows while a drag shifts the text under it.
 */
export function usePlacedProblems<Placed>(address: FileAddress, place: (problems: ListedProblem[]) => Placed): Placed {
  const revision = useAnalysis((analysis) => analysis.revision);
  const [last, setLast] = useState<{ version: string; placed: Placed }>();
  const version = [revision, address.basePack, address.path].join('/');
  if (last?.version === version) return last.placed;
  const placed = place(problemsIn(address, useAnalysis.getState().problems));
  setLast({ version, placed });
  return placed;
}

/** What came in while it was held. */
let held: { analysis?: Partial<AnalysisState>; sensing?: Sensing } | undefined;

/** Holds back the engine's analyses and readings until the returned function is called. Audio is not held back. */
export function holdAnalysis(): () => void {
  held ??= {};
  return () => {
    const { analysis, sensing } = held ?? {};
    held = undefined;
    if (analysis) receiveAnalysis(analysis);
    if (sensing) receiveSensing(sensing);
  };
}

function receiveAnalysis(parts: Partial<AnalysisState>): void {
  if (held) held.analysis = { ...held.analysis, ...parts };
  else useAnalysis.setState(parts);
}

function receiveSensing(sensing: Sensing): void {
  if (held) held.sensing = sensing;
  else useSensing.setState(sensing, true);
}

export const analysisHooks: Hooks = {
  start() {
    // Not `onSession`: after a reload the first analysis may overtake the session.
    listen('workspace:opened', () => {
      held = undefined;
      useAnalysis.setState(NO_ANALYSIS);
      useSensing.setState({ readings: {} }, true);
    });
    listen('engine:analysis', (parts) => receiveAnalysis({ ...parts, revision: useAnalysis.getState().revision + 1 }));
    listen('engine:contents', receiveAnalysis);
    listen('engine:sensing', receiveSensing);
  },
};
