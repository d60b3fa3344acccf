import { disproofFrom } from '#shared/format-kit/coverage/dead-ends.ts';
import type { HeardSound, Move, SearchSpace } from '#shared/format-kit/coverage/search-space.ts';
import type { AudioGap } from '#shared/format-kit/explanation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import type { Entity } from '../entity.ts';
import { evaluate } from '../evaluate.ts';
import { explainRules } from '../explain.ts';
import type { EsfModel, VariedEvent } from '../model.ts';
import { FORMAT_ID, ORDINARY, soundIdOf } from '../names.ts';
import { valueOf, type Clause, type Rule } from '../rule.ts';
import { situationOf } from '../situation.ts';
import { audioGapOf } from './audio.ts';
import { changeFor, slidersFor } from './candidates.ts';

interface Subject {
  readonly event: VariedEvent;
  /** Undefined for an event whose variants are dealt without rules. */
  readonly rule: Rule | undefined;
}

const OTHER_EVENT = { label: 'the event that the entity plays', passes: false, factor: 0 };

const isSameClause = (a: Clause, b: Clause): boolean =>
  a.condition.id === b.condition.id &&
  a.line.subKey === b.line.subKey &&
  valueOf(a.line) === valueOf(b.line) &&
  a.wanted === b.wanted;

/** Meets the rule's clauses, and then breaks one clause of each earlier rule that would take the entity first. */
function changesFor({ event, rule }: Subject, entity: Entity): Partial<Entity> {
  if (!rule) return {};
  let changes: Partial<Entity> = {};
  const now = (): Entity => ({ ...entity, ...changes });
  const met = (): Clause[] => rule.clauses.filter((clause) => clause.ask(now()).passes);
  for (const clause of rule.clauses) changes = { ...changes, ...changeFor(clause, true, now(), met()) };
  for (const { clauses } of event.rules.filter(({ number }) => number < rule.number)) {
    for (const clause of clauses) {
      if (clauses.some((one) => !one.ask(now()).passes)) break;
      changes = { ...changes, ...changeFor(clause, false, now(), met()) };
    }
  }
  return changes;
}

function causeAgainst({ event, rule }: Subject): string | undefined {
  if (rule && !event.rulesWin)
    return `its rules file is ${event.rulesFile?.isRejected ? 'ignored over an error' : 'overridden by a higher pack'}`;
  if (rule?.isSkipped) return 'it names no variant';
  if (event.mode === 'none') return 'every variant of its event is missing or broken';
  const isImplied = (clause: Clause): boolean => rule?.clauses.some((own) => isSameClause(own, clause)) === true;
  const rival = rule && event.rules.find(({ number, clauses }) => number < rule.number && clauses.every(isImplied));
  return rival && `rule ${rival.number} comes first, and matches every entity that this one would`;
}

/** A rule plays when the scenario's entity makes its event, and it is the first to match. */
export class EsfSearchSpace implements SearchSpace {
  readonly section = FORMAT_ID;
  readonly fixedKeys = ['extraFiles'];
  readonly soundIds: readonly string[];
  /** With the scenario's extra files. */
  private readonly situated: EsfModel;
  private readonly subjects = new Map<string, Subject>();

  constructor(
    private readonly model: EsfModel,
    scenario: Scenario,
  ) {
    this.situated = situationOf(model, scenario).model;
    for (const event of this.situated.events) {
      for (const rule of event.rulesFile?.rules ?? [])
        this.subjects.set(soundIdOf(event.id, rule.number), { event, rule });
      if (event.mode === 'numbered' || !event.rulesFile)
        this.subjects.set(soundIdOf(event.id), { event, rule: undefined });
    }
    this.soundIds = [...this.subjects.keys()];
  }

  heard(scenario: Scenario): Map<string, HeardSound> {
    const situation = situationOf(this.model, scenario);
    const { event, entity } = situation;
    const { match } = evaluate(event, situation);
    const isVaried = match !== undefined || (event.mode === 'numbered' && entity.hasEntity);
    return new Map(isVaried ? [[soundIdOf(event.id, match?.number), { volume: 1, events: [] }]] : []);
  }

  audioGapOf(soundId: string): AudioGap | undefined {
    const { event, rule } = this.subjects.get(soundId) ?? {};
    if (!event || (rule && !event.rulesWin)) return undefined;
    return audioGapOf(this.situated, event, rule?.suffixes ?? event.suffixes.filter((suffix) => suffix > ORDINARY));
  }

  glance(scenario: Scenario): ReturnType<SearchSpace['glance']> {
    const situation = situationOf(this.model, scenario);
    return (soundId) => {
      const subject = this.subjects.get(soundId);
      if (!subject) return undefined;
      const { event, rule } = subject;
      const own = rule && explainRules(event, situation, evaluate(event, situation)).get(rule.number);
      return { reasons: [...(own?.reasons ?? []), ...(event.id === situation.event.id ? [] : [OTHER_EVENT])] };
    };
  }

  disprove(soundId: string): string | undefined {
    const subject = this.subjects.get(soundId);
    return subject && disproofFrom([{ cause: causeAgainst(subject) }]);
  }

  sliderHints(soundId: string, world: World): Partial<World>[] {
    const subject = this.subjects.get(soundId);
    return subject ? slidersFor(changesFor(subject, situationOf(this.model, { world }).entity), world) : [];
  }

  pinMoves(soundId: string, scenario: Scenario): Move[] {
    const subject = this.subjects.get(soundId);
    if (!subject) return [];
    const pins = { sound: subject.event.id, ...changesFor(subject, situationOf(this.model, scenario).entity) };
    return [Object.entries(pins).map(([key, value]) => ({ path: [FORMAT_ID, key], value }))];
  }
}
