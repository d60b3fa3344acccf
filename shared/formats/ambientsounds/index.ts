import type { Format } from '#shared/format-kit/format.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { loopedEventsOf } from './audio-targets.ts';
import { biomeRegionsOf } from './biomes/biome-regions.ts';
import { biomeMatchesQuery } from './biomes/matches.ts';
import { checkModel } from './check/check.ts';
import { FIXED_KEYS, AmbientSearchSpace } from './coverage/search-space.ts';
import { documentIn, DOCUMENTS_5, DOCUMENTS_6 } from './documents.ts';
import { explain } from './explain.ts';
import { CONFIG_PATH, placeOf } from './load/layout.ts';
import { loadModel } from './load/load.ts';
import type { AmbientModel } from './model.ts';
import { FORMAT_ID } from './names.ts';
import { LEVELS } from './levels.ts';
import { outlineOf } from './outline.ts';
import { AmbientPerformer } from './performer.ts';
import { listReadings } from './readings/list.ts';
import { scenarioOfOverlay } from './readings/overlay.ts';
import { scanQuery } from './scan/inspection.ts';
import { reportOf } from './scan/report.ts';
import { separatorOf } from './separate/separator.ts';
import { AMBIENT_SOUNDS_SIGNS } from './signs.ts';
import { simulate } from './simulate.ts';
import { situationOf } from './situation.ts';
import { symbolsOf } from './symbols.ts';

/** AmbientSounds 6 and 5. */
export const ambientSoundsFormat = {
  ...AMBIENT_SOUNDS_SIGNS,
  documentTypes: [...Object.values(DOCUMENTS_6), ...Object.values(DOCUMENTS_5)],
  load: (stack) => loadModel(stack),
  title: ({ version }) => `AmbientSounds ${version}`,
  documentTypeOf({ version }, path) {
    const slot = path === CONFIG_PATH ? 'config.json' : placeOf(path)?.slot;
    return slot && documentIn(slot, version);
  },
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkModel,
  simulate(model, scenario) {
    const [situation, scene] = [situationOf(model, scenario), sceneOf(scenario)];
    const scan = scene && situation.program && { scan: reportOf(situation.program.engine, scene) };
    return { [FORMAT_ID]: simulate(situation), ...scan };
  },
  live: {
    readings: (model, scenario) => listReadings(situationOf(model, scenario)),
    isPin: (key) => !FIXED_KEYS.includes(key),
    explain: (model, scenario) => explain(situationOf(model, scenario)),
    scenarioFromGame: (model, text) => scenarioOfOverlay(text, situationOf(model, {}).engine?.settings, model.stack),
    searchSpace: (model, scenario) => new AmbientSearchSpace(model, scenario),
    biomeRegions(model, scenario) {
      const { program } = situationOf(model, scenario);
      return program && biomeRegionsOf(model.stack, program.engine);
    },
    levels: LEVELS,
    separator: separatorOf,
    loopedEvents: loopedEventsOf,
    perform: (soundOutput) => new AmbientPerformer(soundOutput),
  },
  queries: { scan: scanQuery, biomeMatches: biomeMatchesQuery },
} as const satisfies Format<AmbientModel>;
