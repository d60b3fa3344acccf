import type { Handlers } from '#shared/ipc/channel.ts';
import type { compareEngineChannels } from '#shared/ipc/compare.ts';
import { comparePacks } from '#shared/tools/compare/compare.ts';
import { Background } from '../background.ts';
import type { EngineContext } from '../context.ts';

const comparing = new Background();

export const compareHandlers: Handlers<typeof compareEngineChannels, EngineContext> = {
  async 'compare:run'({ baseline }, { session }) {
    if (baseline === 'other') await session.baselines.refreshOther();
    return comparing.run(comparePacks(session.baselines.projectOf(baseline), session.playingProject));
  },

  'compare:cancel': () => comparing.cancel(),
};
