import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import type { Change } from '#shared/pack/change.ts';
import { chooseSound } from '../edits/add-sound.ts';
import type { MatmosModel } from '../model.ts';
import { controlsQuery } from './controls.ts';
import { graphQuery } from './graph.ts';
import { stateQuery } from './state.ts';

const soundChoice = z.lazy(() =>
  z.object({ file: z.string(), jsonPath: z.array(z.union([z.string(), z.int()])).readonly(), path: z.string() }),
);

const chooseSoundQuery: Query<MatmosModel, typeof soundChoice, Change> = {
  input: soundChoice,
  run: ({ stack }, choice) => chooseSound(stack, choice),
};

export const QUERIES = {
  state: stateQuery,
  graph: graphQuery,
  controls: controlsQuery,
  'choose-sound': chooseSoundQuery,
};
