import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { eitherOf } from '#shared/basics/words.ts';
import {
  boundRules,
  switchRules,
  type Bound,
  type Rule,
  type Separator,
  type SeparatorRequest,
} from '#shared/format-kit/separate/separator.ts';
import { LayeredFile } from '#shared/schema/layered-file.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { inSequence } from '#shared/text/json/edit.ts';
import { editorsFor, isList, isMap, valueAt, type JsonMap, type JsonValue } from '#shared/text/json/value.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import {
  amended,
  appending,
  bounding,
  setting,
  withKey,
  withoutAlways,
  type Amendment,
} from '../ambientsounds/separate/amendments.ts';
import type { LegacyModel } from './model.ts';
import { ENGINE_PATH } from './names.ts';
import { searchableName } from './patterns.ts';
import type { Readings } from './readings/section.ts';
import { situationOf } from './situation.ts';
import { DOCUMENT_2 } from './version-2/document.ts';
import { loadEngine2 } from './version-2/load.ts';
import { DOCUMENTS_3 } from './version-3/document.ts';
import { loadEngine3 } from './version-3/load.ts';

/** Amends every case of a version 2 selector. New keys go first, since only the last one hands on its biomes. */
const inSelector =
  (amend: Amendment): Amendment =>
  (sound, mayFade) => {
    function inCases(condition: JsonValue): JsonValue {
      if (isList(condition)) return condition.map(inCases);
      const after = isMap(condition) && amend(condition, mayFade);
      if (!after) return condition;
      return new Map([...[...after].filter(([key]) => !condition.has(key)), ...after]);
    }
    return withKey(sound, 'selector', inCases(sound.get('selector') ?? new Map()));
  };

const positioning = (key: string, { side, limit }: Bound): Amendment =>
  inSelector((condition) => {
    const present = condition.get('position');
    const position: JsonMap = isMap(present) ? present : new Map();
    const equation = [position.get(key) ?? [], `${side === 'max' ? '<' : '>'}${limit}`].flat().join('&');
    return withKey(condition, 'position', withKey(position, key, equation));
  });

type Read<Value> = (readings: Readings) => Value;

/** With the key of version 3, and that of version 2 if it has one. */
const GAUGES: readonly (readonly [label: string, fairGap: number, trust: number, Read<number>, string, string?])[] = [
  ['light', 3, 0.85, ({ light }) => light, 'light'],
  ['the depth under water', 1, 0.95, ({ underwater }) => underwater, 'underwater'],
  [
    'the height above the ground',
    10,
    0.85,
    ({ y, averageHeight }) => y - averageHeight,
    'relative-height',
    'relativePosition',
  ],
  ['the height (Y)', 24, 0.7, ({ y }) => y, 'absolute-height', 'absolutePosition'],
];

const SWITCHES: readonly (readonly [state: string, trust: number, Read<boolean>, string | undefined, string?])[] = [
  ['while rain falls on the player', 0.85, ({ raining }) => raining, 'raining', 'isRaining'],
  ['in a thunderstorm', 0.8, ({ storming }) => storming, 'storming', 'isStorming'],
  ['in bad weather', 0.88, ({ overallRaining }) => overallRaining, 'overall-raining'],
  ['while it snows', 0.85, ({ snowing }) => snowing, 'snowing'],
  ['in the open', 0.8, ({ outside }) => outside >= 0.5, 'outside'],
  ['under water', 0.9, ({ underwater }) => underwater > 0, undefined, 'underwater'],
];

const NIGHT_TRUST = 0.9;
const BIOME_TRUST = { chosen: 0.8, met: 0.35 };

function rulesOf(
  isVersion3: boolean,
  sense: (place: Scenario) => Readings,
  plays: readonly Scenario[],
  silent: readonly Scenario[],
): Rule<Amendment>[] {
  const inCondition = (amend: Amendment): Amendment => (isVersion3 ? amend : inSelector(amend));
  const gauges = GAUGES.flatMap(([label, fairGap, trust, read, key3, key2]) => {
    const key = isVersion3 ? key3 : key2;
    if (key === undefined) return [];
    return boundRules({ label, fairGap, trust, read: (place) => read(sense(place)) }, plays, silent).map((rule) => ({
      ...rule,
      test: (isVersion3 ? bounding : positioning)(key, rule.test),
    }));
  });
  const rulesFor = (state: string, trust: number, read: Read<boolean>): Rule<boolean>[] =>
    switchRules(
      {
        label: state,
        states: ['no', 'yes'],
        words: [`not ${state}`, `only ${state}`],
        trust,
        read: (place) => read(sense(place)),
      },
      plays,
      silent,
    );
  const switches = SWITCHES.flatMap(([state, trust, read, key3, key2]) => {
    const key = isVersion3 ? key3 : key2;
    if (key === undefined) return [];
    return rulesFor(state, trust, read).map((rule) => ({ ...rule, test: inCondition(setting(key, rule.test)) }));
  });
  const nights = rulesFor('at night', NIGHT_TRUST, ({ night }) => night).map((rule) => ({
    ...rule,
    test: setting(rule.test ? 'day' : 'night', 0),
  }));
  const namesAt = (place: Scenario): string[] => sense(place).biomes.map(({ name }) => name);
  const kept = [...new Set(plays.flatMap(namesAt))];
  const biomes = [...new Set(silent.flatMap(namesAt))]
    .filter((name) => !kept.includes(name))
    .map((name): Rule<Amendment> => {
      const stops = silent.filter((place) => namesAt(place).includes(name));
      return {
        words: `not in or near ${name}`,
        contrast: { label: 'biomes nearby', plays: eitherOf(kept), silent: name },
        margin: stops.some(({ place, scene }) => place ?? scene) ? BIOME_TRUST.met : BIOME_TRUST.chosen,
        stops,
        // A name may hold characters that are special in a pattern, as Extreme Hills+ does.
        test: inCondition(appending('bad-biomes', [`^${searchableName(name).replaceAll(/[^\w :]/g, '.')}$`])),
      };
    });
  return [...gauges, ...switches, ...nights, ...biomes];
}

export function separatorOf(model: LegacyModel, { subject, scenario }: SeparatorRequest): Separator<Amendment> {
  const sense = memoize((place: Scenario): Readings => situationOf(model, place).readings);
  const isVersion3 = model.version === '3';
  const sounds: readonly { readonly id: string; readonly value: object }[] | undefined =
    model.file &&
    (isVersion3
      ? loadEngine3(model.file, sense(scenario).minecraft).regions.flatMap((region) => region.sounds)
      : loadEngine2(model.file).sounds);
  const sound = sounds?.findLast(({ id }) => id === subject);
  if (!sound) throw new InputError(`The engine has no sound "${subject}".`);
  const file = LayeredFile.in(model.stack, ENGINE_PATH, isVersion3 ? DOCUMENTS_3[model.game] : DOCUMENT_2);
  const path = jsonPathOf(locationOf(sound.value));
  const written = valueAt(file.merged, path);
  return {
    relaxations: [],
    rules: (plays, silent) => rulesOf(isVersion3, sense, plays, silent),
    *write([way, ...otherWays]) {
      if (!way || otherWays.length > 0 || !isMap(written)) return;
      for (const mayFade of [true, false]) {
        const wanted = amended(withoutAlways(written), way, mayFade);
        if (wanted) yield file.edit((json) => inSequence(json, editorsFor(path, written, wanted)));
      }
    },
  };
}
