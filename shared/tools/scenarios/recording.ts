import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import { scenarioFilesOf, scenarioJsonOf } from '#shared/project/saved.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { OTHER_SOUNDS, type Expectation } from '#shared/world/expectation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { timelineSecondsOf } from './lanes.ts';
import { momentsOf, timeOf, type Moment } from './moments.ts';

/** In either direction. It is a sixth of a decibel, which nobody hears. */
const LEEWAY_SHARE = 0.02;

const boundsAround = (volume: number): [number, number] => [
  Number((volume * (1 - LEEWAY_SHARE)).toPrecision(3)),
  Number((volume * (1 + LEEWAY_SHARE)).toPrecision(3)),
];

function expectationsAt({ at, sounds }: Moment): Expectation[] {
  const unloaded = sounds.find(({ isUnloaded }) => isUnloaded);
  if (unloaded) throw new InputError(`Nothing is recorded while the mod cannot load the pack. ${unloaded.summary}`);
  const time = at === undefined ? {} : { at };
  const playing = sounds.filter(({ heard }) => heard > 0).sort((a, b) => byCodeUnit(a.soundId, b.soundId));
  const named = playing.map(({ soundId, formatId, heard }): Expectation => {
    const hasNamesake = sounds.some((other) => other.soundId === soundId && other.formatId !== formatId);
    return { sound: soundId, ...(hasNamesake && { format: formatId }), volume: boundsAround(heard), ...time };
  });
  return [...named, { sound: OTHER_SOUNDS, is: 'silent', ...time }];
}

/** The times that it tests already. A journey without any is recorded at each keyframe, and after the last fades. */
function timesOf(scenario: Scenario): number[] {
  const tested = (scenario.expect ?? []).flatMap((expectation) => timeOf(expectation) ?? []);
  if (tested.length > 0 || !scenario.journey) return tested;
  return [...scenario.journey.map(({ at }) => at), Math.min(timelineSecondsOf(scenario), LIMITS.simulatedSeconds)];
}

/** What plays now, as expectations: every volume, and that nothing else plays. */
export function* recordExpectations(project: Project, scenario: Scenario): Work<Expectation[]> {
  return (yield* momentsOf(project, scenario, timesOf(scenario))).flatMap(expectationsAt);
}

export interface Update {
  readonly files: FileChange[];
  /** By path, why a scenario stays as it is. */
  readonly refusals: Map<string, string>;
}

/** Records every saved scenario again. */
export function* updateScenarios(project: Project): Work<Update> {
  const update: Update = { files: [], refusals: new Map() };
  for (const file of scenarioFilesOf(project.stack.own)) {
    try {
      const scenario = parseScenario(scenarioJsonOf(file));
      const expect = yield* recordExpectations(project, scenario);
      if (isSameData(expect, scenario.expect)) continue;
      update.files.push({
        kind: 'edit',
        path: file.path,
        edits: setValue(jsonOf(file), ['expect'], expect as JsonInput),
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      update.refusals.set(file.path, error.message);
    }
  }
  return update;
}
