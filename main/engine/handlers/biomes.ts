import type { biomeChannels } from '#shared/ipc/biomes.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import { biomesIn } from '#shared/minecraft/linked-biomes.ts';
import { correctionChange } from '#shared/minecraft/place-corrections.ts';
import { assignBiomes } from '#shared/tools/biomes/assign.ts';
import { suggestLikenesses } from '#shared/tools/biomes/suggest.ts';
import { biomeTableOf, type TableOptions } from '#shared/tools/biomes/table.ts';
import { outdoorsIn } from '#shared/tools/biomes/outdoors.ts';
import { dimensionOfBiome } from '#shared/world/biome-places.ts';
import { inSlices } from '../background.ts';
import type { EngineContext } from '../context.ts';
import type { EngineSession } from '../session.ts';

const optionsOf = (session: EngineSession, extraIds: readonly string[]): TableOptions => ({
  base: outdoorsIn(session.settledPreview.scenario),
  extraIds,
});

export const biomeHandlers: Handlers<typeof biomeChannels, EngineContext> = {
  'biomes:table': ({ extraIds }, { session }) =>
    inSlices(biomeTableOf(session.playingProject, optionsOf(session, extraIds))),

  'biomes:linked': (_, { session }) =>
    [...biomesIn(session.playingProject.stack).values()]
      .filter(({ source }) => source !== undefined)
      .map((biome) => ({ biome: biome.id, dimension: dimensionOfBiome(biome.id, biome) })),

  'biomes:suggest': ({ extraIds }, { session }) =>
    inSlices(suggestLikenesses(session.project, optionsOf(session, extraIds))),

  async 'biomes:assign'({ requests, extraIds }, { session }) {
    for (;;) {
      const { project } = session;
      const outcome = await inSlices(assignBiomes(project, requests, optionsOf(session, extraIds)));
      // The edits are to the texts as they were, and the author may have typed meanwhile.
      if (session.project === project) return outcome;
    }
  },

  'biomes:set-place': ({ biomeIds, place }, { session }) =>
    correctionChange(session.project.stack.own, biomeIds, place),
};
