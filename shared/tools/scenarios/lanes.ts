import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import { Performance, type Setting, type TrackStatus } from '#shared/project/performance.ts';
import type { Project } from '#shared/project/project.ts';
import { lengthSecondsOf } from '#shared/world/journey.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';

/** One sound over a journey. The lists hold a value for each sample. */
export interface Lane {
  readonly track: string;
  readonly soundId: string;
  readonly volumes: number[];
  readonly states: LaneState[];
  /** Why nothing is heard, however loud the mod plays it. */
  readonly missingAudio?: string | undefined;
}

export type LaneState = 'off' | 'playing' | 'pausing' | 'crossfading';

export interface Timeline {
  readonly lengthSeconds: number;
  readonly sampleSeconds: number;
  /** In order of first appearance. */
  readonly lanes: readonly Lane[];
}

/** The last fades need this long to show. */
const TAIL_SECONDS = 15;
/** About one for each pixel or two. */
const MAX_SAMPLES = 800;

export const timelineSecondsOf = (scenario: Scenario): number => lengthSecondsOf(scenario) + TAIL_SECONDS;

/** The journey as the game would play it. With one seed it is the same in the lanes, the preview and a test. */
export function journeySetting(project: Project, scenario: Scenario): Setting {
  return { project, scenario, timing: 'game', isRunning: true };
}

/** Runs a performance on from `fromSeconds`, a second at a time. */
export function* travel(performance: Performance, fromSeconds: number, toSeconds: number): Work<Performance> {
  for (let seconds = fromSeconds + 1; seconds < toSeconds; seconds++) {
    performance.skipTo(seconds);
    yield;
  }
  performance.skipTo(toSeconds);
  yield;
  return performance;
}

function stateOf({ isWaiting, isCrossfading }: TrackStatus): LaneState {
  if (isWaiting) return 'pausing';
  return isCrossfading ? 'crossfading' : 'playing';
}

export function* timelineOf(project: Project, scenario: Scenario): Work<Timeline> {
  const lengthSeconds = timelineSecondsOf(scenario);
  const sampleSeconds = Math.ceil((lengthSeconds * TICKS_PER_SECOND) / MAX_SAMPLES) / TICKS_PER_SECOND;
  const length = Math.floor(lengthSeconds / sampleSeconds) + 1;
  const performance = new Performance(journeySetting(project, scenario));
  const lanes = new Map<string, Lane>();
  const spaces = new Map(
    project.formats.map(({ format, model }) => [format.id, format.live?.searchSpace(model, scenario)]),
  );
  const missingAudioOf = (formatId: string, soundId: string): string | undefined => {
    const gap = spaces.get(formatId)?.audioGapOf(soundId);
    return gap?.isTotal ? gap.cause : undefined;
  };
  for (let sample = 0; sample < length; sample++) {
    yield* travel(performance, (sample - 1) * sampleSeconds, sample * sampleSeconds);
    for (const status of performance.tracks().sort((a, b) => byCodeUnit(a.track, b.track))) {
      const { track, formatId, soundId, volume } = status;
      const lane = lanes.get(track) ?? {
        track,
        soundId,
        missingAudio: missingAudioOf(formatId, soundId),
        volumes: Array.from({ length }, () => 0),
        states: Array.from({ length }, (): LaneState => 'off'),
      };
      lane.volumes[sample] = volume;
      lane.states[sample] = stateOf(status);
      lanes.set(track, lane);
    }
  }
  return { lengthSeconds, sampleSeconds, lanes: [...lanes.values()] };
}
