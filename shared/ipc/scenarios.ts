import * as z from 'zod';
import { LIMITS } from '#shared/basics/limits.ts';
import type { ScenarioReport } from '#shared/tools/scenarios/expectations.ts';
import type { Timeline } from '#shared/tools/scenarios/lanes.ts';
import type { Expectation } from '#shared/world/expectation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { channel, payload } from './channel.ts';

/** Answered by the engine. Long work gives undefined if a newer request of its kind overtook it. */
export const scenarioChannels = {
  'scenarios:test': channel(z.undefined(), payload<readonly ScenarioReport[] | undefined>()),
  /** Every sound of the pack, with its settled volume in the current scenario. */
  'scenarios:volumes': channel(z.undefined(), payload<readonly { soundId: string; volume: number }[]>()),
  /** What plays in that scenario now, as its expectations. */
  'scenarios:record': channel(z.object({ scenario: z.unknown() }), payload<readonly Expectation[]>()),
  'scenarios:from-game': channel(z.object({ text: z.string().max(100_000) }), payload<Scenario>()),
  'journey:timeline': channel(z.object({ scenario: z.unknown() }), payload<Timeline | undefined>()),
  /** The preview plays this in place of its own scenario, until `journey:stop`. */
  'journey:play': channel(
    z.object({ scenario: z.unknown(), fromSeconds: z.number().min(0).max(LIMITS.simulatedSeconds) }),
  ),
  'journey:stop': channel(z.undefined()),
};
