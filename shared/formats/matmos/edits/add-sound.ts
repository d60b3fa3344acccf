import { InputError } from '#shared/basics/input-error.ts';
import { ERAS } from '#shared/minecraft/eras.ts';
import { audioPathOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { addSoundEvents, type NewEvent } from '#shared/sound-events/edits.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { soundOf } from '../sound-path.ts';
import { Placer } from './placer.ts';
import { playerOf } from './sound-players.ts';

/** The sound event that a path stands for, playing the file `name`. */
export function eventFor(stack: PackStack, path: string, name: string, isStream: boolean): NewEvent {
  // Only the oldest games take the volume slider from the entry.
  const category = registryOf(asGameSees(stack)).era === ERAS[0] ? 'ambient' : undefined;
  return { event: soundOf(path), sounds: [isStream ? { name, stream: true } : name], category };
}

function playsAudio(stack: PackStack, path: string, id: string): boolean {
  const entries = registryOf(asGameSees(stack)).events.get(soundOf(path))?.entries ?? [];
  return entries.some(({ target }) => target === id);
}

/** What sounds.json needs so that a path, which names a file of the pack, plays that file. */
export function soundsJsonChangesFor(stack: PackStack, path: string, isStream: boolean): FileChange[] {
  const name = path.toLowerCase().replace(/\.ogg$/, '');
  return playsAudio(stack, path, `minecraft:${name}`)
    ? []
    : addSoundEvents(stack, [eventFor(stack, path, name, isStream)]);
}

export interface SoundChoice {
  /** The database. */
  readonly file: string;
  /** Where the path goes: a stream's `path`, or an item of an event's. */
  readonly jsonPath: JsonPath;
  /** Under the sounds folder, with its .ogg. A file of another namespace has that in front. */
  readonly path: string;
}

/** Writes a path, and in the same step the sounds.json entry that the mod will look for. */
export function chooseSound(stack: PackStack, { file, jsonPath, path }: SoundChoice): Change {
  const database = stack.own.files.get(file);
  if (!database) throw new InputError(`${file} is not in this pack.`);
  const changeWith = (written: string, others: readonly FileChange[]): Change => ({
    title: 'Choose a sound',
    files: [{ kind: 'edit', path: file, edits: setValue(editableJsonOf(database), jsonPath, written) }, ...others],
  });
  const id = withNamespace(path.toLowerCase().replace(/\.ogg$/, ''));
  const isStream = jsonPath.at(-1) === 'path';
  const isOwnFile = /\.ogg$/i.test(path) && stack.own.files.has(audioPathOf(id));
  if (!isOwnFile || (isStream && playsAudio(stack, path, id))) return changeWith(path, []);
  const placer = new Placer(stack);
  const placed = isStream ? placer.stream(id) : placer.event(id, playerOf({ file: database }, String(jsonPath[1])));
  const event = eventFor(stack, placed.path, withoutMinecraft(placed.id), isStream);
  const moved = changedStack(stack, placed.moves);
  const entries = playsAudio(moved, placed.path, placed.id) ? [] : addSoundEvents(moved, [event]);
  return changeWith(placed.path, [...placed.moves, ...entries]);
}
