import type { Handlers } from '#shared/ipc/channel.ts';
import type { EngineContext } from '../context.ts';
import type { EngineTable } from '../protocol.ts';
import { audioHandlers } from './audio.ts';
import { biomeHandlers } from './biomes.ts';
import { compareHandlers } from './compare.ts';
import { controlHandlers } from './control.ts';
import { convertHandlers } from './convert.ts';
import { coverageHandlers } from './coverage.ts';
import { engineHandlers } from './engine.ts';
import { gameSoundHandlers } from './game-sounds.ts';
import { refactorHandlers } from './refactor.ts';
import { scenarioHandlers } from './scenarios.ts';
import { separateHandlers } from './separate.ts';
import { whyHandlers } from './why.ts';
import { worldHandlers } from './world.ts';

export const ENGINE_HANDLERS: Handlers<EngineTable, EngineContext> = {
  ...controlHandlers,
  ...coverageHandlers,
  ...biomeHandlers,
  ...engineHandlers,
  ...audioHandlers,
  ...compareHandlers,
  ...convertHandlers,
  ...gameSoundHandlers,
  ...refactorHandlers,
  ...scenarioHandlers,
  ...separateHandlers,
  ...whyHandlers,
  ...worldHandlers,
};
