import { trackOf } from '#shared/audio/voice-command.ts';
import { InputError } from '#shared/basics/input-error.ts';
import type { Work } from '#shared/basics/work.ts';
import { heardVolumeOf, type Explanation } from '#shared/format-kit/explanation.ts';
import { defectOf } from '#shared/project/expectation-checks.ts';
import { Performance } from '#shared/project/performance.ts';
import type { Project } from '#shared/project/project.ts';
import { whyIn } from '#shared/project/why.ts';
import type { Expectation } from '#shared/world/expectation.ts';
import { scenarioAt } from '#shared/world/journey.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { searchSpacesOf } from '../coverage/coverage.ts';
import { journeySetting, travel } from './lanes.ts';

export interface ExplainedSound extends Explanation {
  readonly formatId: string;
  readonly soundId: string;
}

export interface MomentSound extends ExplainedSound {
  /** The level at that moment. `volume` is what it would settle at. */
  readonly heard: number;
}

/** Every sound of the pack, at one time of a journey or, without a time, in the settled mix at the start. */
export interface Moment {
  readonly at: number | undefined;
  readonly sounds: readonly MomentSound[];
}

export const BASE_IS_MISSING =
  'This pack is a patch, and no sound can be tested without the engine that it changes. Link the mod’s jar as a base pack (--base on the command line).';

export const lacksBase = (project: Project, scenario: Scenario): boolean =>
  searchSpacesOf(project, scenario).some(({ searchSpace }) => searchSpace.lacksBase);

/** Every sound of every format in the settled state, with the volume that is heard. */
export function soundsIn({ formats }: Project, scenario: Scenario): ExplainedSound[] {
  return formats.flatMap((loaded) =>
    Object.entries(whyIn(loaded, scenario)).map(([soundId, explanation]) => ({
      ...explanation,
      volume: heardVolumeOf(explanation),
      formatId: loaded.format.id,
      soundId,
    })),
  );
}

/** One that no pack could meet is judged with the settled mix, where it fails. */
export const timeOf = (expectation: Expectation): number | undefined =>
  defectOf(expectation) ? undefined : expectation.at;

/** The settled mix, and then each of these times in order. */
export function* momentsOf(project: Project, scenario: Scenario, timesSeconds: readonly number[]): Work<Moment[]> {
  if (lacksBase(project, scenario)) throw new InputError(BASE_IS_MISSING);
  const settled = soundsIn(project, scenarioAt(scenario, 0)).map((sound) => ({ ...sound, heard: sound.volume }));
  const moments: Moment[] = [{ at: undefined, sounds: settled }];
  yield;
  const times = [...new Set(timesSeconds)].sort((a, b) => a - b);
  if (times.length === 0) return moments;
  const performance = new Performance(journeySetting(project, scenario));
  for (const [index, at] of times.entries()) {
    yield* travel(performance, times[index - 1] ?? 0, at);
    const volumes = new Map(performance.tracks().map(({ track, volume }) => [track, volume]));
    const sounds = soundsIn(project, scenarioAt(scenario, at)).map((sound) => ({
      ...sound,
      heard: sound.lacksAudio ? 0 : (volumes.get(trackOf(sound.formatId, sound.soundId)) ?? 0),
    }));
    moments.push({ at, sounds });
  }
  return moments;
}
