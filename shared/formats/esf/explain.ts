import { needInWords, otherFailuresInWords, type Explanation, type Reason } from '#shared/format-kit/explanation.ts';
import { addressOf, locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { evaluate, type Outcome, type Subject, type Verdict } from './evaluate.ts';
import type { VariedEvent } from './model.ts';
import { ORDINARY, soundIdOf } from './names.ts';
import type { Rule } from './rule.ts';
import type { Situation } from './situation.ts';
import { anyOf } from './values/text.ts';

const blocker = (label: string, reading: string, wanted?: string): Reason => ({
  label,
  reading,
  wanted,
  passes: false,
  factor: 0,
});

function reasonOf(file: PackFile, { clause, passes, reading, isRemembered }: Verdict): Reason {
  const { condition, line, wanted } = clause;
  return {
    label: [condition.label.toLowerCase(), line.subKey ?? []].flat().join(' '),
    reading: isRemembered ? `${reading} (remembered)` : reading,
    wanted,
    passes,
    factor: Number(passes),
    address: addressOf(locate(file, line.entry)),
  };
}

/** What keeps the mod from varying the event at all. */
function eventBlockers({ mode, rulesFile, rulesWin }: VariedEvent, { entity }: Subject): Reason[] {
  if (rulesFile && !rulesWin)
    return [
      blocker('the rules file', rulesFile.isRejected ? 'ignored because of an error' : 'overridden by a higher pack'),
    ];
  if (mode === 'none') return [blocker('every variant', 'missing or broken')];
  return entity.hasEntity ? [] : [blocker('the entity', 'not found')];
}

function explanationOf(reasons: readonly Reason[], { suffixes }: Outcome): Explanation {
  const [failure, ...others] = reasons.filter(({ passes }) => !passes);
  if (!failure) {
    const names = Array.from(suffixes.keys(), (suffix) =>
      suffix === ORDINARY ? 'the ordinary sound' : `variant ${suffix}`,
    );
    return { volume: 1, summary: `Matches, and plays ${anyOf(names)}.`, reasons };
  }
  const cause = `${failure.label} is ${failure.reading}${needInWords(failure)}`;
  return { volume: 0, summary: `Not used: ${cause}${otherFailuresInWords(others.length)}.`, reasons };
}

/** Gives a rule's reasons when asked, from what the evaluation recorded. */
export function ruleExplainerOf(
  event: VariedEvent,
  subject: Subject,
  { match, trials }: Outcome,
): (rule: Rule) => Reason[] {
  const { rulesFile } = event;
  const blockers = eventBlockers(event, subject);
  const verdictsByRule = new Map(trials.map(({ rule, verdicts }) => [rule, verdicts]));
  return (rule) => {
    const verdicts = verdictsByRule.get(rule);
    if (!verdicts || !rulesFile) return rule.isSkipped ? [blocker('its list of variants', 'missing')] : blockers;
    const reasons = verdicts.map((verdict) => reasonOf(rulesFile.file, verdict));
    if (!match || match.number >= rule.number) return [...blockers, ...reasons];
    return [blocker(`rule ${match.number}`, 'the first to match'), ...reasons];
  };
}

/** By rule number. */
export function explainRules(event: VariedEvent, subject: Subject, outcome: Outcome): Map<number, Explanation> {
  const reasonsOf = ruleExplainerOf(event, subject, outcome);
  return new Map(event.rulesFile?.rules.map((rule) => [rule.number, explanationOf(reasonsOf(rule), outcome)]));
}

/** Each rule of each event, were the scenario's entity to make that sound. */
export function explain(situation: Situation): Record<string, Explanation> {
  return Object.fromEntries(
    situation.model.events.flatMap((event) => {
      const outcome = evaluate(event, situation);
      const ofRules = Array.from(
        explainRules(event, situation, outcome),
        ([rule, why]) => [soundIdOf(event.id, rule), why] as const,
      );
      if (event.mode !== 'numbered' && event.rulesFile) return ofRules;
      const reasons = eventBlockers({ ...event, rulesFile: undefined }, situation);
      return [...ofRules, [soundIdOf(event.id), explanationOf(reasons, outcome)] as const];
    }),
  );
}
