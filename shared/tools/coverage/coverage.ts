import { finish } from '#shared/basics/work.ts';
import type { SearchSpace, Verdict } from '#shared/format-kit/coverage/search-space.ts';
import type { LoadedFormat, Project } from '#shared/project/project.ts';
import { pinAt, withPin } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { Search } from './search.ts';

/** Noon on the plains, with nothing pinned. */
export const PLAIN_SCENARIO: Scenario = { version: 1, world: {} };

export interface FormatSearchSpace extends Pick<LoadedFormat, 'format'> {
  readonly searchSpace: SearchSpace;
}

export function searchSpacesOf({ formats }: Project, scenario: Scenario): FormatSearchSpace[] {
  return formats.flatMap(({ format, model }) =>
    format.live ? { format, searchSpace: format.live.searchSpace(model, scenario) } : [],
  );
}

/** The plain scenario, with the same sounds to look for as in another. */
export function plainScenarioLike(scenario: Scenario, { section, fixedKeys = [] }: SearchSpace): Scenario {
  return fixedKeys.reduce(
    (plain, key) => withPin(plain, [section, key], pinAt(scenario, [section, key])),
    PLAIN_SCENARIO,
  );
}

/** By section, then by sound id. */
export function coverageOf(project: Project): Record<string, Record<string, Verdict>> {
  return Object.fromEntries(
    searchSpacesOf(project, PLAIN_SCENARIO).map(({ searchSpace }) => {
      const search = new Search(searchSpace, PLAIN_SCENARIO);
      return [searchSpace.section, Object.fromEntries(searchSpace.soundIds.map((id) => [id, finish(search.find(id))]))];
    }),
  );
}
