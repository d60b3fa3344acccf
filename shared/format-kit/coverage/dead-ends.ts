// A format goes through the alternatives among a sound's conditions. Each comes out as a lead or as a dead end.

export interface DeadEnd {
  /** Why the choice cannot work, as a clause. Undefined where there were too many choices to go through. */
  readonly cause: string | undefined;
}

/** Choices multiply, and a pack can have too many to go through in any reasonable time. */
export const MOST_CHOICES = 3000;
const MOST_CAUSES_LISTED = 3;

export const isDeadEnd = (outcome: object): outcome is DeadEnd => 'cause' in outcome;

export function firstLeads<Lead extends object>(outcomes: Iterable<Lead | DeadEnd>, most: number): Lead[] {
  const leads: Lead[] = [];
  for (const outcome of outcomes) if (!isDeadEnd(outcome) && leads.push(outcome) === most) break;
  return leads;
}

/** A sentence, if every alternative is a dead end with a known cause. */
export function disproofFrom(outcomes: Iterable<object>): string | undefined {
  const causes = new Set<string>();
  for (const outcome of outcomes) {
    if (!isDeadEnd(outcome) || outcome.cause === undefined) return undefined;
    causes.add(outcome.cause);
  }
  if (causes.size === 0) return undefined;
  const listed = [...causes].slice(0, MOST_CAUSES_LISTED).join('; or else ');
  return `It can never play: ${listed}${causes.size > MOST_CAUSES_LISTED ? '; and so on' : ''}.`;
}
