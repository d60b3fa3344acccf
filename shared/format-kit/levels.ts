import { decibelsOf } from '#shared/audio/pcm.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** One voice of a sound in the settled mix, over a long while. */
export interface Layer {
  readonly soundId: string;
  /** Each is played equally often. Undefined is a silence. */
  readonly events: readonly (string | undefined)[];
  readonly gain: number;
  readonly ignoresEntryLevels?: boolean;
  /** On average. Left out, it never pauses. */
  readonly pauseSeconds?: number | undefined;
  /** Of each play, on average. Left out, it is the file's. */
  readonly lengthSeconds?: number | undefined;
  /** In place of a pause: from one start to the next, however long the file is. */
  readonly everySeconds?: number;
}

/** A place in the pack where a sound can be made louder or quieter. */
export interface VolumeControl {
  /** "Sound frog", "Region swamp". */
  readonly label: string;
  /** What else it moves. */
  readonly note?: string | undefined;
  /** How far it can go up before the game's full volume. */
  readonly headroomDecibels: number;
  scale(gain: number): FileChange[];
}

/** How loud a format's sounds are, and how to change that. */
export interface Levels<Model> {
  layers(model: Model, scenario: Scenario): Layer[];
  /** The sound's own first. The scenario only says which sounds there are. */
  controls(model: Model, scenario: Scenario, soundId: string): VolumeControl[];
}

/** A number in a file that multiplies a volume, and what it is now, written or not. */
export type VolumeAt = readonly [path: JsonPath, volume: number];

/** `edit` turns an edit of the file that holds the volumes into file changes. `loudest` must not exceed 1. */
export function controlOver(
  words: Pick<VolumeControl, 'label' | 'note'>,
  volumes: readonly VolumeAt[],
  edit: (editor: JsonEditor) => FileChange[],
  loudest = Math.max(...volumes.map(([, volume]) => volume)),
): VolumeControl {
  const editorsFor = (gain: number): JsonEditor[] =>
    volumes.map(
      ([path, volume]): JsonEditor =>
        (json) =>
          setValue(json, path, Number((volume * gain).toPrecision(3))),
    );
  return {
    ...words,
    headroomDecibels: Math.max(0, -decibelsOf(loudest)),
    scale: (gain) => edit((json) => inSequence(json, editorsFor(gain))),
  };
}
