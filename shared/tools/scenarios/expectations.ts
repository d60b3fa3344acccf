import { InputError } from '#shared/basics/input-error.ts';
import { figure, meanOf, roundTo } from '#shared/basics/numbers.ts';
import type { Work } from '#shared/basics/work.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { defectOf } from '#shared/project/expectation-checks.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import { scenarioFilesOf, scenarioJsonOf, scenarioNameOf } from '#shared/project/saved.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { OTHER_SOUNDS, type Expectation } from '#shared/world/expectation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { volumesInWords } from '../compare/wording.ts';
import { momentsOf, timeOf, type MomentSound } from './moments.ts';

export interface Verdict {
  readonly expectation: Expectation;
  readonly passes: boolean;
  /** Null if it could not be judged, as when there is no such sound. */
  readonly volume: number | null;
  /** What was found, and for a failure why. */
  readonly message: string;
  /** For a failure that was judged: "0.4 → 0.159 (−8.0 dB)". */
  readonly difference?: string;
}

export interface ScenarioReport {
  readonly name: string;
  readonly file: string;
  readonly passes: boolean;
  /** Why the file could not be run. */
  readonly error?: string;
  readonly expectations: readonly Verdict[];
}

/** The mods work in floats, so 0.3 comes out slightly off. */
const VOLUME_TOLERANCE = 1e-6;

/** "forest/owl is silent at 30 s". */
export function expectationInWords({ sound, is, volume, at }: Expectation): string {
  const state = volume ? `between ${volume[0]} and ${volume[1]}` : is;
  const claim = sound === OTHER_SOUNDS && is === 'silent' ? 'nothing else plays' : `${sound} is ${state}`;
  return `${claim}${at === undefined ? '' : ` at ${at} s`}`;
}

function isMet({ is, volume: bounds }: Expectation, volume: number): boolean {
  if (bounds) return volume >= bounds[0] - VOLUME_TOLERANCE && volume <= bounds[1] + VOLUME_TOLERANCE;
  return volume > 0 === (is === 'playing');
}

function differenceOf({ is, volume: bounds }: Expectation, after: number): string {
  if (is === 'playing') return 'playing → 0';
  return volumesInWords({ before: bounds ? meanOf(bounds) : 0, after });
}

const isOfFormat = ({ format }: Expectation, { formatId }: MomentSound): boolean => formatId === (format ?? formatId);

const unjudged = (expectation: Expectation, message: string): Verdict => ({
  expectation,
  passes: false,
  volume: null,
  message,
});

function judgeOne(expectation: Expectation, sounds: readonly MomentSound[]): Verdict {
  const [sound, namesake] = sounds.filter(({ soundId }) => soundId === expectation.sound);
  if (!sound) {
    const meant = closestWord(
      expectation.sound,
      sounds.map(({ soundId }) => soundId),
    );
    return unjudged(expectation, `The pack has no such sound.${meant ? ` Did you mean "${meant}"?` : ''}`);
  }
  if (namesake)
    return unjudged(expectation, `Two formats have it. Add "format": "${sound.formatId}" or "${namesake.formatId}".`);
  // Everything is silent then, which proves nothing about this sound.
  if (sound.isUnloaded) return unjudged(expectation, sound.summary);
  const { heard: volume } = sound;
  const isSettled = Math.abs(volume - sound.volume) < 0.005 && volume > 0 === sound.volume > 0;
  const message = isSettled ? sound.summary : `At ${roundTo(volume, 2)} just then. Once settled: ${sound.summary}`;
  const passes = isMet(expectation, volume);
  return { expectation, passes, volume, message, ...(!passes && { difference: differenceOf(expectation, volume) }) };
}

/** `beside` are the expectations of the same time. */
function judgeOthers(
  expectation: Expectation,
  sounds: readonly MomentSound[],
  beside: readonly Expectation[],
): Verdict {
  const others = sounds.filter((sound) => !beside.some((one) => one.sound === sound.soundId && isOfFormat(one, sound)));
  const unloaded = others.find(({ isUnloaded }) => isUnloaded);
  if (unloaded) return unjudged(expectation, unloaded.summary);
  const playing = others.filter(({ heard }) => heard > 0).sort((a, b) => b.heard - a.heard);
  const [loudest] = playing;
  if (!loudest) return { expectation, passes: true, volume: 0, message: 'Nothing else plays.' };
  const difference = playing.map(({ soundId, heard }) => `${soundId} 0 → ${figure(heard)}`).join(', ');
  return {
    expectation,
    passes: false,
    volume: loudest.heard,
    message: `${loudest.soundId}: ${loudest.summary}`,
    difference,
  };
}

function* verdictsOf(project: Project, scenario: Scenario): Work<Verdict[]> {
  const { expect = [] } = scenario;
  const moments = yield* momentsOf(
    project,
    scenario,
    expect.flatMap((expectation) => timeOf(expectation) ?? []),
  );
  return expect.map((expectation) => {
    const defect = defectOf(expectation);
    if (defect) return unjudged(expectation, defect.message);
    const all = moments.find(({ at }) => at === expectation.at)?.sounds ?? [];
    const sounds = all.filter((sound) => isOfFormat(expectation, sound));
    if (expectation.sound !== OTHER_SOUNDS) return judgeOne(expectation, sounds);
    return judgeOthers(
      expectation,
      sounds,
      expect.filter(({ at }) => at === expectation.at),
    );
  });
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
