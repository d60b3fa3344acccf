import { isLegalId, withoutMinecraft } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { parseSnbt } from '#shared/text/snbt/snbt.ts';
import type { Entity } from '../entity.ts';
import { matchesBlock } from '../values/blocks.ts';
import { wordsOf } from '../values/java-text.ts';
import { nbtTestOf, selectNbt, textOfTag } from '../values/nbt.ts';
import {
  byVersion,
  covers,
  decimalsOf,
  integersOf,
  MALFORMED,
  shortest,
  ticksOf,
  versionOf,
  versionsOf,
  type Span,
} from '../values/numbers.ts';
import { matchesProfession } from '../values/professions.ts';
import { anyOf, textTestOf, withoutPrint, wordListTestOf, type TextTest } from '../values/text.ts';
import type { Condition, RuleKey, Sensed } from './condition.ts';
import { ITEM_KEYWORDS } from './mob.ts';

export interface Answer {
  readonly passes: boolean;
  /** What was compared, ready to show. */
  readonly reading: string;
}

export interface Test {
  /** In words: "0 to 7". */
  readonly wanted: string;
  ask(entity: Entity): Answer;
}

/** A value that ETF cannot use, with a sentence on why. A `rejection` makes it ignore the whole file. */
export type Refusal = { readonly leftOut: string } | { readonly rejection: string };

const EMPTY: Refusal = { leftOut: 'It has no value.' };

export const numberName = ({ numberNames, min = 0 }: RuleKey, value: number): string =>
  numberNames?.[value - min] ?? String(shortest(value));

function inWords(key: RuleKey, sensed: Sensed): string {
  if (typeof sensed === 'number') return numberName(key, sensed);
  if (typeof sensed === 'boolean') return sensed ? 'yes' : 'no';
  return [sensed ?? []].flat().map(withoutMinecraft).join(', ') || 'none';
}

function spansInWords(key: RuleKey, spans: readonly Span[]): string {
  const ranges = spans
    .filter((span) => span !== MALFORMED)
    .map(({ low, high }) => [...new Set([low, high])].map((end) => numberName(key, end)).join(' to '));
  return anyOf(ranges) || 'a value that cannot be read';
}

function healthPercent({ health, maxHealth }: Entity): Sensed {
  if (health === null || maxHealth === null) return null;
  // In 32-bit floats, which make 6 of 20 into 31%.
  return Math.ceil(Math.fround(Math.fround(Math.fround(health) / Math.fround(maxHealth)) * 100));
}

/** Turns one value into a test of entities, as ETF 7.1 reads it. */
class Compiler {
  constructor(
    private readonly condition: Condition,
    private readonly value: string,
    private readonly subKey: string,
  ) {}

  compile(): Test | Refusal {
    const { condition, value } = this;
    if (value === '' && condition.kind !== 'flag') return EMPTY;
    switch (condition.kind) {
      case 'integer':
      case 'integers': {
        const spans = integersOf(value);
        return spans.length > 0 ? this.inSpans(spans) : { leftOut: 'It holds no whole number that ETF can read.' };
      }
      case 'decimals':
        return condition.id === 'health' && value.includes('%')
          ? this.percentOfHealth()
          : this.inSpans(decimalsOf(value), Math.fround);
      case 'ticks':
        return this.inSpans(ticksOf(value));
      case 'versions':
        return this.versions();
      case 'boolean':
        return value === 'true' || value === 'false'
          ? this.is(value === 'true')
          : { leftOut: 'It must be exactly true or false.' };
      case 'flag':
        return this.is(value.includes('true'));
      case 'ids':
        return this.ids();
      case 'professions':
        return this.test(anyOf(wordsOf(value)), (job: string, entity) =>
          matchesProfession(value, job, entity.professionLevel),
        );
      case 'nbt':
        return this.nbt();
      default:
        return this.text();
    }
  }

  private sense(entity: Entity): Sensed {
    const {
      sense,
      reads: [first],
    } = this.condition;
    return sense ? sense(entity, this.subKey) : first ? (entity[first] as Sensed) : null;
  }

  /** What an entity does not have fails every test. */
  private test<Reading extends Sensed>(wanted: string, holds: (reading: Reading, entity: Entity) => boolean): Test {
    const ask = (entity: Entity): Answer => {
      if (this.condition.isNotSimulated) return { passes: true, reading: 'not simulated' };
      const sensed = this.sense(entity);
      return { passes: sensed !== null && holds(sensed as Reading, entity), reading: inWords(this.condition, sensed) };
    };
    return { wanted, ask };
  }

