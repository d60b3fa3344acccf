import { isSameData } from '#shared/basics/same-data.ts';
import type { Timing } from '#shared/format-kit/performer.ts';
import type { Baseline } from '#shared/ipc/compare.ts';
import { withPin } from '#shared/world/pins.ts';
import { PRESETS } from '#shared/world/presets.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { SceneSection } from '#shared/world/scene/section.ts';
import type { World } from '#shared/world/world.ts';
import { offerUndo } from '../documents/editing.ts';
import { record } from '../documents/history.ts';
import { invoke, listen } from '../session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { createLateDrawnStore } from './late-drawn-store.ts';
import { hasSameBlocks, putSceneAside, recallScenario, rememberScenario } from './scenario-memory.ts';
import { swapIn } from './swap.ts';
import type { Hooks } from '../session/hooks.ts';

export interface Preview {
  readonly scenario: Scenario;
  readonly timing: Timing;
  readonly isRunning: boolean;
  /** Compare's "before", while it is heard in place of the pack. */
  readonly baseline?: Baseline | undefined;
}

const FIRST_SCENARIO: Scenario = { version: 1, world: PRESETS.forest.world };

/** What the engine performs. Every change is sent to it at once. */
export const useScenario = createLateDrawnStore<Preview>({
  scenario: FIRST_SCENARIO,
  timing: 'instant',
  isRunning: false,
});

let openPackPath: string | undefined;
/** The last scene that came with a whole scenario, so from a file or a journey. Any other is the author's own work. */
let borrowedScene: SceneSection | undefined;

const presentScenario = (): Scenario => useScenario.getState().scenario;
/** As a slider does: it is no undo step. */
export const putScenario = (scenario: Scenario): void => useScenario.setState({ scenario });

/** Replaces the whole scenario. Where that takes away a scene that is in no file, it is an undo step. */
export function setScenario(scenario: Scenario): void {
  const { scene } = presentScenario();
  if (hasSameBlocks(scene, scenario.scene)) return putScenario(scenario);
  const isOwnWork = scene !== undefined && !hasSameBlocks(scene, borrowedScene);
  borrowedScene = scenario.scene;
  if (!isOwnWork) return putScenario(scenario);
  putSceneAside(scene);
  record({ title: 'Put the scene aside', operations: [swapIn(scenario, presentScenario, putScenario)] });
  offerUndo('Your scene is put aside. The Scene tab can bring it back.');
}

const setTiming = (timing: Timing): void => useScenario.setState({ timing });
export const setRunning = (isRunning: boolean): void => useScenario.setState({ isRunning });

/** A key set to undefined goes back to following the others. */
export function setWorld(change: Partial<World>): void {
  const { scenario } = useScenario.getState();
  const given = Object.entries({ ...scenario.world, ...change }).filter(([, value]) => value !== undefined);
  putScenario({ ...scenario, world: Object.fromEntries(given) });
}

/** For a slider. While the pack plays, the move is drawn after it is heard, so that drawing cannot delay the sound. */
export function slideWorld(change: Partial<World>): void {
  const { scenario, isRunning } = useScenario.getState();
  // A slider that is not drawn yet reports its move again.
  if (isSameData({ ...scenario.world, ...change }, scenario.world)) return;
  if (isRunning) useScenario.holdDrawing();
  setWorld(change);
}

/** `path` is a reading's `pinPath`, or any other place in the scenario. */
export function pin(path: readonly string[], value: unknown): void {
  putScenario(withPin(presentScenario(), path, value));
}

export const unpin = (path: readonly string[]): void => pin(path, undefined);

const rememberPresent = (): void => rememberScenario(presentScenario());

export const scenarioHooks: Hooks = {
  commands: {
    'toggle-playing': () => setRunning(!useScenario.getState().isRunning),
    'toggle-timing': () => setTiming(useScenario.getState().timing === 'game' ? 'instant' : 'game'),
    'reset-scenario': () => setScenario(FIRST_SCENARIO),
  },
  onSession(session) {
    openPackPath = session?.workspace.path;
    borrowedScene = undefined;
    const remembered = recallScenario((scene) => pin(['scene'], scene));
    useScenario.setState({
      scenario: session?.startingScenario ?? remembered ?? FIRST_SCENARIO,
      isRunning: session?.startingScenario !== undefined,
      baseline: undefined,
    });
  },
  start() {
    // This event follows the audio frame that answers a change, so drawing can go ahead.
    listen('engine:sensing', useScenario.draw);
    // A key steps from the value that its slider shows.
    addEventListener('keydown', useScenario.draw, true);
    useScenario.subscribe((preview, before) => {
      if (openPackPath === undefined) return;
      reportFailure(invoke('engine:set-preview', preview), 'preview');
      if (preview.scenario !== before.scenario) useScenario.afterHold(rememberPresent);
    });
  },
};
