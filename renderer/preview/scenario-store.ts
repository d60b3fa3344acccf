import { create } from 'zustand';
import type { Timing } from '#shared/formats/performer.ts';
import { withPin } from '#shared/world/pins.ts';
import { PRESETS } from '#shared/world/presets.ts';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import '../player/live.ts';
import { invoke } from '../session/bridge.ts';
import { onCommands } from '../session/commands.ts';
import { storedForPack, storeForPack } from '../session/pack-memory.ts';
import { onSession } from '../session/session.ts';
import { attempt } from '../ui/notices.ts';

export interface Preview {
  readonly scenario: Scenario;
  readonly timing: Timing;
  readonly isRunning: boolean;
}

const FIRST_SCENARIO: Scenario = { version: 1, world: PRESETS.forest.world };

/** What the engine performs. Every change is sent to it at once. */
export const useScenario = create<Preview>(() => ({ scenario: FIRST_SCENARIO, timing: 'instant', isRunning: false }));

let openPackPath: string | undefined;

export const setScenario = (scenario: Scenario): void => useScenario.setState({ scenario });
const setTiming = (timing: Timing): void => useScenario.setState({ timing });
export const setRunning = (isRunning: boolean): void => useScenario.setState({ isRunning });

/** A key set to undefined goes back to following the others. */
export function setWorld(change: Partial<World>): void {
  const { scenario } = useScenario.getState();
  const given = Object.entries({ ...scenario.world, ...change }).filter(([, value]) => value !== undefined);
  setScenario({ ...scenario, world: Object.fromEntries(given) });
}

/** `path` is a reading's `pinPath`, or any other place in the scenario. */
export function pin(path: readonly string[], value: unknown): void {
  setScenario(withPin(useScenario.getState().scenario, path, value));
}

export const unpin = (path: readonly string[]): void => pin(path, undefined);

useScenario.subscribe((preview, before) => {
  if (openPackPath === undefined) return;
  attempt(invoke('engine:set-preview', preview));
  if (preview.scenario !== before.scenario) storeForPack('scenario', preview.scenario);
});

onSession((session) => {
  openPackPath = session?.workspace.path;
  const remembered = scenarioSchema.safeParse(storedForPack('scenario')).data;
  useScenario.setState({
    scenario: session?.startingScenario ?? remembered ?? FIRST_SCENARIO,
    isRunning: session?.startingScenario !== undefined,
  });
});

onCommands({
  'toggle-playing': () => setRunning(!useScenario.getState().isRunning),
  'toggle-timing': () => setTiming(useScenario.getState().timing === 'game' ? 'instant' : 'game'),
  'reset-scenario': () => setScenario(FIRST_SCENARIO),
});
