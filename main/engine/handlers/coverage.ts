import { InputError } from '#shared/basics/input-error.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import { mixesOf } from '#shared/tools/loudness/mixes.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { coverageChannels, Places } from '#shared/ipc/coverage.ts';
import { plainScenarioLike, searchSpacesOf } from '#shared/tools/coverage/coverage.ts';
import { listen } from '#shared/tools/coverage/listening.ts';
import { Search } from '#shared/tools/coverage/search.ts';
import { inSlices } from '../background.ts';
import type { EngineContext } from '../context.ts';
import { formatOf, type EngineSession } from '../session.ts';

/** The sounds of a pack are asked about one by one, and share most of their trials. */
let lastPlainSearch: { readonly model: unknown; readonly startJson: string; readonly search: Search } | undefined;

function scenariosOf({ scenario: given, worlds }: Places, session: EngineSession): Scenario[] {
  const scenario = session.parseScenario(given);
  return worlds.map((world) => ({ ...scenario, world: { ...scenario.world, ...world } }));
}

export const coverageHandlers: Handlers<typeof coverageChannels, EngineContext> = {
  'coverage:sounds': (_, { session }) =>
    searchSpacesOf(session.playingProject, session.settledPreview.scenario).flatMap(({ format, searchSpace }) =>
      searchSpace.soundIds.map((soundId) => ({ formatId: format.id, soundId })),
    ),

  async 'coverage:find'({ formatId, soundId, from }, { session }) {
    const { format, model } = formatOf(session.playingProject, formatId);
    const { scenario } = session.settledPreview;
    const searchSpace = format.live?.searchSpace(model, scenario);
    if (!searchSpace) throw new InputError(`The studio cannot search for the sounds of ${format.title(model)}.`);
    if (from === 'present') return inSlices(new Search(searchSpace, scenario).find(soundId));
    const start = plainScenarioLike(scenario, searchSpace);
    const startJson = JSON.stringify(start);
    if (!lastPlainSearch || lastPlainSearch.model !== model || lastPlainSearch.startJson !== startJson)
      lastPlainSearch = { model, startJson, search: new Search(searchSpace, start) };
    return inSlices(lastPlainSearch.search.find(soundId));
  },

  'coverage:replay'(_, { session }) {
    const { performance } = session.settledPreview;
    performance.stop();
    performance.act();
  },

  'coverage:listen': (places, { session }) => inSlices(listen(session.playingProject, scenariosOf(places, session))),

  'coverage:mixes': (places, { session }) => inSlices(mixesOf(session.playingProject, scenariosOf(places, session))),
};
