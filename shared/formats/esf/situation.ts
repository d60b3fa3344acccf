import { asGameSees } from '#shared/pack/container/game-view.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { sectionOf, worldOf, type Scenario } from '#shared/world/scenario.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { DEFAULT_ENTITY, DEFAULT_EVENT, sectionSchema, type Entity, type Section } from './entity.ts';
import type { Subject } from './evaluate.ts';
import { EsfModel, type VariedEvent } from './model.ts';
import { FORMAT_ID } from './names.ts';
import { readingsOfScene, readingsOfWorld } from './place.ts';

/** A model and a scenario, put together. */
export interface Situation extends Subject {
  readonly model: EsfModel;
  readonly event: VariedEvent;
  readonly section: Section;
  /** What the sliders say. */
  readonly fromWorld: Partial<Entity>;
  readonly fromScene: Partial<Entity>;
}

function withExtraFiles({ stack: { source, version } }: EsfModel, paths: readonly string[]): EsfModel {
  const name = 'extra files';
  const extra = packOf(
    name,
    paths.map((path) => fileFromBytes(path, new Uint8Array(), name)),
  );
  return new EsfModel(asGameSees(new PackStack(source.own, [extra, ...source.bases]), version));
}

export function situationOf(loaded: EsfModel, scenario: Scenario): Situation {
  const section = sectionOf(scenario, FORMAT_ID, sectionSchema);
  const { sound, earlier, extraFiles = [], ...pinned } = section;
  const model = extraFiles.length > 0 ? withExtraFiles(loaded, extraFiles) : loaded;
  const [world, scene] = [worldOf(scenario), sceneOf(scenario)];
  const fromWorld = world ? readingsOfWorld(world, loaded.stack) : {};
  const fromScene = scene ? readingsOfScene(scene, world, loaded.stack) : {};
  const entity = { ...DEFAULT_ENTITY, ...fromWorld, ...fromScene, ...pinned };
  // With the sliders alone, there should be something to hear.
  const typical = world && model.event(DEFAULT_EVENT).mode === 'none' ? model.events[0]?.id : undefined;
  const event = model.event(withNamespace(sound ?? typical ?? DEFAULT_EVENT));
  return {
    model,
    event,
    section,
    fromWorld,
    fromScene,
    entity,
    earlier: earlier ? { ...entity, ...earlier } : undefined,
  };
}