  private is(wanted: boolean): Test {
    return this.test(inWords(this.condition, wanted), (reading) => reading === wanted);
  }

  private inSpans(spans: readonly Span[], round = (reading: number): number => reading): Test {
    return this.test(spansInWords(this.condition, spans), (reading: number) => covers(spans, round(reading)));
  }

  private percentOfHealth(): Test {
    const test = new Compiler({ ...this.condition, sense: healthPercent }, this.value, '').inSpans(
      decimalsOf(this.value),
    );
    const ask = (entity: Entity): Answer => {
      const { passes, reading } = test.ask(entity);
      return { passes, reading: reading.replace(/\d$/, '$&%') };
    };
    return { wanted: `${test.wanted}%`, ask };
  }

  private versions(): Test {
    const spans = versionsOf(this.value);
    const ranges = spans.map(({ low, high }) => [...new Set([low.join('.'), high.join('.')])].join(' to '));
    return this.test(anyOf(ranges), (name: string) =>
      spans.some(({ low, high }) => byVersion(low, versionOf(name)) <= 0 && byVersion(versionOf(name), high) <= 0),
    );
  }

  private ids(): Test | Refusal {
    const ids = wordsOf(withoutPrint(this.value));
    const illegal = ids.find((id) => !isLegalId(id));
    if (illegal !== undefined)
      return {
        rejection: `"${illegal}" is not an id. Use only lowercase letters, digits and _ . - / with no # or comma.`,
      };
    const wanted = ids.map(withNamespace);
    return this.test(anyOf(ids), (tags: readonly string[]) => tags.some((tag) => wanted.includes(withNamespace(tag))));
  }

  private nbt(): Test | Refusal {
    const test = nbtTestOf(this.value);
    if (this.subKey === '') return { leftOut: 'It has no path after the rule number.' };
    if (!test) return EMPTY;
    if ('error' in test) return { leftOut: `Its regular expression is broken: ${test.error}.` };
    const ask = (entity: Entity): Answer => {
      const data = parseSnbt(String(this.sense(entity) ?? '{}'));
      if (data.kind !== 'compound' || data.members.size === 0) return { passes: false, reading: 'without any data' };
      const values = selectNbt(data, this.subKey);
      return { passes: test.passes(values), reading: values.map(textOfTag).join(', ') || 'missing' };
    };
    return { wanted: test.wanted, ask };
  }

  private text(): Test | Refusal {
    const { id, kind, rewrite, isLowerCased = false, needsAll } = this.condition;
    const value = rewrite?.(this.value) ?? this.value;
    if (value === '') return EMPTY;
    const test = textTestOf(value, isLowerCased);
    if ('error' in test) return { rejection: `This regular expression is broken: ${test.error}.` };
    if (kind === 'items') return this.items(test);
    if (kind === 'blocks')
      return this.test(test.wanted, (blocks: readonly string[]) =>
        blocks[needsAll ? 'every' : 'some']((block) => matchesBlock(test, block)),
      );
    const { wanted, matches } =
      id === 'weather' && test.entries.includes('rain')
        ? wordListTestOf([...new Set([...test.entries, 'thunder'])])
        : test;
    return this.test(wanted, (reading: string | readonly string[]) => [reading].flat().some(matches));
  }

  private items({ wanted, entries, matches }: TextTest): Test {
    const keyword =
      entries.length === 1 ? Object.entries(ITEM_KEYWORDS).find(([word]) => word === entries[0]) : undefined;
    // Some slot is always empty, and reads as air.
    if (!keyword) return this.test(wanted, (items: readonly string[]) => [...items, 'air'].some(matches));
    const isFilled = (slots: readonly string[] | null): boolean =>
      slots?.some((item) => withoutMinecraft(item) !== 'air') === true;
    return this.test(keyword[1], (_, { heldItems, wornItems }) => {
      const [holding, wearing] = [isFilled(heldItems), isFilled(wornItems)];
      return { holding, wearing, any: holding || wearing, none: !holding && !wearing }[keyword[0]] === true;
    });
  }
}

export const compileTest = (condition: Condition, value: string, subKey = ''): Test | Refusal =>
  new Compiler(condition, value, subKey).compile();
