import { memoize } from '#shared/basics/memoize.ts';
import type { Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { fieldAt } from '#shared/schema/navigate.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
import { readErrorProblem, type ReadError } from '#shared/schema/read-error.ts';
import { readFile, type FileReading } from '#shared/schema/read.ts';
import { childOf } from '#shared/text/json/tree.ts';
import { dimensionPattern, matchesPattern } from '../../ambientsounds/patterns.ts';
import { REGION, type Game } from '../names.ts';
import { lowerCaseId } from '../patterns.ts';
import type { Readings } from '../readings/section.ts';
import { DOCUMENTS_3, SETTING_FIELDS, type EngineValue, type Settings } from './document.ts';
import type { DimensionValue, RegionValue, SoundValue } from './values.ts';

export interface Sound {
  /** `<region>.<sound>` */
  readonly id: string;
  readonly name: string;
  readonly value: SoundValue;
  readonly events: readonly string[];
}

export interface Region {
  readonly name: string;
  readonly value: RegionValue;
  readonly dimension: DimensionValue | undefined;
  readonly sounds: readonly Sound[];
}

/** Loaded as far as possible even where the game crashes, so that all of it can be edited and checked. */
export interface Engine3 {
  readonly game: Game;
  readonly reading: FileReading<EngineValue>;
  readonly settings: Settings;
  readonly dimensions: readonly DimensionValue[];
  /** Those of the dimensions, then the top-level ones. Nameless ones are among them, though they never play. */
  readonly regions: readonly Region[];
  readonly regionsByName: ReadonlyMap<string, Region>;
  readonly problems: readonly Problem[];
  /** Why the game would crash while loading. */
  readonly failure: string | undefined;
}

const LOAD_CRASH = 'The game crashes when it loads the engine.';
const READ_WHEN_REACHED = new Set(['biomes', 'bad-biomes', 'top-block', 'dimension-names', 'bad-dimension-names']);

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTING_FIELDS).map(([key, field]) => [key, field.default]),
) as Settings;

function problemOf(readError: ReadError, file: PackFile, game: Game): Problem {
  const { kind, path } = readError;
  const { root } = jsonOf(file);
  const listKey = String(path.at(-2));
  if (kind === 'null') {
    const item = fieldAt(DOCUMENTS_3[game].root, root, path);
    const isName = item?.kind === 'text' && (item.refersTo?.kind === REGION || listKey.endsWith('materials'));
    if (isName) return { ...readErrorProblem(readError, 'The game ignores it.', false), severity: 'warning' };
    if (READ_WHEN_REACHED.has(listKey))
      return readErrorProblem(readError, 'The game crashes when it gets there.', false);
  }
  const isInSkippedRegion =
    kind === 'missing' &&
    path[0] === 'regions' &&
    path.length > 2 &&
    !childOf(childOf(childOf(root, 'regions'), path[1] ?? 0), 'name');
  return isInSkippedRegion
    ? readErrorProblem(readError, 'It has nothing to play.', false)
    : readErrorProblem(readError, LOAD_CRASH);
}

function crash(code: string, location: Location, message: string): Problem {
  return { severity: 'error', code, location, message: `${message} ${LOAD_CRASH}`, breaksFile: true };
}

function* soundCrashes({ sounds }: Region): Generator<Problem> {
  const names = new Set<string>();
  for (const { name, value } of sounds) {
    if (names.has(name)) {
      const clash = value.name === undefined ? 'has no name either' : `is also called "${name}"`;
      yield crash(
        'duplicate-sound',
        locationOf(value, 'name'),
        `An earlier sound of this region ${clash}. Rename one.`,
      );
    }
    names.add(name);
    const node = value.files && nodeOf(value.files);
    if (node?.kind !== 'array') continue;
    if (node.items.length === 0)
      yield crash('empty-list', locationOf(value, 'files'), 'A sound needs an event to play.');
    for (const { kind, start, end } of node.items) {
      if (kind === 'number' || kind === 'boolean')
        yield crash('wrong-type', { ...locationOf(value), start, end }, 'A sound event must be text in quotes.');
    }
  }
}

function regionOf(value: RegionValue, dimension: DimensionValue | undefined, game: Game): Region {
  const name = value.name ?? 'null';
  const sounds = (value.sounds ?? []).map((sound) => ({
    id: `${name}.${sound.name ?? 'null'}`,
    name: sound.name ?? 'null',
    value: sound,
    events: (sound.files ?? []).map(game === '1.12' ? lowerCaseId : withNamespace),
  }));
  return { name, value, dimension, sounds };
}

function load(file: PackFile, game: Game): Engine3 {
  const reading = readFile(file, DOCUMENTS_3[game]);
  const { dimensions = [], regions: general = [] } = reading.value ?? {};
  const regions = [
    ...dimensions.flatMap((dimension) => (dimension.regions ?? []).map((value) => regionOf(value, dimension, game))),
    ...general.map((value) => regionOf(value, undefined, game)),
  ];
  const problems = reading.readErrors.map((readError) => problemOf(readError, file, game));
  const regionsByName = new Map<string, Region>();
  const inFileOrder = regions.toSorted((a, b) => nodeOf(a.value).start - nodeOf(b.value).start);
  for (const region of inFileOrder.filter(({ value }) => value.name !== undefined)) {
    if (regionsByName.has(region.name)) {
      const message = `An earlier region is also called "${region.name}". Rename one of them.`;
      problems.push(crash('duplicate-region', locationOf(region.value, 'name'), message));
    } else regionsByName.set(region.name, region);
    problems.push(...soundCrashes(region));
  }
  const failure = problems.find(({ breaksFile }) => breaksFile)?.message;
  const settings = reading.value ?? DEFAULT_SETTINGS;
  return { game, reading, settings, dimensions, regions, regionsByName, problems, failure };
}

const LOADERS = {
  '1.12': memoize((file: PackFile) => load(file, '1.12')),
  '1.16': memoize((file: PackFile) => load(file, '1.16')),
};

export const loadEngine3 = (file: PackFile, game: Game): Engine3 => LOADERS[game](file);

export const isCatchAll = (entry: DimensionValue): boolean =>
  entry.id === undefined && !entry['dimension-ids'] && !entry['dimension-names'];

export function matchesDimension(
  entry: DimensionValue,
  { dimensionId, dimensionName }: Pick<Readings, 'dimensionId' | 'dimensionName'>,
): boolean {
  const isNamedIn = (patterns: readonly string[] = []): boolean =>
    patterns.some((pattern) => matchesPattern(dimensionPattern(pattern), dimensionName));
  if (entry['bad-dimension-ids']?.includes(dimensionId) || isNamedIn(entry['bad-dimension-names'])) return false;
  const hasId = entry.id === dimensionId || entry['dimension-ids']?.includes(dimensionId);
  return hasId || isNamedIn(entry['dimension-names']) || isCatchAll(entry);
}

/** The regions that a list names. The mod drops unknown names, and a region's own name at its top level. */
export function linkedRegions(engine: Engine3, owner: object, names: readonly string[] = []): Region[] {
  return names.flatMap((name) => {
    const region = engine.regionsByName.get(name);
    return region && region.value !== owner ? region : [];
  });
}
