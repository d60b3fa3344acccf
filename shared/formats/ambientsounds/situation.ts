import type { Scenario } from '../../world/scenario.ts';
import { compileEngine, type Program } from './engine/compile.ts';
import { loadModel, selectEngine } from './load/load.ts';
import type { AmbientModel, Engine } from './model.ts';
import { layersOf, resolveReadings, type Layer } from './readings/layers.ts';
import { ambientSectionOf, type Readings, type Section } from './readings/section.ts';

/** A model and a scenario, put together. */
export interface Situation {
  readonly model: AmbientModel;
  readonly engine: Engine | undefined;
  /** Undefined when the game would load no engine, and `failure` says why. */
  readonly program: Program | undefined;
  readonly failure: string | undefined;
  readonly section: Section;
  readonly layers: readonly Layer[];
  readonly readings: Readings;
}

export function situationOf(detected: AmbientModel, scenario: Scenario): Situation {
  const section = ambientSectionOf(scenario);
  const model = section.version === undefined ? detected : loadModel(detected.stack, `${section.version}`);
  const { engine, failure } = selectEngine(model, section.engine);
  const layers = layersOf(scenario, section, engine, model.stack);
  const program = engine && failure === undefined ? compileEngine(engine) : undefined;
  return { model, engine, program, failure, section, layers, readings: resolveReadings(layers) };
}
