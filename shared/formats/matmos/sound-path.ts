import { memoize } from '#shared/basics/memoize.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { hasEvent, shipsFile } from '#shared/minecraft/sounds/history.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import { registryOf } from '#shared/sound-events/registry.ts';

// The mod never plays a `path` as a file. It turns it into the name of a sound event, and the game does the rest.

export const SOUNDS_FOLDER = 'assets/minecraft/sounds/';

/** The release that the mod's newest version runs on. */
const GAME = '1.12.2';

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
  return (
    pack.files.has(audioFileOf(path)) ||
    (/\.ogg$/i.test(path) && shipsFile(GAME, path.toLowerCase().slice(0, -'.ogg'.length)))
  );
}

export const mayBeGameEvent = (sound: string): boolean =>
  isInMinecraft(sound) && hasEvent(GAME, keyOf(sound).toLowerCase());

/** The stack's sound events by lower-cased name, since 1.12.2 ignores case whatever game the pack says it is for. */
export const soundEventsOf = memoize(
  (stack: PackStack): ReadonlyMap<string, string> =>
    new Map(Array.from(registryOf(asGameSees(stack)).events.keys(), (id) => [id.toLowerCase(), id])),
);
