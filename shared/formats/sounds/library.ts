import type { SoundLibrary } from '../../audio/stage.ts';
import { memoize } from '../../memoize.ts';
import { asGameSees } from '../../pack/container/game-view.ts';
import type { PackStack } from '../../pack/pack-stack.ts';
import { parseId } from './ids.ts';
import { registryOf } from './registry.ts';
import { resolverOf } from './resolver.ts';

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
  };
});
