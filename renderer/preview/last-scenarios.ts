import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';

const MAX_REMEMBERED_PACKS = 12;

interface LastScenarios {
  /** Newest first. */
  readonly entries: readonly { readonly packPath: string; readonly scenario: unknown }[];
}

const lastScenarios = create(persist((): LastScenarios => ({ entries: [] }), { name: 'scenarios', version: 1 }));

export function lastScenarioOf(packPath: string): Scenario | undefined {
  const entry = lastScenarios.getState().entries.find((other) => other.packPath === packPath);
  return scenarioSchema.safeParse(entry?.scenario).data;
}

export function rememberScenario(packPath: string, scenario: Scenario): void {
  lastScenarios.setState(({ entries }) => {
    const others = entries.filter((entry) => entry.packPath !== packPath);
    return { entries: [{ packPath, scenario }, ...others].slice(0, MAX_REMEMBERED_PACKS) };
  });
}
