import { create } from 'zustand';
import { isSameData } from '#shared/basics/same-data.ts';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';
import { sceneSchema, type SceneSection } from '#shared/world/scene/section.ts';
import { recallLargeForPack, storeLargeForPack } from '../session/large-memory.ts';
import { storedForPack, storeForPack } from '../session/pack-memory.ts';

// A scene's blocks are stored apart, so that a slider or a step of the listener does not write them again.

/** The last scene that was in no file when another scenario took its place. */
export const useSceneAside = create<{ readonly scene?: SceneSection | undefined }>(() => ({}));

let storedScene: SceneSection | undefined;

export const hasSameBlocks = (a: SceneSection | undefined, b: SceneSection | undefined): boolean =>
  isSameData(a && { ...a, listener: undefined }, b && { ...b, listener: undefined });

export function putSceneAside(scene: SceneSection): void {
  useSceneAside.setState({ scene });
  storeLargeForPack('scene that was put aside', scene);
}

export function rememberScenario({ scene, ...rest }: Scenario): void {
  storeForPack('scenario', rest);
  if (scene !== storedScene) storeForPack('listener', scene?.listener ?? null);
  if (!hasSameBlocks(scene, storedScene)) storeLargeForPack('scene', scene);
  storedScene = scene;
}

/** The scene follows later, unless it is a small one that was stored within the scenario. */
export function recallScenario(receiveScene: (scene: SceneSection) => void): Scenario | undefined {
  storedScene = undefined;
  useSceneAside.setState({ scene: undefined });
  recallLargeForPack('scene that was put aside', (scene) =>
    useSceneAside.setState({ scene: sceneSchema.safeParse(scene).data }),
  );
  const listener = storedForPack('listener');
  recallLargeForPack('scene', (blocks) => {
    const scene = sceneSchema.safeParse({ ...(blocks as object), listener }).data;
    if (!scene || storedScene) return;
    storedScene = scene;
    receiveScene(scene);
  });
  return scenarioSchema.safeParse(storedForPack('scenario')).data;
}
