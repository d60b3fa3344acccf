import { once } from '#shared/basics/memoize.ts';
import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { World } from '#shared/world/world.ts';
import { dateOf, sectionSchema, type Entity } from '../entity.ts';
import { valueOf, type Clause } from '../rule.ts';
import { wordsOf } from '../values/java-text.ts';
import { decimalsOf } from '../values/numbers.ts';

// Guesses from the text of a clause. The clause itself then says which of them it takes.

type Guess = Partial<Entity>;

const MATCHER_PREFIX = /^!?(?:print:|raw:|range:|exists:|i?pattern:|i?regex:)*/;
const MS_PER_SECOND = 1000;
const SECONDS_PER_DAY = 86_400;
const DAYS_PER_LEAP_YEAR = 366;
/** The first guesses are the clause's own numbers and words. */
const FIRST_EDGES = 40;
const MOST_EDGES = 80;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function numbersFor({ line, condition }: Clause): number[] {
  const ends = decimalsOf(valueOf(line)).flatMap(({ low, high }) => [
    low,
    high,
    Math.round((low + high) / 2),
    low - 1,
    high + 1,
  ]);
  const { min = -Infinity, max = Infinity } = condition;
  return [...ends, 0, 1].map((end) => Number(end.toPrecision(7))).filter((value) => value >= min && value <= max);
}

/** Texts that plain words, a pattern or a simple regular expression would match. */
function textsFor({ line, condition }: Clause): string[] {
  const written = valueOf(line).replace(MATCHER_PREFIX, '');
  const plain = written.replaceAll(/\.[*+?]|[*?^$\\]|\(\?\w+\)/g, '');
  const firstBranches = plain.replaceAll(/\((?:\?:)?([^|()]*)[^()]*\)/g, '$1').replaceAll(/\[(.)[^\]]*\]/g, '$1');
  const quoted = Array.from(written.matchAll(/"([^"]*)"/g), ([, text = '']) => text);
  const words = [
    plain,
    written.replaceAll('?', 'x').replaceAll('*', ''),
    ...firstBranches.split('|'),
    ...quoted,
    ...wordsOf(plain),
  ];
  const names = [...words, ...words.map((word) => word.replace(/:\d.*/, '')), ...(condition.words ?? []), 'other'];
  return [...new Set(names)].filter((name) => name !== '');
}

function datesFor(clause: Clause, entity: Entity): string[] {
  const now = dateOf(entity);
  const later = (seconds: number): Date => new Date(now.getTime() + seconds * MS_PER_SECOND);
  const years = numbersFor(clause).filter((year) => year >= 1970 && year <= 9999);
  const dates = [
    ...[1, 60, 3600].flatMap((seconds) => upTo(60).map((count) => later(count * seconds))),
    ...upTo(DAYS_PER_LEAP_YEAR * 4).map((days) => later(days * SECONDS_PER_DAY)),
    ...years.map((year) => new Date(new Date(now).setUTCFullYear(year))),
  ];
  return dates.map((date) => date.toISOString().slice(0, 19));
}

/** Entity data with something at the clause's path, beside what is there. */
function dataFor(clause: Clause, present: unknown): string[] {
  const leaves = [
    ...numbersFor(clause).map(String),
    ...textsFor(clause).flatMap((text) => [text, JSON.stringify(text)]),
  ];
  const nest = (inner: string, step: string): string =>
    /^(?:\*|\d+)$/.test(step) ? `[${inner}]` : `{${JSON.stringify(step)}:${inner}}`;
  const members = typeof present === 'string' ? present.trim().slice(1, -1).trim() : '';
  const compounds = leaves.map((leaf) => (clause.line.subKey ?? '').split('.').reduceRight(nest, leaf));
  return [
    ...compounds.map((compound) => (members ? `{${members},${compound.slice(1)}` : compound)),
    ...compounds,
    '{Other:1b}',
  ];
}

function valuesFor(clause: Clause, key: keyof Entity, entity: Entity): unknown[] {
  const { kind, id } = clause.condition;
  const numbers = numbersFor(clause);
  if (key === 'dateTime') return datesFor(clause, entity);
  if (kind === 'nbt') return dataFor(clause, entity[key]);
  if (key === 'variables')
    return numbers.map((value) => ({ ...entity.variables, [`${id}.${clause.line.subKey}`]: value }));
  if (kind === 'boolean') return [true, false];
  if (kind === 'versions') return [...valueOf(clause.line).split(/[\s-]+/), '1.0'];
  const texts = [...textsFor(clause), ...(key === 'biome' ? BIOME_IDS : [])];
  const spellings = /^(?:biome|dimension|block|heldItems|wornItems)/.test(key)
    ? [...texts.map(withNamespace), ...texts]
    : texts;
  const shares = key === 'health' ? numbers.map((percent) => ((entity.maxHealth ?? 0) * percent) / 100) : [];
  // A mob with no health left makes no more sounds.
  const figures = [...shares, ...numbers].sort(
    (a, b) => Number(key === 'health' && a <= 0) - Number(key === 'health' && b <= 0),
  );
  return [...figures, ...spellings, ...spellings.map((text) => [text]), []];
}

const sectionFields = once(() => sectionSchema.unwrap().shape);

function* guessesFor(clause: Clause, entity: Entity): Generator<Guess> {
  const { reads, kind } = clause.condition;
  for (const key of reads) {
    for (const value of valuesFor(clause, key, entity)) {
      if (!sectionFields()[key].safeParse(value).success) continue;
      yield { [key]: value };
      if (kind === 'blocks') yield Object.fromEntries(reads.map((each) => [each, value]));
      if (kind === 'professions') yield* upTo(5).map((index) => ({ [key]: value, professionLevel: index + 1 }));
    }
  }
}

/** A change to the entity that gives the clause the wanted answer, and leaves the kept clauses holding. */
export function changeFor(clause: Clause, passes: boolean, entity: Entity, kept: readonly Clause[]): Guess | undefined {
  if (clause.ask(entity).passes === passes) return {};
  for (const guess of guessesFor(clause, entity)) {
    const changed = { ...entity, ...guess };
    if (clause.ask(changed).passes === passes && kept.every((other) => other.ask(changed).passes)) return guess;
  }
  return undefined;
}

/** Changes to the entity at the values that the clause names, and on both sides of wherever its result flips. */
export function edgesOf(clause: Clause, entity: Entity): Guess[] {
  const guesses = [...guessesFor(clause, entity)];
  const answers = guesses.map((guess) => clause.ask({ ...entity, ...guess }).passes);
  const isAtTurn = (index: number): boolean => answers.slice(index - 1, index + 2).includes(!answers[index]);
  return guesses.filter((_, index) => index < FIRST_EDGES || isAtTurn(index)).slice(0, MOST_EDGES);
}

/** The same change as positions of the sliders, as far as there are sliders for it. */
export function slidersFor({ y, light, dayTime, biome, dimension }: Guess, world: World): Partial<World>[] {
  return [
    typeof y === 'number' && { height: y - world.groundY },
    typeof light === 'number' && light >= 0 && light <= 15 && { light },
    typeof dayTime === 'number' && { time: dayTime },
    typeof biome === 'string' && { biome },
    typeof dimension === 'string' && { dimension },
  ].filter((hint) => hint !== false);
}
