import { finish } from '#shared/basics/work.ts';
import type { Prospect, Verdict } from '#shared/format-kit/coverage/prospect.ts';
import type { LoadedFormat, Project } from '#shared/project/project.ts';
import { pinAt, withPin } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { Search } from './search.ts';

/** Noon on the plains, with nothing pinned. */
export const PLAIN_SCENARIO: Scenario = { version: 1, world: {} };

export interface FormatProspect extends Pick<LoadedFormat, 'format'> {
  readonly prospect: Prospect;
}

export function prospectsOf({ formats }: Project, scenario: Scenario): FormatProspect[] {
  return formats.flatMap(({ format, model }) =>
    format.prospect ? { format, prospect: format.prospect(model, scenario) } : [],
  );
}

/** The plain scenario, with the same sounds to look for as in another. */
export function plainScenarioLike(scenario: Scenario, { section, fixedKeys = [] }: Prospect): Scenario {
  return fixedKeys.reduce(
    (plain, key) => withPin(plain, [section, key], pinAt(scenario, [section, key])),
    PLAIN_SCENARIO,
  );
}

/** By section, then by sound id. */
export function coverageOf(project: Project): Record<string, Record<string, Verdict>> {
  return Object.fromEntries(
    prospectsOf(project, PLAIN_SCENARIO).map(({ prospect }) => {
      const search = new Search(prospect, PLAIN_SCENARIO);
      return [prospect.section, Object.fromEntries(prospect.soundIds.map((id) => [id, finish(search.find(id))]))];
    }),
  );
}
