import { controlOver, type Layer, type Levels, type VolumeAt, type VolumeControl } from '#shared/format-kit/levels.ts';
import { LayeredFile } from '#shared/schema/layered-file.ts';
import { isWritten, jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { meanSecondsOf } from '../ambientsounds/levels.ts';
import { LegacySearchSpace } from './coverage/search-space.ts';
import type { LegacyModel } from './model.ts';
import { ENGINE_PATH } from './names.ts';
import { situationOf } from './situation.ts';
import type { Condition } from './version-2/condition.ts';
import { DOCUMENT_2 } from './version-2/document.ts';
import { loadEngine2 } from './version-2/load.ts';
import { DOCUMENTS_3 } from './version-3/document.ts';
import { loadEngine3 } from './version-3/load.ts';

interface Levelled {
  readonly volume?: number | undefined;
}

interface Subject extends Pick<Layer, 'soundId' | 'events' | 'pauseSeconds' | 'lengthSeconds'> {
  /** By label, the definitions whose volumes move together. */
  readonly controls: Readonly<Record<string, readonly Levelled[]>>;
}

/** In version 2 the volume of the matching part of a selector replaces the sound's own. */
function overridersIn(condition: Condition | undefined): Levelled[] {
  if (!condition) return [];
  if ('options' in condition) return condition.options.flatMap(overridersIn);
  const nested = condition.tests.flatMap((test) => (test.key === 'variants' ? overridersIn(test.condition) : []));
  return [...(isWritten(condition.source, 'volume') ? [condition.source] : []), ...nested];
}

function subjectsOf(model: LegacyModel, scenario: Scenario): Subject[] {
  if (!model.file) return [];
  if (model.version === '2')
    return loadEngine2(model.file).sounds.map(({ id, event, value, selector }) => ({
      soundId: id,
      events: [event],
      pauseSeconds: meanSecondsOf({ min: value.minPause, max: value.maxPause }),
      controls: { [`Sound ${id}`]: [value, ...overridersIn(selector)] },
    }));
  return loadEngine3(model.file, situationOf(model, scenario).readings.minecraft).regions.flatMap((region) =>
    region.sounds.map(({ id, name, events, value }) => ({
      soundId: id,
      events,
      pauseSeconds: meanSecondsOf(value.pause ?? region.value.pause),
      lengthSeconds: meanSecondsOf(value.length ?? region.value.length),
      controls: { [`Sound ${name}`]: [value], [`Region ${region.name}`]: [region.value] },
    })),
  );
}

export const LEVELS: Levels<LegacyModel> = {
  layers(model, scenario) {
    const heard = new LegacySearchSpace(model, scenario).heard(scenario);
    return subjectsOf(model, scenario).flatMap(({ soundId, events, pauseSeconds, lengthSeconds }) => {
      const gain = heard.get(soundId)?.volume;
      return gain ? { soundId, events, gain, pauseSeconds, lengthSeconds, ignoresEntryLevels: true } : [];
    });
  },

  controls(model, scenario, soundId) {
    const { controls = {} } = subjectsOf(model, scenario).findLast((one) => one.soundId === soundId) ?? {};
    const file = LayeredFile.in(model.stack, ENGINE_PATH, model.version === '2' ? DOCUMENT_2 : DOCUMENTS_3[model.game]);
    return Object.entries(controls).map(([label, values]): VolumeControl => {
      const volumes = values.map((value): VolumeAt => [
        [...jsonPathOf(locationOf(value)), 'volume'],
        value.volume ?? 1,
      ]);
      return controlOver({ label }, volumes, (editor) => file.edit(editor));
    });
  },
};
