import type { Format } from '#shared/format-kit/format.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { completeWorld } from '#shared/world/world.ts';
import { checkModel } from './check/index.ts';
import { EsfSearchSpace } from './coverage/search-space.ts';
import { explain } from './explain.ts';
import { EsfModel } from './model.ts';
import { FORMAT_ID, isEsfPath } from './names.ts';
import { outlineOf } from './outline.ts';
import { EntityPerformer } from './performer.ts';
import { readingsOfWorld } from './place.ts';
import { QUERIES } from './queries.ts';
import { listReadings } from './readings.ts';
import { RULES_TYPE } from './rules-type.ts';
import { ESF_SIGNS } from './signs.ts';
import { simulate } from './simulate.ts';
import { situationOf } from './situation.ts';
import { symbolsOf } from './symbols.ts';
import { VARIANT_TYPE } from './variant-type.ts';

/** Entity Sound Features 0.8, whose rules Entity Texture Features (ETF) 7.1 reads. */
export const esfFormat = {
  ...ESF_SIGNS,
  documentTypes: [RULES_TYPE, VARIANT_TYPE],
  load: (stack) => new EsfModel(stack),
  title: () => 'Entity Sound Features',
  documentTypeOf(_model, path) {
    if (!isEsfPath(path)) return undefined;
    return path.endsWith('.properties') ? RULES_TYPE : path.endsWith('.json') ? VARIANT_TYPE : undefined;
  },
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkModel,
  simulate: (model, scenario) => ({ [FORMAT_ID]: simulate(situationOf(model, scenario)) }),
  live: {
    readings: (model, scenario) => listReadings(situationOf(model, scenario)),
    isPin: (key) => Object.hasOwn(readingsOfWorld(completeWorld({}), new PackStack(packOf('', []))), key),
    explain: (model, scenario) => explain(situationOf(model, scenario)),
    searchSpace: (model, scenario) => new EsfSearchSpace(model, scenario),
    perform: (soundOutput) => new EntityPerformer(soundOutput),
  },
  queries: QUERIES,
} as const satisfies Format<EsfModel>;
