import { useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import { documentTypeById } from '#shared/formats/index.ts';
import type { Analysis, ListedProblem, Sensing } from '#shared/ipc/engine.ts';
import { memoize } from '#shared/memoize.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { NameLists } from '#shared/pack/symbols.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { gameNames } from '#shared/world/game-facts.ts';
import { notifyFailure } from '../ui/notices.ts';
import { invoke, listen } from './bridge.ts';

// What the engine last said. The window never loads a pack itself.

interface AnalysisState extends Analysis {
  /** Counts the changes of the pack. It is 0 until the first analysis arrives. */
  readonly revision: number;
}

const NO_ANALYSIS: AnalysisState = {
  formats: [],
  outlines: {},
  files: [],
  problems: [],
  names: {},
  stalePaths: [],
  hasGameVersion: true,
  revision: 0,
};

export const useAnalysis = create<AnalysisState>(() => NO_ANALYSIS);
export const useSensing = create<Sensing>(() => ({ readings: {} }));

// Not `onSession`: after a reload the first analysis may overtake the session.
listen('workspace:opened', () => {
  useAnalysis.setState(NO_ANALYSIS);
  useSensing.setState({ readings: {} }, true);
});
listen('engine:analysis', (parts) => useAnalysis.setState(({ revision }) => ({ ...parts, revision: revision + 1 })));
listen('engine:contents', (parts) => useAnalysis.setState(parts));
listen('engine:sensing', (sensing) => useSensing.setState(sensing, true));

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

export function useProblemsIn({ path, basePack }: FileAddress): ListedProblem[] {
  const problems = useAnalysis((analysis) => analysis.problems);
  return useMemo(
    () => (basePack === undefined ? problems.filter(({ file }) => file === path) : []),
    [problems, path, basePack],
  );
}

/** Calls back at each change, and returns the way to stop. */
type Watch = (onChange: () => void) => () => void;

/** Asks the engine, and again after every change of the pack or the scenario. Returns the way to stop. */
export function followEngineAnswer<Answer>(
  ask: () => Promise<Answer>,
  show: (answer: Answer) => void,
  watch: Watch = useSensing.subscribe,
): () => void {
  let state: 'idle' | 'asking' | 'outdated' | 'closed' = 'idle';
  // One question at a time, so that a dragged slider cannot pile them up.
  const refresh = async (): Promise<void> => {
    if (state === 'asking') state = 'outdated';
    if (state !== 'idle') return;
    state = 'asking';
    const settle = (tell: () => void): void => {
      if (state === 'closed') return;
      tell();
      const isOutdated = state === 'outdated';
      state = 'idle';
      if (isOutdated) void refresh();
    };
    await ask().then(
      (fresh) => settle(() => show(fresh)),
      (error: unknown) => settle(() => notifyFailure(error)),
    );
  };
  void refresh();
  const stop = watch(() => void refresh());
  return () => {
    state = 'closed';
    stop();
  };
}

/** The engine's latest answer, which stays while the next is worked out. `ask` must keep its identity between renders. */
export function useEngineAnswer<Answer>(ask: () => Promise<Answer>, watch?: Watch): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => followEngineAnswer(ask, (fresh) => setAnswer(() => fresh), watch), [ask, watch]);
  return answer;
}

/** The live answer to one of a format's `queries`. */
export function useFormatQuery<Answer>(formatId: string, name: string, input: unknown): Answer | undefined {
  const inputJson = JSON.stringify(input ?? null);
  const ask = useMemo(
    () => () => invoke('engine:query', { formatId, name, input: JSON.parse(inputJson) }) as Promise<Answer>,
    [formatId, name, inputJson],
  );
  return useEngineAnswer(ask);
}
