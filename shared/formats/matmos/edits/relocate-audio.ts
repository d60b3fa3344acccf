import { InputError } from '#shared/basics/input-error.ts';
import { audioPathOf, keyOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import { addSoundEvents, type NewSound } from '#shared/sound-events/edits.ts';
import { registryOf, subtitleOf } from '#shared/sound-events/registry.ts';
import { removeValue } from '#shared/text/json/edit.ts';
import { childOf, itemsOf, plainValueOf } from '#shared/text/json/tree.ts';
import { soundOf } from '../sound-path.ts';
import { playersOf, type Player } from './sound-players.ts';

// An event's path names a file and a sound event at once, so when one of the two changes, the other must follow.

/** Moves an audio file, and the entries of sounds.json that name it. */
export function moveAudio(stack: PackStack, id: string, newId: string): FileChange[] {
  const [path, to] = [audioPathOf(id), audioPathOf(newId)];
  refuseNewPath(stack.own.files.keys(), to, path);
  const edits = registryOf(asGameSees(stack)).ownFiles.flatMap(({ namespace, events }): FileChange | [] => {
    const uses = events.flatMap(({ entries }) => entries).filter((entry) => !entry.isReference && entry.target === id);
    const text = JSON.stringify(namespace === 'minecraft' ? withoutMinecraft(newId) : newId);
    const respelt = uses.map(({ location: { start, end } }) => ({ start, end, text }));
    return uses[0] ? { kind: 'edit', path: uses[0].location.file.path, edits: respelt } : [];
  });
  return [...edits, { kind: 'move', path, to }];
}

/**
 * After `player`'s path was renamed with its file: moves the file's entry to the sound event that the path now stands
 * for.
 */
export function moveEntry(stack: PackStack, player: Player, oldPath: string, newId: string): FileChange[] {
  const [oldSound, newSound] = [soundOf(oldPath), soundOf(keyOf(newId))];
  const { events, ownEvents } = registryOf(asGameSees(stack));
  const others = events.get(newSound)?.entries ?? [];
  const old = ownEvents.find(({ id }) => id === oldSound);
  const index = old?.entries.findIndex(({ target }) => target === newId) ?? -1;
  const item = itemsOf(childOf(old?.node, 'sounds'))[index];
  if (!old || !item || others.some(({ target }) => target === newId)) return [];
  if (others[0] && playersOf(stack, newSound).filter((other) => other === player).length < 2) {
    throw new InputError(
      `MAtmos drops digits from a name, so this would be one sound with ${others[0].name}.ogg. Choose a name that differs in its letters.`,
    );
  }
  const entry = plainValueOf(item) as NewSound;
  const category = childOf(old.node, 'category');
  const added = addSoundEvents(stack, [
    {
      event: newSound,
      sounds: [entry],
      subtitle: subtitleOf(events.get(oldSound)),
      category: category?.kind === 'string' ? category.value : undefined,
    },
  ]);
  const isLast = old.entries.length === 1;
  const file = changedStack(stack, added).own.files.get(old.location.file.path);
  // A stream may still play the old event.
  if (!file || (isLast && playersOf(stack, oldSound).length > 0)) return added;
  const edits = removeValue(editableJsonOf(file), isLast ? [old.key] : [old.key, 'sounds', index]);
  return [...added, { kind: 'edit', path: file.path, edits }];
}
