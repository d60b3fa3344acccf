import type { Handlers } from '#shared/ipc/channel.ts';
import type { gameSoundChannels } from '#shared/ipc/game-sounds.ts';
import { gameSoundsOf } from '#shared/tools/game-sounds/listing.ts';
import { planOrders } from '#shared/tools/game-sounds/plan.ts';
import type { EngineContext } from '../context.ts';

export const gameSoundHandlers: Handlers<typeof gameSoundChannels, EngineContext> = {
  'engine:game-sounds': (_, { session }) => gameSoundsOf(session.project.gameEdition),
  'engine:plan-game-sounds': ({ orders }, { session }) => planOrders(session.project.gameEdition, orders),
};
