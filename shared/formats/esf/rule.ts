import { compileTest, type Test } from './conditions/compile.ts';
import type { Condition, RuleKey } from './conditions/condition.ts';
import { isCondition, SEED_OFFSET, SEED_SOURCE, SOUNDS, WEIGHTS } from './conditions/index.ts';
import { effectiveLinesOf, linesFor, type RuleLine, type WrittenRule } from './rule-lines.ts';
import { parseInt32, trim } from './values/java-text.ts';
import { countIn, integersOf, MALFORMED, numbersIn } from './values/numbers.ts';

/** Far above any real pack. A typo such as 2-2000000000 must not take all the memory. */
const MAX_SUFFIXES = 20_000;

const LOWEST_Y = '-64';
const HIGHEST_Y = '319';

/** A condition of a rule that ETF has taken in. */
export interface Clause extends Test {
  readonly condition: Condition;
  readonly line: RuleLine;
}

/** A line that is at fault, and a sentence on why. */
export interface Objection {
  readonly line: RuleLine;
  readonly reason: string;
}

/** How the entities that match a rule are dealt their suffixes. */
export interface Deal {
  readonly suffixes: readonly number[];
  /** One for each suffix. */
  readonly weights: readonly number[];
  readonly seedOffset?: number | undefined;
  readonly followsVehicle?: boolean;
}

export interface Rule extends WrittenRule, Deal {
  readonly soundsLine: RuleLine | undefined;
  /** It names no suffix, so ETF reads no more of it. */
  readonly isSkipped: boolean;
  readonly clauses: readonly Clause[];
  /** Conditions that ETF drops, so that the rule matches more. */
  readonly leftOut: readonly Objection[];
  /** Each makes ETF ignore the whole file. */
  readonly rejections: readonly Objection[];
}

export const valueOf = (line: RuleLine | undefined): string => trim(line?.entry.value.text ?? '');

function weightsFor(count: number, written: string): number[] {
  const given = numbersIn(integersOf(written), count);
  const sum = given.reduce((total, weight) => total + weight, 0);
  const isUsable = sum > 0 && given.every((weight) => weight >= 0);
  return Array.from({ length: count }, (_, index) => (isUsable ? (given[index] ?? Math.trunc(sum / given.length)) : 1));
}

/** Of several spellings of one condition, the one that ETF reads. */
function preferred({ kind }: RuleKey, lines: readonly RuleLine[]): RuleLine | undefined {
  const counts = (value: string): boolean =>
    kind === 'integers' || (kind === 'boolean' ? value === 'true' || value === 'false' : value !== '');
  return lines.find((line) => counts(valueOf(line))) ?? lines[0];
}

type Conditions = { clauses: Clause[]; leftOut: Objection[]; rejections: Objection[] };

function addCondition(into: Conditions, condition: Condition, line: RuleLine, value = valueOf(line)): void {
  const test = compileTest(condition, value, line.subKey);
  if ('ask' in test) into.clauses.push({ ...test, condition, line });
  else if ('leftOut' in test) into.leftOut.push({ line, reason: test.leftOut });
  else into.rejections.push({ line, reason: test.rejection });
}

/** The two bounds make one range. */
function addHeightBounds(into: Conditions, lines: readonly RuleLine[]): void {
  const [heights, lowest, highest] = ['heights', 'minHeight', 'maxHeight'].map((id) =>
    lines.find(({ key }) => key?.id === id),
  );
  const bounds = [lowest ?? [], highest ?? []].flat();
  const [first] = bounds;
  if (heights) into.leftOut.push(...bounds.map((line) => ({ line, reason: `"${heights.spelling}" takes its place.` })));
  else if (first?.key && isCondition(first.key)) {
    const range = `${lowest ? valueOf(lowest) : LOWEST_Y}-${highest ? valueOf(highest) : HIGHEST_Y}`;
    addCondition(into, { ...first.key, label: 'Height' }, first, range);
  }
}

/** One bad line makes ETF drop all lines of this condition. */
function addNbtGroup(into: Conditions, condition: Condition, lines: readonly RuleLine[]): void {
  const group: Conditions = { clauses: [], leftOut: [], rejections: [] };
  for (const line of lines) addCondition(group, condition, line);
  const [broken] = group.leftOut;
  if (!broken) return void into.clauses.push(...group.clauses);
  const reason = `It is dropped together with "${broken.line.entry.key.text}", which has an error.`;
  into.leftOut.push(...group.leftOut, ...group.clauses.map(({ line }) => ({ line, reason })));
}

function conditionsOf(rule: WrittenRule): Conditions {
  const into: Conditions = { clauses: [], leftOut: [], rejections: [] };
  const all = effectiveLinesOf(rule);
  for (const key of new Set(all.map((line) => line.key))) {
    if (!key || !isCondition(key) || key.unused !== undefined || key.kind === 'integer') continue;
    const lines = linesFor(rule, key);
    const chosen = preferred(key, lines);
    if (key.kind === 'nbt') addNbtGroup(into, key, lines);
    else
      for (const line of lines) {
        if (key.subKey || line === chosen) addCondition(into, key, line);
        else into.leftOut.push({ line, reason: `"${chosen?.spelling}" means the same, and takes its place.` });
      }
  }
  addHeightBounds(into, all);
  return into;
}

function objectionToSuffixes(value: string): string | undefined {
  const spans = integersOf(value);
  if (spans.includes(MALFORMED)) return 'This range of variants cannot be read. Write it as in 2-4.';
  if (spans.some(({ low }) => low < 1))
    return 'Variants are numbered from 1, which is the ordinary sound. 0 and less are not allowed.';
  return countIn(spans) > MAX_SUFFIXES
    ? `This names more than ${MAX_SUFFIXES} variants, which is the studio’s limit.`
    : undefined;
}

export function readRule(rule: WrittenRule): Rule {
  const [soundsLine] = linesFor(rule, SOUNDS);
  const suffixes = numbersIn(integersOf(valueOf(soundsLine)), MAX_SUFFIXES);
  const isSkipped = suffixes.length === 0;
  const conditions = conditionsOf(rule);
  const reason = objectionToSuffixes(valueOf(soundsLine));
  const ofSuffixes = soundsLine && reason !== undefined ? [{ line: soundsLine, reason }] : [];
  const untrimmed = (key: RuleKey): string => linesFor(rule, key)[0]?.entry.value.text ?? '';
  return {
    ...rule,
    ...conditions,
    rejections: isSkipped ? [] : [...ofSuffixes, ...conditions.rejections],
    soundsLine,
    isSkipped,
    suffixes,
    weights: weightsFor(suffixes.length, untrimmed(WEIGHTS)),
    seedOffset: parseInt32(untrimmed(SEED_OFFSET)),
    followsVehicle: untrimmed(SEED_SOURCE) === 'vehicle',
  };
}
