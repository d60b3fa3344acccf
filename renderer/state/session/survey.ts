import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Hooks } from './hooks.ts';

/** Typing and dragging change the question many times a second, and only the last is worth answering. */
const QUIET_MS = 250;

export interface Progress {
  readonly state: 'running' | 'done' | 'stopped';
  readonly share: number;
  readonly failure?: string | undefined;
}

interface SurveyState<Result> extends Progress {
  /** Stands for the question that `results` answer. */
  readonly key: string | undefined;
  /** Those of the question before stay until they are replaced, so that a view does not blink at each edit. */
  readonly results: ReadonlyMap<string, Result>;
  readonly freshIds: ReadonlySet<string>;
}

export interface Question<Result> {
  /** Differs whenever the answers may. */
  readonly key: string;
  readonly ids: readonly string[];
  readonly batchSize: number;
  ask(ids: readonly string[]): Promise<Result[]>;
}

const NOTHING = {
  key: undefined,
  results: new Map(),
  freshIds: new Set<string>(),
  state: 'running',
  share: 0,
} as const;

const begun = new Set<{ reset(): void }>();

export const surveyHooks: Hooks = { onSession: () => begun.forEach((survey) => survey.reset()) };

/** Long work that the engine is asked for piece by piece, for as long as a view shows it. */
export class Survey<Result> {
  readonly useState: UseBoundStore<StoreApi<SurveyState<Result>>> = create<SurveyState<Result>>(() => NOTHING);
  private question: Question<Result> | undefined;
  private watchers = 0;
  /** Changing it ends the run that is under way. */
  private runId = 0;

  reset(): void {
    this.runId++;
    this.useState.setState(NOTHING);
  }

  /** Returns the way to stop watching. */
  watch(question: Question<Result>): () => void {
    begun.add(this);
    this.watchers++;
    this.question = question;
    const { key, state } = this.useState.getState();
    if (key !== question.key) this.useState.setState({ key: question.key, freshIds: new Set(), share: 0 });
    // Once stopped it stays so, also through edits, until the author goes on.
    if (state !== 'stopped') void this.run(key === undefined ? 0 : QUIET_MS);
    return () => {
      if (--this.watchers === 0) this.runId++;
    };
  }

  stop(failure?: string): void {
    this.runId++;
    this.useState.setState({ state: 'stopped', failure });
  }

  async run(delayMs = 0): Promise<void> {
    const { question, useState: store } = this;
    if (!question) return;
    const runId = ++this.runId;
    const waiting = question.ids.filter((id) => !store.getState().freshIds.has(id));
    if (waiting.length > 0) store.setState({ state: 'running', failure: undefined });
    if (waiting.length > 0) await new Promise((resolve) => setTimeout(resolve, delayMs));
    try {
      while (waiting.length > 0 && runId === this.runId) {
        const ids = waiting.splice(0, question.batchSize);
        const answers = await question.ask(ids);
        if (runId !== this.runId) return;
        store.setState(({ results, freshIds }) => ({
          results: new Map([...results, ...answers.map((answer, index) => [ids[index] ?? '', answer] as const)]),
          freshIds: new Set([...freshIds, ...ids]),
          share: 1 - waiting.length / question.ids.length,
        }));
      }
      if (runId === this.runId) store.setState({ state: 'done', share: 1 });
    } catch (error) {
      if (runId === this.runId) this.stop(messageOf(error));
    }
  }
}

/** `question` must keep its identity between renders. */
export function useSurvey<Result>(survey: Survey<Result>, question: Question<Result>): SurveyState<Result> {
  useEffect(() => survey.watch(question), [survey, question]);
  return survey.useState();
}
