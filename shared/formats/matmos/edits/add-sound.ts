import { InputError } from '../../../input-error.ts';
import type { Change, FileChange } from '../../../pack/change.ts';
import { editableJsonOf } from '../../../pack/outline-actions.ts';
import type { PackStack } from '../../../pack/pack-stack.ts';
import { setValue } from '../../../text/json/edit.ts';
import type { JsonPath } from '../../../text/json/tree.ts';
import { addSoundEvents, type NewEvent } from '../../sounds/edits.ts';
import { ERAS } from '../../sounds/eras.ts';
import { registryOf } from '../../sounds/registry.ts';
import { asGameSees } from '../../../pack/container/game-view.ts';
import { audioFileOf, soundOf } from '../sound-path.ts';

/** The sound event that a path stands for, playing the file `name`. */
export function eventFor(stack: PackStack, path: string, name: string, isStream: boolean): NewEvent {
  // Only the oldest games take the volume slider from the entry.
  const category = registryOf(asGameSees(stack)).era === ERAS[0] ? 'ambient' : undefined;
  return { event: soundOf(path), sounds: [isStream ? { name, stream: true } : name], category };
}

/** What sounds.json needs so that a path, which names a file of the pack, plays that file. */
export function soundsJsonChangesFor(stack: PackStack, path: string, isStream: boolean): FileChange[] {
  const name = path.toLowerCase().replace(/\.ogg$/, '');
  const entries = registryOf(asGameSees(stack)).events.get(soundOf(path))?.entries ?? [];
  if (entries.some(({ target }) => target === `minecraft:${name}`)) return [];
  return addSoundEvents(stack, [eventFor(stack, path, name, isStream)]);
}

export interface SoundChoice {
  /** The database. */
  readonly file: string;
  /** Where the path goes: a stream's `path`, or an item of an event's. */
  readonly jsonPath: JsonPath;
  /** Under the sounds folder, with its .ogg. */
  readonly path: string;
}

/** Writes a path, and in the same step the sounds.json entry that the mod will look for. */
export function chooseSound(stack: PackStack, { file, jsonPath, path }: SoundChoice): Change {
  const database = stack.own.files.get(file);
  if (!database) throw new InputError(`${file} is not in this pack.`);
  const edit = {
    kind: 'edit',
    path: database.path,
    edits: setValue(editableJsonOf(database), jsonPath, path),
  } as const;
  const isOwnFile = stack.own.files.has(audioFileOf(path));
  return {
    title: 'Choose a sound',
    files: [edit, ...(isOwnFile ? soundsJsonChangesFor(stack, path, jsonPath.at(-1) === 'path') : [])],
  };
}
