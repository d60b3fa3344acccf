import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { unusedName } from '#shared/basics/words.ts';
import { blockRules, type BlocksNear } from '#shared/format-kit/separate/block-rules.ts';
import type { Separator, SeparatorRequest } from '#shared/format-kit/separate/separator.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { editorsFor, isList, isMap, nameIn, type JsonMap, type JsonValue } from '#shared/text/json/value.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { Playback } from '../engine/playback.ts';
import type { Senses } from '../engine/senses.ts';
import { allRegionsOf, soundIdOf, type AmbientModel, type Engine, type Region, type Sound } from '../model.ts';
import { Patcher, type Definition } from '../patch/patcher.ts';
import { situationOf } from '../situation.ts';
import { amended, appending, claiming, withKey, withoutAlways, withVariants, type Amendment } from './amendments.ts';
import { blockCounterOf } from './block-counts.ts';
import { readingRules } from './reading-rules.ts';
import { relaxationsOf, type Relaxation } from './relaxations.ts';

type Test = Amendment | BlocksNear;
type Rewrite = (condition: JsonMap) => JsonMap | undefined;

function replace(patcher: Patcher, definition: Definition, value: JsonValue): void {
  for (const editor of editorsFor(definition.jsonPath, definition.value, value)) patcher.edit(definition, editor);
}

/** Writes the group and the feature under a free name, and gives the test that uses them. */
function define(patcher: Patcher, engine: Engine, feature: BlocksNear, takenNames: Set<string>): Amendment {
  const isTaken = (name: string): boolean =>
    takenNames.has(name) || (['feature', 'blockGroup'] as const).some((kind) => patcher.definition(kind, name).value);
  const name = unusedName(feature.name, isTaken);
  const [group, definition] = [patcher.definition('blockGroup', name), patcher.definition('feature', name)];
  const entries = feature.entries.map((entry) => (engine.version === '5' ? entry.replace('#', 't->') : entry));
  const value = { ...(engine.version === '5' && { name }), groups: [name], 'low-count': feature.lowCount };
  takenNames.add(name);
  patcher.edit(group, (json) => setValue(json, group.jsonPath, entries));
  // In version 5 it goes at the end of a list, after any other new one.
  const path = engine.version === '5' ? [Infinity] : definition.jsonPath;
  patcher.edit(definition, (json) => setValue(json, path, value));
  return feature.isWanted ? claiming('features', [name]) : appending('bad-features', [name]);
}

/**
 * The region with copies of a collection's sounds under the same ids, so that other regions keep theirs as they are.
 */
function withOwnCopies(patcher: Patcher, region: JsonMap, collection: string): JsonMap {
  const listOf = (value: JsonValue | undefined): readonly JsonValue[] => (isList(value) ? value : []);
  const copies = listOf(patcher.listIn(patcher.definition('collection', collection), 'sounds').value)
    .filter(isMap)
    .map((sound) => withKey(sound, 'name', `${collection}.${String(nameIn(sound))}`));
  const others = listOf(region.get('sound-collections')).filter((name) => name !== collection);
  return withKey(withKey(region, 'sound-collections', others), 'sounds', [...listOf(region.get('sounds')), ...copies]);
}

/** False if either rewrite cannot be made. */
function rewrite(
  patcher: Patcher,
  engine: Engine,
  [region, ofRegion]: readonly [Region, Rewrite],
  [sound, ofSound]: readonly [Sound | undefined, Rewrite],
): boolean {
  const definition = patcher.region(region);
  let value = isMap(definition.value) ? ofRegion(definition.value) : undefined;
  if (!value) return false;
  const collection = sound?.collection;
  const users = allRegionsOf(engine).filter(({ sounds }) => sounds.some((other) => other.collection === collection));
  if (sound && collection !== undefined && users.length > 1) {
    value = withOwnCopies(patcher, value, collection);
    const sounds = (value.get('sounds') as readonly JsonValue[]).map((one) =>
      isMap(one) && nameIn(one) === sound.name ? ofSound(one) : one,
    );
    if (!sounds.every((one) => one !== undefined)) return false;
    value = withKey(value, 'sounds', sounds);
  } else if (sound) {
    const own = patcher.sound(region, sound);
    const rewritten = isMap(own.value) ? ofSound(own.value) : undefined;
    if (!rewritten) return false;
    replace(patcher, own, rewritten);
  }
  replace(patcher, definition, value);
  return true;
}

const relaxed = (condition: JsonMap, relaxations: readonly Relaxation[]): JsonMap =>
  relaxations.reduce((current, { relax }) => relax(current), condition);

/** From the neatest to the one that always fits: in the condition with a fade, without one, and as variants. */
const STYLES = ['faded', 'plain', 'variants'] as const;

function limited(
  condition: JsonMap,
  ways: readonly (readonly Amendment[])[],
  style: (typeof STYLES)[number],
): JsonMap | undefined {
  const [first, second] = ways;
  if (!first) return condition;
  if (style !== 'variants') return second ? undefined : amended(withoutAlways(condition), first, style === 'faded');
  const variants = ways.map((way) => amended(new Map(), way, false));
  return variants.every((variant) => variant !== undefined)
    ? withVariants(withoutAlways(condition), variants, false)
    : undefined;
}

export function separatorOf(model: AmbientModel, { subject, scenario, missing }: SeparatorRequest): Separator<Test> {
  const { engine, program, failure } = situationOf(model, scenario);
  if (!engine || !program) throw new InputError(`The mod would load no engine. ${failure ?? ''}`);
  const regions = allRegionsOf(engine);
  const holds = (one: Region): Sound | undefined => one.sounds.findLast((sound) => soundIdOf(one, sound) === subject);
  const region = regions.findLast(holds) ?? regions.findLast(({ id }) => id === subject);
  const compiled = region && program.regions[regions.indexOf(region)];
  if (!region || !compiled) throw new InputError(`The engine has no sound or region "${subject}".`);
  const sound = holds(region);
  const sense = memoize((place: Scenario): Senses => {
    const { sensor, isRegionActive } = Playback.settled(program, situationOf(model, place).readings);
    return sensor.senses(isRegionActive);
  });
  const soundCondition = compiled.sounds.findLast(({ id }) => id === subject)?.condition;
  const ofRegion = relaxationsOf(compiled.condition, missing.map(sense), engine.version);
  const ofSound = soundCondition ? relaxationsOf(soundCondition, missing.map(sense), engine.version) : [];

  return {
    relaxations: [...new Set([...ofRegion, ...ofSound].map(({ words }) => words))],
    rules: (plays, silent) => [
      ...readingRules({ engine, sense, plays, silent }),
      ...blockRules(blockCounterOf(sense), plays, silent),
    ],
    *write(tests): Iterable<FileChange[]> {
      for (const style of STYLES) {
        const [patcher, takenNames] = [new Patcher(model.stack, engine), new Set<string>()];
        const ways = tests.map((way) =>
          way.map((test) => (typeof test === 'function' ? test : define(patcher, engine, test, takenNames))),
        );
        const isWritten = rewrite(
          patcher,
          engine,
          [region, (condition) => limited(relaxed(condition, ofRegion), sound ? [] : ways, style)],
          [sound, (condition) => limited(relaxed(condition, ofSound), ways, style)],
        );
        if (isWritten) yield patcher.files;
      }
    },
  };
}
