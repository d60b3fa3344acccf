import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';

/** The reader and its tables are loaded only when there is a save to read. */
export async function openWorld(path: string, stack: PackStack): Promise<SavedWorld> {
  const [{ openSave }, { SavedWorld }] = await Promise.all([
    import('./open-save.ts'),
    import('#shared/world/save/saved-world.ts'),
  ]);
  return new SavedWorld(openSave(path), stack);
}
