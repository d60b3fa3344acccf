import type { Format } from '#shared/format-kit/format.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { checkModel } from './check/check.ts';
import { FIXED_KEYS, MatmosSearchSpace } from './coverage/search-space.ts';
import { DATABASE_TYPE, EXPANSIONS_TYPE, PACK_INFO_TYPE } from './documents.ts';
import { explain } from './explain.ts';
import { loopedEventsOf } from './looped-events.ts';
import { loadModel, type MatmosModel } from './model.ts';
import { EXPANSIONS_PATH, FOLDER, FORMAT_ID, PACK_INFO_PATH } from './names.ts';
import { LEVELS } from './levels.ts';
import { outlineOf } from './outline.ts';
import { MatmosPerformer } from './performer.ts';
import { QUERIES } from './queries/index.ts';
import { listReadings } from './readings/list.ts';
import { MATMOS_SIGNS } from './signs.ts';
import { simulate } from './simulate.ts';
import { separatorOf } from './separator.ts';
import { situationOf } from './situation.ts';
import { streamedAudioOf, symbolsOf } from './symbols.ts';

function documentTypeOf({ listings }: MatmosModel, path: string): DocumentType | undefined {
  if (path === PACK_INFO_PATH) return PACK_INFO_TYPE;
  if (path === EXPANSIONS_PATH) return EXPANSIONS_TYPE;
  const isListed = listings.some(({ value, database }) => database?.reading && FOLDER + value.pointer === path);
  return isListed ? DATABASE_TYPE : undefined;
}

/** MAtmos 36, for Minecraft 1.12.2 and 1.7.10. */
export const matmosFormat = {
  ...MATMOS_SIGNS,
  documentTypes: [PACK_INFO_TYPE, EXPANSIONS_TYPE, DATABASE_TYPE],
  load: loadModel,
  title: () => 'MAtmos',
  documentTypeOf,
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkModel,
  simulate: (model, scenario) => ({ [FORMAT_ID]: simulate(model, situationOf(scenario)) }),
  live: {
    readings: (model, scenario) => listReadings(model, situationOf(scenario)),
    isPin: (key) => !FIXED_KEYS.includes(key),
    explain: (model, scenario) => explain(model, situationOf(scenario)),
    searchSpace: (model) => new MatmosSearchSpace(model),
    levels: LEVELS,
    separator: separatorOf,
    loopedEvents: loopedEventsOf,
    namedAudio: streamedAudioOf,
    perform: (soundOutput) => new MatmosPerformer(soundOutput),
  },
  queries: QUERIES,
} as const satisfies Format<MatmosModel>;
