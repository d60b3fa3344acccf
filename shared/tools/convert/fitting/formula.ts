import { HOURS_PER_DAY } from '#shared/formats/ambientsounds/time-curve.ts';

// What AmbientSounds 6 can test, as logic that can be simplified before it is written.

export type FlagKey = 'raining' | 'overall-raining' | 'snowing' | 'storming';
export type Gauge =
  | 'underwater'
  | 'relative-height'
  | 'absolute-height'
  | 'sky-light'
  | 'block-light'
  | 'light'
  | 'sky'
  | 'air'
  | 'temperature';

export const LIT = '[lit=true]';

export interface BlockGroup {
  readonly name: string;
  /** Today's, with their namespace. One may end in `LIT`. */
  readonly ids: ReadonlySet<string>;
}

export interface Threshold {
  readonly isAbove: boolean;
  readonly limit: number;
}

export type HourSpan = readonly [from: number, to: number];

export interface BlockTest extends Threshold {
  readonly kind: 'blocks';
  readonly group: BlockGroup;
  readonly measure: 'count' | 'share';
  /** For its feature. */
  readonly name: string;
}

export type Test =
  | BlockTest
  | (Threshold & { readonly kind: 'gauge'; readonly gauge: Gauge })
  | { readonly kind: 'flag'; readonly key: FlagKey; readonly is: boolean }
  | { readonly kind: 'hours'; readonly spans: readonly HourSpan[] }
  | { readonly kind: 'biomes'; readonly isIn: boolean; readonly ids: readonly string[] }
  | { readonly kind: 'dimensions'; readonly ids: readonly string[] };

export interface Junction {
  readonly kind: 'all' | 'any';
  readonly parts: readonly (Test | Junction)[];
  /** For the file that it gets, should it need one. */
  readonly name?: string | undefined;
}

export type Formula = boolean | Test | Junction;

export const isJunction = (formula: Test | Junction): formula is Junction => 'parts' in formula;

export function partsOf(kind: Junction['kind'], formula: Test | Junction): readonly (Test | Junction)[] {
  return isJunction(formula) && formula.kind === kind ? formula.parts : [formula];
}

/** Equal for formulas that differ only in their names. */
export const keyOfFormula = (formula: Formula): string =>
  JSON.stringify(formula, (key, value: unknown) => {
    if (key === 'group') return (value as BlockGroup).name;
    return key === 'name' ? undefined : value;
  });

/** Joins spans that touch, and gives a constant for all or none of the day. */
export function during(spans: readonly HourSpan[]): Formula {
  const joined: [number, number][] = [];
  for (const [from, to] of spans.filter(([a, b]) => a < b).sort(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  if (joined[0]?.[0] === 0 && joined[0][1] === HOURS_PER_DAY) return true;
  return joined.length > 0 && { kind: 'hours', spans: joined };
}

const overlap = (a: readonly HourSpan[], b: readonly HourSpan[]): Formula =>
  during(a.flatMap(([from, to]) => b.map(([start, end]): HourSpan => [Math.max(from, start), Math.min(to, end)])));

const isSameFigure = (a: Test, b: Test): boolean =>
  (a.kind === 'gauge' && b.kind === 'gauge' && a.gauge === b.gauge) ||
  (a.kind === 'blocks' && b.kind === 'blocks' && a.group === b.group && a.measure === b.measure);

/** One test, or false, that says the same as both together. Undefined if there is none. */
function both(a: Test, b: Test): Formula | undefined {
  if (a.kind === 'hours' && b.kind === 'hours') return overlap(a.spans, b.spans);
  if (a.kind === 'flag' && b.kind === 'flag' && a.key === b.key) return a.is === b.is && a;
  if (a.kind === 'dimensions' && b.kind === 'dimensions') {
    const ids = a.ids.filter((id) => b.ids.includes(id));
    return ids.length > 0 && { ...a, ids };
  }
  if (a.kind === 'biomes' && b.kind === 'biomes') {
    if (!a.isIn && !b.isIn) return { ...a, ids: [...new Set([...a.ids, ...b.ids])] };
    const [listed, other] = a.isIn ? [a, b] : [b, a];
    const ids = listed.ids.filter((id) => other.ids.includes(id) === other.isIn);
    return ids.length > 0 && { ...listed, ids };
  }
  if (!('limit' in a && 'limit' in b && isSameFigure(a, b))) return undefined;
  const isStricter = a.isAbove ? a.limit >= b.limit : a.limit <= b.limit;
  if (a.isAbove !== b.isAbove) return isStricter ? false : undefined;
  return isStricter ? a : b;
}

/** What is left to test where these facts hold. */
function assuming(facts: readonly Test[], formula: Test | Junction): Formula {
  if (isJunction(formula)) {
    const parts = formula.parts.map((part) => assuming(facts, part));
    return (formula.kind === 'all' ? allOf : anyOf)(parts, formula.name);
  }
  for (const fact of facts) {
    const together = both(fact, formula);
    if (together === false) return false;
    if (together !== undefined && keyOfFormula(together) === keyOfFormula(fact)) return true;
  }
  return formula;
}

function flattened(kind: Junction['kind'], formulas: readonly Formula[]): (Test | Junction)[] {
  const parts = formulas.flatMap((formula) => (typeof formula === 'boolean' ? [] : partsOf(kind, formula)));
  const keys = parts.map(keyOfFormula);
  return parts.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
}

function joined(kind: Junction['kind'], parts: readonly (Test | Junction)[], name: string | undefined): Formula {
  if (parts.length > 1) return { kind, parts, name };
  return parts[0] ?? kind === 'all';
}

export function allOf(formulas: readonly Formula[], name?: string): Formula {
  if (formulas.includes(false)) return false;
  const parts = flattened('all', formulas);
  const facts: Test[] = [];
  for (const part of parts) {
    if (isJunction(part)) continue;
    const index = facts.findIndex((fact) => both(fact, part) !== undefined);
    const [met] = index < 0 ? [] : facts.splice(index, 1);
    const merged = met ? both(met, part) : part;
    if (typeof merged !== 'object') return false;
    // What was merged may in turn merge with a third.
    if (met) return allOf([merged, ...parts.filter((other) => other !== met && other !== part)], name);
    facts.push(part);
  }
  const choices = parts.filter(isJunction);
  const left = choices.map((choice) => assuming(facts, choice));
  const isSimpler =
    keyOfFormula({ kind: 'all', parts: flattened('all', left) }) !== keyOfFormula({ kind: 'all', parts: choices });
  return isSimpler ? allOf([...facts, ...left], name) : joined('all', [...facts, ...choices], name);
}

export function anyOf(formulas: readonly Formula[], name?: string): Formula {
  if (formulas.includes(true)) return true;
  const parts = flattened('any', formulas);
  const spans = parts.flatMap((part) => (part.kind === 'hours' ? part.spans : []));
  const hours = during(spans);
  if (hours === true) return true;
  const options = flattened('any', [hours, ...parts.filter(({ kind }) => kind !== 'hours')]);
  // An option that asks for all that another does adds nothing.
  const keys = options.map((option) => partsOf('all', option).map(keyOfFormula));
  const isCovered = (own: readonly string[]): boolean =>
    keys.some((other) => other.length < own.length && other.every((key) => own.includes(key)));
  return joined(
    'any',
    options.filter((_, index) => !isCovered(keys[index] ?? [])),
    name,
  );
}
