import { audioInfoOf } from '#shared/audio/audio-info.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { AudioGap } from '#shared/format-kit/explanation.ts';
import { audioPathOf, keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { adviceOn, isGameEvent, isGameFile, isInMinecraft, mayBeOfNewerGame } from './game-names.ts';
import { reachesCycle } from './references.ts';
import { registryOf, type Registry } from './registry.ts';

/**
 * Whether the game or a mod that is not linked may bring this event. A file is asked about as `namespace:folder.name`.
 */
export type MayBeSupplied = (id: string) => boolean;

const MOST_CAUSES_LISTED = 2;

/** `causes` has an item for each thing that the sound picks from, undefined for one that can be heard. */
export function gapFrom(causes: readonly (string | undefined)[]): AudioGap | undefined {
  const distinct = [...new Set(causes.filter((cause) => cause !== undefined))];
  if (distinct.length === 0) return undefined;
  const more = distinct.length > MOST_CAUSES_LISTED ? ', and so on' : '';
  return { cause: distinct.slice(0, MOST_CAUSES_LISTED).join(', and ') + more, isTotal: !causes.includes(undefined) };
}

/** Files of base packs are not checked, since looking into one may mean unpacking it. */
export function causeAgainstFile(stack: PackStack, path: string): string | undefined {
  const file = stack.top(path);
  if (!file) return stack.game?.unfetchedPaths?.has(path) ? undefined : `${path} does not exist`;
  const info = file.basePack === undefined ? audioInfoOf(file) : undefined;
  return info && 'defect' in info ? `${path} holds no audio that the game can play` : undefined;
}

const definedKeysOf = memoize(({ events }: Registry) => new Set(Array.from(events.keys(), keyOf)));

/**
 * A name that is like one of the game's, or is defined under another namespace, is a typo. Any other may be a mod's.
 */
export function mayBeGameEventIn(stack: PackStack, id: string): boolean {
  if (!isInMinecraft(id) || stack.game) return false;
  if (isGameEvent(stack, id)) return true;
  return !adviceOn(stack, id, 'event') && !definedKeysOf(registryOf(asGameSees(stack))).has(keyOf(id));
}

/** Whether any pack of the stack defines events in the namespace of this id. */
export const knowsNamespaceOf = (stack: PackStack, id: string): boolean =>
  stack.top(soundsJsonPathOf(namespaceOf(id))) !== undefined;

/** For the id of a file that no linked pack has. */
function mayBeElsewhere(stack: PackStack, id: string, mayBeSupplied: MayBeSupplied): boolean {
  if (isInMinecraft(id)) return !stack.game && (isGameFile(stack, id) || mayBeOfNewerGame(stack, id, 'file'));
  return !knowsNamespaceOf(stack, id) || mayBeSupplied(id.replaceAll('/', '.'));
}

/** Why an event is certain to play nothing. Undefined if it plays, or may where the pack is used. */
export function causeAgainstEvent(files: PackStack, event: string, mayBeSupplied: MayBeSupplied): string | undefined {
  const registry = registryOf(asGameSees(files));
  const { stack, events } = registry;
  if (events.has(event) && reachesCycle(registry, event)) return `the event "${event}" leads into a loop of references`;
  const causes: string[] = [];
  const reached = new Set([event]);
  for (const id of reached) {
    const merged = events.get(id);
    if (mayBeSupplied(id) && !merged?.definitions[0]?.values?.replace) return undefined;
    if (!merged) causes.push(`no sounds.json defines the event "${id}"`);
    for (const { isReference, target } of merged?.entries ?? []) {
      if (isReference) {
        reached.add(target);
        continue;
      }
      const path = audioPathOf(target);
      const cause = causeAgainstFile(stack, path);
      if (cause === undefined || (!stack.top(path) && mayBeElsewhere(stack, target, mayBeSupplied))) return undefined;
      causes.push(cause);
    }
  }
  return gapFrom(causes)?.cause ?? `the event "${event}" has no sounds`;
}
