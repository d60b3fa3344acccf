import { useMemo } from 'react';
import { someOf } from '#shared/basics/words.ts';
import { MOST_WORLDS_A_REQUEST, type Places } from '#shared/ipc/coverage.ts';
import type { Hearing } from '#shared/tools/coverage/listening.ts';
import type { World } from '#shared/world/world.ts';
import { setRunning, setWorld, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import type { Question } from '#renderer/state/session/survey.ts';
import { invoke } from '#renderer/state/session/bridge.ts';

export const idOf = (world: Partial<World>): string => JSON.stringify(world);

export type Asker<Answer> = (places: Places) => Promise<Answer[]>;

export const askHearings: Asker<Hearing> = (places) => invoke('coverage:listen', places);

/** What plays in each of these worlds, with all else as in the current scenario. `worlds` must keep its identity. */
export function useListening<Answer>(worlds: readonly Partial<World>[], ask: Asker<Answer>): Question<Answer> {
  const revision = useAnalysis((analysis) => analysis.revision);
  // Without the sliders that the worlds set, so that playing one of them does not start the work again.
  const scenarioJson = useScenario((preview) => {
    const { journey: _journey, expect: _expect, ...scenario } = preview.scenario;
    const rest = Object.entries(scenario.world ?? {}).filter(([key]) => !(key in (worlds[0] ?? {})));
    return JSON.stringify({ ...scenario, world: Object.fromEntries(rest) });
  });
  return useMemo(
    () => ({
      key: `${revision} ${scenarioJson}`,
      ids: worlds.map(idOf),
      batchSize: MOST_WORLDS_A_REQUEST,
      ask: (ids) => ask({ scenario: JSON.parse(scenarioJson), worlds: ids.map((id) => JSON.parse(id)) }),
    }),
    [revision, scenarioJson, worlds, ask],
  );
}

export function playWorld(world: Partial<World>): void {
  setWorld(world);
  setRunning(true);
}

const MOST_SOUNDS_NAMED = 4;

export function soundsInWords({ sounds }: Pick<Hearing, 'sounds'>): string {
  const soundIds = sounds.map(({ soundId }) => soundId);
  return someOf(soundIds, MOST_SOUNDS_NAMED) || 'silent';
}
