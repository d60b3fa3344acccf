import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize, once } from '#shared/basics/memoize.ts';
import type { Project } from '#shared/project/project.ts';
import type { Land } from '#shared/world/place.ts';
import type { SaveFiles } from '#shared/world/save/save.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';

/** The save that was chosen for the pack. Nothing of it is read until a place or a request needs it. */
export class ChosenSave {
  /** For `parseScenario`. A save that cannot be opened is reported only by a scenario that stands in it. */
  readonly landFor = memoize((project: Project): Land => {
    const worldOf = once(() => this.worldFor(project));
    return {
      get sky() {
        return worldOf().sky;
      },
      dimensionNamed: (wanted) => worldOf().dimensionNamed(wanted),
      terrainOf: (dimension) => worldOf().terrainOf(dimension),
    };
  });

  private constructor(readonly worldFor: (project: Project) => SavedWorld) {}

  static async at(path: string): Promise<ChosenSave> {
    const [{ openSave }, { savedWorldOf }] = await Promise.all([
      import('../saves/open-save.ts'),
      import('#shared/world/save/saved-world.ts'),
    ]);
    const filesOf = once((): SaveFiles | InputError => attempt(() => openSave(path)));
    return new ChosenSave(({ stack }) => {
      const files = filesOf();
      if (files instanceof InputError) throw files;
      return savedWorldOf(files, stack);
    });
  }
}
