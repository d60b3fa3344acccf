import { totalWeightOf, type Choice } from '#shared/sound-events/resolver.ts';
import type { Answer } from './conditions/compile.ts';
import { dealTo } from './deal.ts';
import type { Entity } from './entity.ts';
import type { VariedEvent } from './model.ts';
import { ORDINARY } from './names.ts';
import type { Clause, Rule } from './rule.ts';

/** The entity that makes a sound. */
export interface Subject {
  readonly entity: Entity;
  /** As it was when it first played the event, if it has. */
  readonly earlier?: Entity | undefined;
}

export interface Verdict extends Answer {
  readonly clause: Clause;
  /** The answer is the one from the first play. */
  readonly isRemembered: boolean;
}

export interface Trial {
  readonly rule: Rule;
  readonly verdicts: readonly Verdict[];
  readonly holds: boolean;
}

export interface Chance extends Choice {
  readonly probability: number;
}

/** What one play of an event comes to, and how. */
export interface Outcome {
  /** Of every rule, those after the match too. */
  readonly trials: readonly Trial[];
  readonly match: Rule | undefined;
  /** Suffix to probability. */
  readonly suffixes: ReadonlyMap<number, number>;
  /** The probabilities of these three add up to 1. */
  readonly chances: readonly Chance[];
  readonly ordinary: number;
  readonly silence: number;
}

function tryRules(rules: readonly Rule[], entity: Entity, remembered?: Entity): Trial[] {
  return rules.map((rule) => {
    const verdicts = rule.clauses.map((clause) => {
      const then = clause.condition.isLocked ? remembered : undefined;
      const { passes, reading } = clause.ask(then ?? entity);
      return { passes, reading, clause, isRemembered: then !== undefined };
    });
    return { rule, verdicts, holds: verdicts.every(({ passes }) => passes) };
  });
}

/** ETF remembers an entity only if a rule that it tried has a condition that is not locked. */
function isRemembered(rules: readonly Rule[], entity: Entity): boolean {
  const matchIndex = tryRules(rules, entity).findIndex(({ holds }) => holds);
  const tried = matchIndex < 0 ? rules : rules.slice(0, matchIndex + 1);
  return entity.hasEntity && tried.some(({ clauses }) => clauses.some(({ condition }) => !condition.isLocked));
}

export function evaluate(event: VariedEvent, { entity, earlier }: Subject): Outcome {
  const { rules, mode, variants } = event;
  const trials = tryRules(rules, entity, earlier && isRemembered(rules, earlier) ? earlier : undefined);
  const match = entity.hasEntity && mode === 'rules' ? trials.find(({ holds }) => holds)?.rule : undefined;
  const evenly = entity.hasEntity && mode === 'numbered' ? event.suffixes : [ORDINARY];
  const suffixes = dealTo(entity, match ?? { suffixes: evenly, weights: evenly.map(() => 1) });

  const chances: Chance[] = [];
  let [ordinary, silence] = [0, 0];
  for (const [suffix, share] of suffixes) {
    const choices = variants.get(suffix)?.choices;
    const totalWeight = totalWeightOf(choices ?? []);
    if (!choices) ordinary += share;
    else if (totalWeight === 0) silence += share;
    else for (const choice of choices) chances.push({ ...choice, probability: (share * choice.weight) / totalWeight });
  }
  return { trials, match, suffixes, chances, ordinary, silence };
}
