import { respelling, rewrite } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import { editChange } from '#shared/pack/change.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { jsonPathOf, keyLocationOf, locationOf, nodeOf } from '#shared/schema/origin.ts';
import { swapEntries } from '#shared/text/json/edit.ts';
import { childOf, itemsOf } from '#shared/text/json/tree.ts';
import { DIMENSION_CONSTANTS } from '../readings/layers.ts';
import { settingsOf } from '../version-2/aims.ts';
import {
  casesOf,
  conditionsWithin,
  isBiomeFilter,
  testsWithin,
  type AllOf,
  type Test,
} from '../version-2/condition.ts';
import type { Properties } from '../version-2/document.ts';
import type { Dimension, Engine2, Sound } from '../version-2/load.ts';
import { rootConditionsOf } from '../version-2/reach.ts';
import { checkCycles, checkHiddenDimensions, checkNotEmpty, checkPatterns, type Link } from './common.ts';

const CONSTANTS = new Map([...DIMENSION_CONSTANTS, ['nether', 'NETHER'], ['the_nether', 'NETHER'], ['end', 'THE_END']]);

function* checkWorlds(list: object, { dimensions }: Engine2): Generator<Problem> {
  const node = nodeOf(list);
  for (const item of itemsOf(node)) {
    const location = { ...locationOf(list), start: item.start, end: item.end };
    if (item.kind === 'boolean')
      yield error('wrong-type', location, 'A dimension is a number or a text. The game crashes when it gets here.');
    if (item.kind !== 'string' || [...CONSTANTS.values()].includes(item.value)) continue;
    const meant = /^-?\d+$/.test(item.value)
      ? Number(item.value)
      : CONSTANTS.get(item.value.toLowerCase().replaceAll(' ', '_'));
    if (meant === undefined && !dimensions.some(({ name }) => name === item.value)) continue;
    const message = `A text here is compared with the game’s own constant, such as OVERWORLD or NETHER, and not with the names of your entries. ${meant === undefined ? 'A number is safer.' : `Write ${meant}.`}`;
    yield warning(
      'not-a-dimension-constant',
      location,
      message,
      meant === undefined ? undefined : rewrite(location, meant),
    );
  }
}

function* checkTest(test: Test, { source }: AllOf, engine: Engine2): Generator<Problem> {
  if (test.key === 'biomes' || test.key === 'regions') yield* checkNotEmpty(source[test.key], test.key);
  if ('patterns' in test) yield* checkPatterns(test.patterns, test.key);
  if ('worlds' in test) yield* checkWorlds(source[test.key] ?? [], engine);
  if (!('names' in test)) return;
  for (const [index, name] of test.names.entries()) {
    if (engine.regions.has(name)) continue;
    const location = locationOf(test.names, index);
    const { question = 'Add that region, or pick another.', fix } = respelling(location, name, engine.regions.keys());
    const message = `There is no region "${name}", so the game crashes when it gets here. ${question}`;
    yield error('unknown-region', location, message, fix);
  }
}

function* checkKeyOrder({ source, tests }: AllOf): Generator<Problem> {
  const filter = tests.findLast((test) => isBiomeFilter(test) || test.key === 'regions');
  const node = nodeOf(source);
  if (!filter || tests.at(-1)?.key !== 'bad-regions' || node.kind !== 'object') return;
  const location = keyLocationOf(source, 'bad-regions');
  const indexOf = (key: string): number => node.members.findIndex((member) => member.key.value === key);
  const path = jsonPathOf(locationOf(source));
  const edits = swapEntries(jsonOf(location.file), path, indexOf(filter.key), indexOf('bad-regions'));
  const message = `As the last key, "bad-regions" decides which biomes set the volume, and often leaves none. Put it before "${filter.key}".`;
  yield warning('bad-regions-last', location, message, editChange(`Swap with "${filter.key}"`, location.file, edits));
}

function* checkPauses({ value, selector }: Sound): Generator<Problem> {
  const cases: Properties[] =
    selector && 'options' in selector ? casesOf(selector).map(({ source }) => source) : [value];
  for (const matched of cases) {
    const { minPause, maxPause } = settingsOf(value, matched);
    if ((minPause === 0 && maxPause === 0) || maxPause > minPause) continue;
    const owner = (matched.minPause ?? matched.maxPause) === undefined ? value : matched;
    const location = keyLocationOf(owner, owner.maxPause === undefined ? 'minPause' : 'maxPause');
    yield warning(
      'no-pause',
      location,
      `There is no pause unless "maxPause" is above "minPause", which is ${minPause}.`,
    );
  }
}

function* checkDimensions(dimensions: readonly Dimension[]): Generator<Problem> {
  for (const { value, locations } of dimensions) {
    const [text = ''] = locations ?? [];
    if (childOf(nodeOf(value), 'location')?.kind !== 'string' || text === text.toLowerCase()) continue;
    const location = locationOf(value, 'location');
    const message =
      'The world’s name is compared in lowercase, so a single "location" with uppercase letters never matches.';
    yield warning('capitals-in-location', location, message, rewrite(location, text.toLowerCase()));
  }
  const index = dimensions.findIndex(({ idLists, locations }) => idLists.length === 0 && !locations);
  const hidden = index < 0 ? [] : dimensions.slice(index + 1).map(({ value }) => value);
  yield* checkHiddenDimensions(dimensions[index]?.name ?? '', hidden);
}

function* checkRegions({ regions, reading }: Engine2): Generator<Problem> {
  const names = new Set<string | undefined>();
  for (const region of reading.value?.regions ?? []) {
    const message = `An earlier region is also called "${region.name}". This one replaces it, so rename one of them.`;
    if (region.name !== undefined && names.has(region.name))
      yield warning('duplicate-region', locationOf(region, 'name'), message);
    names.add(region.name);
  }
  const links = [...regions.values()].flatMap(({ name: from, condition }): Link[] =>
    testsWithin(condition)
      .filter((test) => 'names' in test)
      .flatMap((test) => test.names.map((to, index) => ({ from, to, location: locationOf(test.names, index) }))),
  );
  yield* checkCycles(links);
}

export function* checkEngine2(engine: Engine2): Generator<Problem> {
  const { dimensions, sounds } = engine;
  yield* checkDimensions(dimensions);
  yield* checkRegions(engine);
  for (const sound of sounds) yield* checkPauses(sound);
  for (const condition of rootConditionsOf(engine).flatMap(conditionsWithin)) {
    if ('options' in condition)
      yield* checkNotEmpty(
        condition.source,
        String(jsonPathOf(locationOf(condition.source)).findLast((step) => typeof step === 'string')),
      );
    else {
      for (const test of condition.tests) yield* checkTest(test, condition, engine);
      yield* checkKeyOrder(condition);
    }
  }
}
