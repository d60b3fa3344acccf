import type { SoundLibrary } from '#shared/audio/stage.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { parseId } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { registryOf } from './registry.ts';
import { Resolver, resolverOf } from './resolver.ts';

/** What each sound event of the stack plays. Entries whose file is in no pack are left out, as in the game. */
export const soundLibraryOf = memoize((stack: PackStack): SoundLibrary => {
  const registry = registryOf(asGameSees(stack));
  const resolver = resolverOf(registry);
  return {
    stack: registry.stack,
    entriesOf(event) {
      const id = parseId(event, registry.era);
      return registry.events.has(id) ? resolver.choicesOf(id) : undefined;
    },
    writtenEvents() {
      const trusting = new Resolver(registry, true);
      return new Map(Array.from(registry.events.keys(), (id) => [id, trusting.choicesOf(id)]));
    },
  };
});
