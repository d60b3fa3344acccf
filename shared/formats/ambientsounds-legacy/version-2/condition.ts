import { nodeOf } from '#shared/schema/origin.ts';
import { childOf, itemsOf, type JsonNode } from '#shared/text/json/tree.ts';
import { lowerCaseId } from '../patterns.ts';
import type { ConditionObject, ConditionValue } from './document.ts';
import { parseEquation, type Equation } from './equation.ts';

/** One key of a condition, as the mod has parsed it. */
export type Test =
  | { readonly key: 'always' | 'isRaining' | 'isStorming' | 'underwater'; readonly isWanted: boolean }
  | { readonly key: 'biomes' | 'bad-biomes'; readonly patterns: readonly string[] }
  | { readonly key: 'regions' | 'bad-regions'; readonly names: readonly string[] }
  | { readonly key: 'top-block'; readonly block: string }
  | { readonly key: 'temperature' | 'treesPerChunk'; readonly equation: Equation }
  | { readonly key: 'dimensions' | 'bad-dimensions'; readonly worlds: readonly (string | number)[] }
  | { readonly key: 'underwater-pitch'; readonly min: number; readonly max: number; readonly pitchPerBlock: number }
  | { readonly key: 'position'; readonly relative?: Equation; readonly absolute?: Equation; readonly fade: number }
  | { readonly key: 'variants'; readonly condition: Condition };

export interface AllOf {
  readonly source: ConditionObject;
  /** In file order, which matters. */
  readonly tests: readonly Test[];
}

export interface AnyOf {
  readonly source: readonly ConditionValue[];
  readonly options: readonly Condition[];
}

export type Condition = AllOf | AnyOf;

type IsKept = (node: JsonNode | undefined) => boolean;

const isList = (value: ConditionValue): value is readonly ConditionValue[] => Array.isArray(value);
const equationOf = (text: string | undefined): Equation | undefined =>
  text === undefined ? undefined : parseEquation(text);

/** A number and a text that spells it mean different things here. */
function worldsIn(node: JsonNode): (string | number)[] {
  return itemsOf(node).flatMap((item) => {
    if (item.kind === 'number') return Math.trunc(item.value);
    return item.kind === 'string' ? item.value : [];
  });
}

function testOf(source: ConditionObject, key: string, isKept: IsKept): Test | undefined {
  switch (key) {
    case 'always':
    case 'isRaining':
    case 'isStorming':
    case 'underwater':
      return { key, isWanted: source[key] === true };
    case 'biomes':
    case 'bad-biomes':
      return { key, patterns: source[key] ?? [] };
    case 'regions':
    case 'bad-regions':
      return { key, names: source[key] ?? [] };
    case 'top-block':
      return { key, block: lowerCaseId(source[key] ?? '') };
    case 'temperature':
    case 'treesPerChunk':
      return { key, equation: equationOf(source[key]) ?? [] };
    case 'dimensions':
    case 'bad-dimensions':
      return source[key] && { key, worlds: worldsIn(nodeOf(source[key])) };
    case 'underwater-pitch':
      return source[key] && { key, ...source[key] };
    case 'position': {
      const { relativePosition, absolutePosition, fadeValue: fade = 0 } = source[key] ?? {};
      return { key, relative: equationOf(relativePosition), absolute: equationOf(absolutePosition), fade };
    }
    case 'variants':
      return source[key] && { key, condition: compileCondition(source[key], isKept) };
    default:
      return undefined;
  }
}

/** Leaves out the keys that the mod drops, and the broken items on which it would crash. */
export function compileCondition(source: ConditionValue, isKept: IsKept): Condition {
  if (isList(source)) {
    const options = source.filter((item) => isKept(nodeOf(item))).map((item) => compileCondition(item, isKept));
    return { source, options };
  }
  const keys = Object.keys(source).filter((key) => isKept(childOf(nodeOf(source), key)));
  return { source, tests: keys.flatMap((key) => testOf(source, key, isKept) ?? []) };
}

/** The condition and all that are written inside it. */
export function conditionsWithin(condition: Condition | undefined): Condition[] {
  if (!condition) return [];
  const inner =
    'options' in condition
      ? condition.options
      : condition.tests.flatMap((test) => (test.key === 'variants' ? test.condition : []));
  return [condition, ...inner.flatMap(conditionsWithin)];
}

/** The objects of a condition of which any may hold, however deeply its lists are nested. */
export const casesOf = (condition: Condition): AllOf[] =>
  'options' in condition ? condition.options.flatMap(casesOf) : [condition];

export const testsWithin = (condition: Condition | undefined): Test[] =>
  conditionsWithin(condition).flatMap((inner) => ('tests' in inner ? inner.tests : []));

/** It hands on only the biomes that meet it. */
export const isBiomeFilter = ({ key }: Test): boolean =>
  ['biomes', 'top-block', 'temperature', 'treesPerChunk'].includes(key);
