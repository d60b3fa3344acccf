import { keyOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { originOf } from '#shared/minecraft/sounds/carry.ts';
import { gameEventOf, type GameEvent } from '#shared/minecraft/sounds/java.ts';
import { releasesOf } from '#shared/minecraft/sounds/pack-releases.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import { registryOf, type Registry } from '#shared/sound-events/registry.ts';
import { hasGameUnderneath } from '#shared/formats/sounds/checks/lower-packs.ts';

const NAME = 'Minecraft';

/** The game's event that a pack means by an id. */
export function gameEventIn({ stack }: Registry, id: string): GameEvent | undefined {
  const origin = isInMinecraft(id) ? originOf(releasesOf(stack.own), 'events', keyOf(id), stack.version) : undefined;
  return origin === undefined ? undefined : gameEventOf(origin, keyOf(id));
}

/** With no game linked, the catalogue stands in for it: the events that the packs add to or refer to. */
export function overTheGame(registry: Registry): Registry {
  if (hasGameUnderneath(registry)) return registry;
  const { source, version } = registry.stack;
  const ids = new Set(
    [...registry.events.values()].flatMap(({ id, entries }) => [
      id,
      ...entries.flatMap(({ isReference, target }) => (isReference ? target : [])),
    ]),
  );
  const events: Record<string, unknown> = {};
  // A set also visits what is added while it is walked.
  for (const id of ids) {
    const event = gameEventIn(registry, id);
    if (event)
      events[event.name] = {
        sounds: event.entries,
        subtitle: registry.events.get(id)?.definitions[0]?.values?.subtitle,
      };
    for (const { type, name } of event?.entries ?? []) if (type) ids.add(`minecraft:${name}`);
  }
  const file = fileFromBytes(soundsJsonPathOf('minecraft'), new TextEncoder().encode(JSON.stringify(events)), NAME);
  return registryOf(asGameSees(new PackStack(source.own, [packOf(NAME, [file]), ...source.bases]), version));
}
