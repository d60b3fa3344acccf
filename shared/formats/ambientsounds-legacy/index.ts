import type { Format } from '#shared/format-kit/format.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { checkModel } from './check/check.ts';
import { FIXED_KEYS, LegacySearchSpace } from './coverage/search-space.ts';
import { loopedEventsOf } from './looped-events.ts';
import { loadModel, type LegacyModel } from './model.ts';
import { ENGINE_PATH, sectionNameOf, VERSIONS, type Version } from './names.ts';
import { LEVELS } from './levels.ts';
import { outlineOf } from './outline.ts';
import { LegacyPerformer } from './performer.ts';
import { listReadings } from './readings/list.ts';
import { separatorOf } from './separator.ts';
import { LEGACY_SIGNS } from './signs.ts';
import { situationOf } from './situation.ts';
import { symbolsOf } from './symbols.ts';
import { DOCUMENT_2 } from './version-2/document.ts';
import { explain2 } from './version-2/explain.ts';
import { loadEngine2 } from './version-2/load.ts';
import { simulate2 } from './version-2/simulate.ts';
import { DOCUMENTS_3 } from './version-3/document.ts';
import { explain3 } from './version-3/explain.ts';
import { loadEngine3 } from './version-3/load.ts';
import { simulate3 } from './version-3/simulate.ts';

function simulateAs(version: Version, model: LegacyModel, scenario: Scenario): object {
  const situation = situationOf(model, scenario, version);
  if (!model.file) return { loaded: false, reason: `No pack has ${ENGINE_PATH}.` };
  return version === '2'
    ? simulate2(loadEngine2(model.file), situation)
    : simulate3(loadEngine3(model.file, situation.readings.minecraft), situation);
}

/** AmbientSounds 3 and 2, whose whole engine is one file. */
export const ambientSoundsLegacyFormat = {
  ...LEGACY_SIGNS,
  documentTypes: [DOCUMENTS_3['1.12'], DOCUMENTS_3['1.16'], DOCUMENT_2],
  load: loadModel,
  title: ({ version }) => `AmbientSounds ${version}`,
  documentTypeOf({ version, game }, path) {
    if (path !== ENGINE_PATH) return undefined;
    return version === '2' ? DOCUMENT_2 : DOCUMENTS_3[game];
  },
  outline: outlineOf,
  symbols: symbolsOf,
  check: checkModel,
  simulate(model, scenario) {
    // A scenario may ask what the other version of the mod makes of the file.
    const versions = VERSIONS.filter(
      (version) => sectionNameOf(version) in scenario || (model.file && version === model.version),
    );
    return Object.fromEntries(
      versions.map((version) => [sectionNameOf(version), simulateAs(version, model, scenario)]),
    );
  },
  live: {
    readings: (model, scenario) => listReadings(model, situationOf(model, scenario)),
    isPin: (key) => !FIXED_KEYS.includes(key),
    explain(model, scenario) {
      const { readings } = situationOf(model, scenario);
      if (!model.file) return {};
      return model.version === '2'
        ? explain2(loadEngine2(model.file), readings)
        : explain3(loadEngine3(model.file, readings.minecraft), readings);
    },
    searchSpace: (model, scenario) => new LegacySearchSpace(model, scenario),
    levels: LEVELS,
    separator: separatorOf,
    loopedEvents: loopedEventsOf,
    perform: (soundOutput) => new LegacyPerformer(soundOutput),
  },
} as const satisfies Format<LegacyModel>;
