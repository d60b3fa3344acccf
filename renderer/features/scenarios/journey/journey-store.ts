import { create } from 'zustand';
import { LIMITS } from '#shared/basics/limits.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import { timelineSecondsOf } from '#shared/tools/scenarios/lanes.ts';
import { journeyThrough, keyframesOf, scenarioAt, type Keyframes } from '#shared/world/journey.ts';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';
import { offerUndo } from '#renderer/state/documents/editing.ts';
import { record } from '#renderer/state/documents/history.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { setRunning, setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { swapIn } from '#renderer/state/scenario/swap.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { recallLargeForPack, storeLargeForPack } from '#renderer/state/session/large-memory.ts';
import { storedForPack, storeForPack } from '#renderer/state/session/pack-memory.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { withKeyframe, withKeyframeMoved, withoutKeyframe } from './keyframe-edits.ts';

interface NamedJourney {
  readonly journey: Scenario | undefined;
  /** Of the saved scenario that it came from. */
  readonly name: string | undefined;
}

interface JourneyState extends NamedJourney {
  readonly playheadSeconds: number;
  readonly isPlaying: boolean;
}

/** The sliders follow a playing journey this often. The engine plays it by its own clock. */
const FOLLOW_MS = 100;
/** Where the second keyframe is offered. */
const FIRST_LEG_SECONDS = 15;
const AT_REST = { playheadSeconds: 0, isPlaying: false };

export const useJourney = create<JourneyState>(() => ({ journey: undefined, name: undefined, ...AT_REST }));

let follower: ReturnType<typeof setInterval> | undefined;
/** The last scenario that the journey put in the panel. Any other was set by the author. */
let shown: Scenario | undefined;

function show(playheadSeconds: number): void {
  const { journey } = useJourney.getState();
  useJourney.setState({ playheadSeconds });
  if (journey) setScenario((shown = scenarioAt(journey, playheadSeconds)));
}

export function pause(): void {
  if (!useJourney.getState().isPlaying) return;
  clearInterval(follower);
  useJourney.setState(({ playheadSeconds }) => ({ isPlaying: false, playheadSeconds: Math.round(playheadSeconds) }));
  reportFailure(invoke('journey:stop'));
}

function pauseAndHush(): void {
  setRunning(false);
  pause();
}

async function play(): Promise<void> {
  const { journey, playheadSeconds } = useJourney.getState();
  if (!journey) return;
  const endSeconds = timelineSecondsOf(journey);
  const fromSeconds = playheadSeconds < endSeconds ? playheadSeconds : 0;
  useJourney.setState({ isPlaying: true });
  await invoke('journey:play', { scenario: journey, fromSeconds }).catch((error: unknown) => {
    pause();
    throw error;
  });
  if (!useJourney.getState().isPlaying) return;
  setRunning(true);
  const startMs = performance.now();
  clearInterval(follower);
  follower = setInterval(() => {
    const seconds = fromSeconds + (performance.now() - startMs) / 1000;
    show(Math.min(seconds, endSeconds));
    if (seconds >= endSeconds) pauseAndHush();
  }, FOLLOW_MS);
}

export function scrubTo(seconds: number): void {
  pause();
  show(clamp(seconds, 0, LIMITS.simulatedSeconds));
}

const showTimeline = (): void => showDock('timeline');

function presentJourney(): NamedJourney {
  const { journey, name } = useJourney.getState();
  return { journey, name };
}

function putJourney(named: NamedJourney): void {
  pause();
  useJourney.setState(named);
  storeLargeForPack('journey', named);
}

/** A step on the same undo stack as edits to the pack. Returns whether anything changed. */
function editJourney(title: string, keyframes: Keyframes | undefined, mergeKey?: string): boolean {
  const { journey: before, name } = presentJourney();
  const journey = keyframes && journeyThrough(keyframes);
  if (isSameData(before, journey)) return false;
  record({ title, operations: [swapIn({ journey, name }, presentJourney, putJourney)], show: showTimeline }, mergeKey);
  return true;
}

export const nameJourney = (name: string | undefined): void => putJourney({ ...presentJourney(), name });

export function openJourney(journey: Scenario | undefined, name?: string): void {
  const hadJourney = presentJourney().journey !== undefined;
  const isChanged = editJourney('Open a journey', journey && keyframesOf(journey));
  if (isChanged && hadJourney) offerUndo('The previous journey was removed from the timeline.');
  nameJourney(name);
  show(0);
}

function setKeyframe(): void {
  pause();
  const { journey, playheadSeconds: atSeconds } = useJourney.getState();
  const keyframe = { atSeconds, scenario: useScenario.getState().scenario };
  editJourney('Set a keyframe', withKeyframe(journey && keyframesOf(journey), keyframe));
  if (!journey) show(FIRST_LEG_SECONDS);
}

export function removeKeyframe(atSeconds: number): void {
  const { journey } = useJourney.getState();
  if (journey && editJourney('Remove a keyframe', withoutKeyframe(keyframesOf(journey), atSeconds))) {
    offerUndo('The keyframe is removed.');
  }
}

/** Returns where it now is. */
export function moveKeyframe(fromSeconds: number, toSeconds: number): number {
  const { journey } = useJourney.getState();
  const wantedSeconds = clamp(toSeconds, 0, LIMITS.simulatedSeconds);
  const moved = journey && withKeyframeMoved(keyframesOf(journey), fromSeconds, wantedSeconds);
  if (!journey || moved === keyframesOf(journey)) return fromSeconds;
  editJourney('Move a keyframe', moved, 'keyframe');
  show(wantedSeconds);
  return wantedSeconds;
}

function checked(stored: unknown): NamedJourney {
  const { journey, name } = (stored ?? {}) as Partial<NamedJourney>;
  return { journey: scenarioSchema.safeParse(journey).data, name };
}

export const JOURNEY_COMMANDS: Actions = {
  'show-timeline': showTimeline,
  'set-keyframe'() {
    showTimeline();
    setKeyframe();
  },
  'toggle-journey'() {
    showTimeline();
    return useJourney.getState().isPlaying ? pauseAndHush() : play();
  },
};

export function recallJourney(): void {
  clearInterval(follower);
  // Version 1 of the pack's memory holds the journey itself. It moves to where a large one fits too.
  const small = checked(storedForPack('journey'));
  useJourney.setState({ ...small, ...AT_REST });
  if (!small.journey) return recallLargeForPack('journey', (stored) => useJourney.setState(checked(stored)));
  putJourney(small);
  storeForPack('journey', null);
}

/** Stop, or moving a slider, takes over from the journey. */
export function yieldToScenario(): void {
  useScenario.subscribe(({ scenario, isRunning }, before) => {
    if ((before.isRunning && !isRunning) || (scenario !== before.scenario && scenario !== shown)) pause();
  });
}
