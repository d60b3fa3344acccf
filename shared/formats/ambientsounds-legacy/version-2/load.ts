import { memoize } from '#shared/basics/memoize.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import { readFile, type FileReading } from '#shared/schema/read.ts';
import { childOf, nodeAt, type JsonNode } from '#shared/text/json/tree.ts';
import { dimensionPattern, matchesPattern } from '../../ambientsounds/patterns.ts';
import { lowerCaseId } from '../patterns.ts';
import type { Readings } from '../readings/section.ts';
import { compileCondition, type Condition } from './condition.ts';
import { DOCUMENT_2 } from './document.ts';
import type { DimensionValue, EngineValue, RegionValue, SoundValue } from './document.ts';
import { lossOf, strictTypeReadErrors } from './read-errors.ts';

export interface Region {
  readonly name: string;
  readonly value: RegionValue;
  readonly condition: Condition;
}

export interface Dimension {
  readonly name: string;
  readonly value: DimensionValue;
  /** The world's number must be in each of these lists: that of `id`, and that of a `location` that is a number. */
  readonly idLists: readonly (readonly number[])[];
  /** The texts in which the world's name is looked for. */
  readonly locations: readonly string[] | undefined;
  readonly biomeSelector: Condition | undefined;
}

export interface Sound {
  /** Its event, with `#2` and so on after later sounds of the same event. */
  readonly id: string;
  readonly event: string;
  readonly value: SoundValue;
  readonly selector: Condition | undefined;
}

/** What the game keeps of the file. */
export interface Engine2 {
  readonly reading: FileReading<EngineValue>;
  readonly dimensions: readonly Dimension[];
  /** In file order. A repeated name has its last definition in its first place. */
  readonly regions: ReadonlyMap<string, Region>;
  readonly sounds: readonly Sound[];
  readonly problems: readonly Problem[];
  /** Why the game drops all regions and sounds. */
  readonly failure: string | undefined;
}

function dimensionOf(value: DimensionValue, biomeSelector: Condition | undefined): Dimension {
  const { name = '', id, location } = value;
  const isNumbered = childOf(nodeOf(value), 'location')?.kind === 'number';
  const idLists = [...(id === undefined ? [] : [[id].flat()]), ...(isNumbered ? [[Math.trunc(Number(location))]] : [])];
  let locations: string[] | undefined;
  // Only the texts of a list are put into lowercase.
  if (typeof location === 'object') locations = location.map((text) => text.toLowerCase());
  else if (location !== undefined && !isNumbered) locations = [String(location)];
  return { name, value, idLists, locations, biomeSelector };
}

export const loadEngine2 = memoize((file: PackFile): Engine2 => {
  const reading = readFile(file, DOCUMENT_2);
  const root = reading.value && jsonOf(file).root;
  const losses = [...reading.readErrors, ...(root ? strictTypeReadErrors(file) : [])].map(lossOf);
  const fatal = losses.filter(({ problem }) => problem.breaksFile);
  const dropped = new Set<JsonNode | undefined>(losses.map((loss) => loss.dropped && nodeAt(root, loss.dropped)));
  const isKept = (node: JsonNode | undefined): boolean => node === undefined || !dropped.has(node);
  const kept = <Value extends object>(entries: readonly Value[] = []): Value[] =>
    entries.filter((entry) => isKept(nodeOf(entry)));

  const { regions, sounds } = fatal.length > 0 ? ({} as EngineValue) : (reading.value ?? {});
  const keepsDimensions = fatal.every((loss) => loss.dropped?.[0] === 'sounds');
  const uses = new Map<string, number>();
  return {
    reading,
    dimensions: kept(keepsDimensions ? reading.value?.dimensions : []).map((value) =>
      dimensionOf(value, value['biome-selector'] && compileCondition(value['biome-selector'], isKept)),
    ),
    regions: new Map(
      kept(regions).map((value) => {
        const { name = '' } = value;
        return [name, { name, value, condition: compileCondition(value, isKept) }];
      }),
    ),
    sounds: kept(sounds).map((value) => {
      const event = lowerCaseId(value.source ?? '');
      const use = (uses.get(event) ?? 0) + 1;
      uses.set(event, use);
      const selector = value.selector && compileCondition(value.selector, isKept);
      return { id: use === 1 ? event : `${event}#${use}`, event, value, selector };
    }),
    problems: losses.map(({ problem }) => problem),
    failure: fatal[0]?.problem.message,
  };
});

/** The mod searches the wrong way round: the world's name is the pattern. */
export function matchesDimension(
  { idLists, locations }: Dimension,
  { dimensionId, dimensionName }: Pick<Readings, 'dimensionId' | 'dimensionName'>,
): boolean {
  const isNamed = !locations || locations.some((text) => matchesPattern(dimensionPattern(dimensionName), text));
  return isNamed && idLists.every((ids) => ids.includes(dimensionId));
}
