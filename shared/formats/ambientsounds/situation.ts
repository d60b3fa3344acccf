import { memoize } from '#shared/basics/memoize.ts';
import type { Layer } from '#shared/format-kit/reading-layers.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { compileEngine, type Program } from './engine/compile.ts';
import { Playback } from './engine/playback.ts';
import { loadModel, selectEngine } from './load/load.ts';
import type { AmbientModel, Engine } from './model.ts';
import { layersOf, resolveReadings } from './readings/layers.ts';
import { ambientSectionOf, type Readings, type Section } from './readings/section.ts';

/** A model and a scenario, put together. */
export interface Situation {
  readonly model: AmbientModel;
  readonly engine: Engine | undefined;
  /** Undefined when the game would load no engine, and `failure` says why. */
  readonly program: Program | undefined;
  readonly failure: string | undefined;
  readonly section: Section;
  readonly layers: readonly Layer<Readings>[];
  readonly readings: Readings;
}

function situate(detected: AmbientModel, scenario: Scenario): Situation {
  const section = ambientSectionOf(scenario);
  const model = loadModel(detected.stack, section.version ? `${section.version}` : detected.version, section.rules);
  const { engine, failure } = selectEngine(model, section.engine);
  const layers = layersOf(scenario, section, engine, model.stack);
  const program = engine && failure === undefined ? compileEngine(engine) : undefined;
  return { model, engine, program, failure, section, layers, readings: resolveReadings(layers) };
}

const situationsOf = memoize((model: AmbientModel) => memoize((scenario: Scenario) => situate(model, scenario)));

export const situationOf = (model: AmbientModel, scenario: Scenario): Situation => situationsOf(model)(scenario);

// A change is settled once: the readings look at the playback, and then the performer takes it over and runs it on.
const untouched = new WeakMap<Readings, Playback>();

/** The shared playback, only for reading. `readings` are a situation's own. */
export function settledIn(program: Program, readings: Readings): Playback {
  const playback = untouched.get(readings) ?? Playback.settled(program, readings, true);
  untouched.set(readings, playback);
  return playback;
}

/** Takes the playback out of the cache, so that the caller may change it. */
export function takeSettledIn(program: Program, readings: Readings): Playback {
  const playback = settledIn(program, readings);
  untouched.delete(readings);
  return playback;
}
