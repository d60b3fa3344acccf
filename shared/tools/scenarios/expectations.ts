import { trackOf } from '#shared/audio/voice-command.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import type { Work } from '#shared/basics/work.ts';
import { heardVolumeOf, type Explanation } from '#shared/format-kit/explanation.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { defectOf } from '#shared/project/expectation-checks.ts';
import { Performance } from '#shared/project/performance.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import { scenarioFilesOf, scenarioJsonOf, scenarioNameOf } from '#shared/project/saved.ts';
import { whyIn } from '#shared/project/why.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { Expectation } from '#shared/world/expectation.ts';
import { scenarioAt } from '#shared/world/journey.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { searchSpacesOf } from '../coverage/coverage.ts';
import { journeySetting, travel } from './lanes.ts';

export interface Verdict {
  readonly expectation: Expectation;
  readonly passes: boolean;
  /** Null if it could not be judged, as when there is no such sound. */
  readonly volume: number | null;
  /** What was found, and for a failure why. */
  readonly message: string;
}

export interface ScenarioReport {
  readonly name: string;
  readonly file: string;
  readonly passes: boolean;
  /** Why the file could not be run. */
  readonly error?: string;
  readonly expectations: readonly Verdict[];
}

export interface ExplainedSound extends Explanation {
  readonly formatId: string;
  readonly soundId: string;
}

/** The mods work in floats, so 0.3 comes out a hair off. */
const VOLUME_TOLERANCE = 1e-6;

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

/** "forest/owl is silent at 30 s". */
export function expectationInWords({ sound, is, volume, at }: Expectation): string {
  const state = volume ? `between ${volume[0]} and ${volume[1]}` : is;
  return `${sound} is ${state}${at === undefined ? '' : ` at ${at} s`}`;
}

function isMet({ is, volume: bounds }: Expectation, volume: number): boolean {
  if (bounds) return volume >= bounds[0] - VOLUME_TOLERANCE && volume <= bounds[1] + VOLUME_TOLERANCE;
  return volume > 0 === (is === 'playing');
}

/** `heard` holds the volumes by track at that moment of the journey, for an expectation that has a time. */
function judge(expectation: Expectation, sounds: readonly ExplainedSound[], heard?: Map<string, number>): Verdict {
  const candidates = sounds.filter(({ formatId }) => formatId === (expectation.format ?? formatId));
  const [sound, namesake] = candidates.filter(({ soundId }) => soundId === expectation.sound);
  const unjudged = (message: string): Verdict => ({ expectation, passes: false, volume: null, message });
  const defect = defectOf(expectation);
  if (defect) return unjudged(defect.message);
  if (!sound) {
    const meant = closestWord(
      expectation.sound,
      candidates.map(({ soundId }) => soundId),
    );
    return unjudged(`The pack has no such sound.${meant ? ` Did you mean "${meant}"?` : ''}`);
  }
  if (namesake) return unjudged(`Two formats have it. Add "format": "${sound.formatId}" or "${namesake.formatId}".`);
  // Everything is silent then, which proves nothing about this sound.
  if (sound.isUnloaded) return unjudged(sound.summary);
  const volume = heard && !sound.lacksAudio ? (heard.get(trackOf(sound.formatId, sound.soundId)) ?? 0) : sound.volume;
  const isSettled = Math.abs(volume - sound.volume) < 0.005 && volume > 0 === sound.volume > 0;
  const message = isSettled ? sound.summary : `At ${roundTo(volume, 2)} just then. Once settled: ${sound.summary}`;
  return { expectation, passes: isMet(expectation, volume), volume, message };
}

function* verdictsOf(project: Project, scenario: Scenario): Work<Verdict[]> {
  const { expect = [] } = scenario;
  if (lacksBase(project, scenario)) throw new InputError(BASE_IS_MISSING);
  const timeOf = (expectation: Expectation): number | undefined => (defectOf(expectation) ? undefined : expectation.at);
  const verdicts: Verdict[] = [];
  const judgeAt = (seconds: number | undefined, heard?: Map<string, number>): void => {
    const sounds = soundsIn(project, scenarioAt(scenario, seconds ?? 0));
    for (const [index, expectation] of expect.entries()) {
      if (timeOf(expectation) === seconds) verdicts[index] = judge(expectation, sounds, heard);
    }
  };
  judgeAt(undefined);
  yield;
  const times = [...new Set(expect.flatMap((expectation) => timeOf(expectation) ?? []))].sort((a, b) => a - b);
  if (times.length === 0) return verdicts;
  const performance = new Performance(journeySetting(project, scenario));
  for (const [index, seconds] of times.entries()) {
    yield* travel(performance, times[index - 1] ?? 0, seconds);
    judgeAt(seconds, new Map(performance.tracks().map(({ track, volume }) => [track, volume])));
  }
  return verdicts;
}

function* reportOf(project: Project, file: PackFile): Work<ScenarioReport> {
  const heading = { name: scenarioNameOf(file.path), file: file.path };
  try {
    const expectations = yield* verdictsOf(project, parseScenario(scenarioJsonOf(file)));
    return { ...heading, passes: expectations.every(({ passes }) => passes), expectations };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...heading, passes: false, error: error.message, expectations: [] };
  }
}

/** Runs every scenario that is saved in the opened pack. */
export function* testScenarios(project: Project): Work<ScenarioReport[]> {
  const reports: ScenarioReport[] = [];
  for (const file of scenarioFilesOf(project.stack.own)) reports.push(yield* reportOf(project, file));
  return reports;
}
