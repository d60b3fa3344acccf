import { create } from 'zustand';
import { LIMITS } from '#shared/limits.ts';
import { clamp } from '#shared/numbers.ts';
import { isSameData } from '#shared/same-data.ts';
import { timelineSecondsOf } from '#shared/scenarios/lanes.ts';
import { journeyThrough, keyframesOf, scenarioAt, type Keyframes } from '#shared/world/journey.ts';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';
import { setRunning, setScenario, useScenario } from '../preview/scenario-store.ts';
import { invoke } from '../session/bridge.ts';
import { onCommands } from '../session/commands.ts';
import { storedForPack, storeForPack } from '../session/pack-memory.ts';
import { onSession } from '../session/session.ts';
import { showDock } from '../shell/layout.ts';
import { attempt, notify } from '../ui/notices.ts';
import { withKeyframe, withKeyframeMoved, withoutKeyframe } from './keyframe-edits.ts';

interface JourneyState {
  readonly journey: Scenario | undefined;
  /** Of the saved scenario that it came from. */
  readonly name: string | undefined;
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
/** The last scenario that the journey put in the panel. Any other is the author's own doing. */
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
  attempt(invoke('journey:stop'));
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

function setKeyframes(keyframes: Keyframes | undefined): void {
  pause();
  useJourney.setState({ journey: keyframes && journeyThrough(keyframes) });
}

/** A journey is in no file until it is saved, so whatever takes part of it away offers it back. */
function offerBack(message: string): void {
  const { journey, name } = useJourney.getState();
  if (!journey) return;
  const run = (): void => useJourney.setState({ journey, name });
  notify({ severity: 'info', message, action: { title: 'Bring it back', run } });
}

export function openJourney(journey: Scenario | undefined, name?: string): void {
  const keyframes = journey && keyframesOf(journey);
  const before = useJourney.getState().journey;
  if (!isSameData(before, keyframes && journeyThrough(keyframes))) {
    offerBack('The last journey has left the timeline.');
  }
  setKeyframes(keyframes);
  useJourney.setState({ name });
  show(0);
}

function setKeyframe(): void {
  pause();
  const { journey, playheadSeconds: atSeconds } = useJourney.getState();
  setKeyframes(withKeyframe(journey && keyframesOf(journey), { atSeconds, scenario: useScenario.getState().scenario }));
  if (!journey) show(FIRST_LEG_SECONDS);
}

export function removeKeyframe(atSeconds: number): void {
  const { journey } = useJourney.getState();
  if (!journey) return;
  offerBack('The keyframe is removed.');
  setKeyframes(withoutKeyframe(keyframesOf(journey), atSeconds));
}

/** Returns where it now is. */
export function moveKeyframe(fromSeconds: number, toSeconds: number): number {
  const { journey } = useJourney.getState();
  const wantedSeconds = clamp(toSeconds, 0, LIMITS.simulatedSeconds);
  const moved = journey && withKeyframeMoved(keyframesOf(journey), fromSeconds, wantedSeconds);
  if (!journey || moved === keyframesOf(journey)) return fromSeconds;
  setKeyframes(moved);
  show(wantedSeconds);
  return wantedSeconds;
}

// Stop, or a hand on a slider, takes over from the journey.
useScenario.subscribe(({ scenario, isRunning }, before) => {
  if ((before.isRunning && !isRunning) || (scenario !== before.scenario && scenario !== shown)) pause();
});

useJourney.subscribe(({ journey, name }, before) => {
  if (journey !== before.journey || name !== before.name) storeForPack('journey', { journey, name });
});

onSession(() => {
  clearInterval(follower);
  const stored = storedForPack<Partial<JourneyState>>('journey');
  useJourney.setState({ journey: scenarioSchema.safeParse(stored?.journey).data, name: stored?.name, ...AT_REST });
});

onCommands({
  'show-timeline': () => showDock('timeline'),
  'set-keyframe'() {
    showDock('timeline');
    setKeyframe();
  },
  'toggle-journey'() {
    showDock('timeline');
    return useJourney.getState().isPlaying ? pauseAndHush() : play();
  },
});
