import * as z from 'zod';
import type { GameSounds } from '#shared/tools/game-sounds/listing.ts';
import { orderSchema } from '#shared/tools/game-sounds/orders.ts';
import type { Plan } from '#shared/tools/game-sounds/plan.ts';
import { channel, nothing, payload } from './channel.ts';

export const gameSoundChannels = {
  'engine:game-sounds': channel(nothing, payload<GameSounds>()),
  'engine:plan-game-sounds': channel(z.object({ orders: z.array(orderSchema) }), payload<Plan>()),
};
