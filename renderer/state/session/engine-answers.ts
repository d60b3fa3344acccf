import { useEffect, useMemo, useState } from 'react';
import type * as z from 'zod';
import type { QueryTables } from '#shared/formats/index.ts';
import { dismissTopic, notifyFailure } from '#renderer/ui/notices.ts';
import { useAnalysis, useSensing } from './analysis.ts';
import { invoke } from './bridge.ts';

// Questions to the engine, whose answers follow the pack and the scenario.

/** Calls back at each change, and returns the way to stop. */
type Watch = (onChange: () => void) => () => void;

export const watchPack: Watch = (onChange) =>
  useAnalysis.subscribe(({ revision }, before) => revision !== before.revision && onChange());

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
      (fresh) =>
        settle(() => {
          dismissTopic(ask);
          show(fresh);
        }),
      (error: unknown) => settle(() => notifyFailure(error, ask)),
    );
  };
  void refresh();
  const stop = watch(() => void refresh());
  return () => {
    state = 'closed';
    stop();
  };
}

/** The engine's latest answer, kept while the next is worked out. `ask` must keep its identity between renders. */
export function useEngineAnswer<Answer>(ask: () => Promise<Answer>, watch?: Watch): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => followEngineAnswer(ask, (fresh) => setAnswer(() => fresh), watch), [ask, watch]);
  return answer;
}

type FormatId = keyof QueryTables;
type NameIn<Id extends FormatId> = keyof QueryTables[Id] & string;
type InputOf<Query> = Query extends { input: infer Schema } ? z.input<Schema> : never;
type AnswerOf<Query> = Query extends { run(...given: never): infer Answer } ? Answer : never;

/** Runs one of a format's `queries`. Undefined once the format has left the pack. */
export const queryFormat = <Id extends FormatId, Name extends NameIn<Id>>(
  formatId: Id,
  name: Name,
  input: InputOf<QueryTables[Id][Name]>,
): Promise<AnswerOf<QueryTables[Id][Name]> | undefined> =>
  invoke('engine:query', { formatId, name, input }) as Promise<AnswerOf<QueryTables[Id][Name]> | undefined>;

/** The live answer to one of a format's `queries`. */
export function useFormatQuery<Id extends FormatId, Name extends NameIn<Id>>(
  formatId: Id,
  name: Name,
  input: InputOf<QueryTables[Id][Name]>,
): AnswerOf<QueryTables[Id][Name]> | undefined {
  const inputJson = JSON.stringify(input);
  const ask = useMemo(() => () => queryFormat(formatId, name, JSON.parse(inputJson)), [formatId, name, inputJson]);
  return useEngineAnswer(ask);
}
