import { memoize } from '#shared/basics/memoize.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { registryOf } from '#shared/sound-events/registry.ts';

// The mod never plays a `path` as a file. It turns it into the name of a sound event, and the game does the rest.

export const SOUNDS_FOLDER = 'assets/minecraft/sounds/';

/** Where Minecraft 1.12.2 keeps audio of its own. */
const GAME_AUDIO =
  /^(ambient\/(cave|weather)|block|damage|dig|enchant|entity|fireworks|item|liquid|minecart|mob|music\/(game|menu)|note|portal|random|records|step|tile|ui)\/.*\.ogg$|^fire\/(fire|ignite)\.ogg$/;
/** What the names of its own sound events look like. */
const GAME_EVENT =
  /^minecraft:((block|entity|item|enchant|ui)\.\w+\.|record\.|music\.(creative|credits|dragon|end|game|menu|nether)$|ambient\.cave$|weather\.rain(\.above)?$)/;

export function soundOf(path: string): string {
  return withNamespace(path.replaceAll('.ogg', '').replaceAll('/', '.').replaceAll(/\d/g, '').toLowerCase());
}

/** The stream path that leads to an event, if one can: no path leads to a name with a digit in it. */
export function pathTo(sound: string): string | undefined {
  const namespace = namespaceOf(sound) === 'minecraft' ? '' : `${namespaceOf(sound)}:`;
  const path = `${namespace}${keyOf(sound).replaceAll('.', '/')}.ogg`;
  return soundOf(path) === sound ? path : undefined;
}

export const audioFileOf = (path: string): string => SOUNDS_FOLDER + path.toLowerCase();

/** An event keeps a path only if its own pack or the game has that file. Lower packs do not count. */
export function hasAudioFile(pack: Pack, path: string): boolean {
  return pack.files.has(audioFileOf(path)) || GAME_AUDIO.test(path.toLowerCase());
}

export const mayBeGameEvent = (sound: string): boolean => GAME_EVENT.test(sound);

/** The stack's sound events by lower-cased name, since 1.12.2 ignores case whatever game the pack says it is for. */
export const soundEventsOf = memoize(
  (stack: PackStack): ReadonlyMap<string, string> =>
    new Map(Array.from(registryOf(asGameSees(stack)).events.keys(), (id) => [id.toLowerCase(), id])),
);
