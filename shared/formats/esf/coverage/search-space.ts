import { memoize } from '#shared/basics/memoize.ts';
import { disproofFrom } from '#shared/format-kit/coverage/dead-ends.ts';
import type { HeardSound, Move, SearchSpace, Traits } from '#shared/format-kit/coverage/search-space.ts';
import type { AudioGap } from '#shared/format-kit/explanation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import type { Entity } from '../entity.ts';
import { evaluate } from '../evaluate.ts';
import { ruleExplainerOf } from '../explain.ts';
import type { EsfModel, VariedEvent } from '../model.ts';
import { FORMAT_ID, ORDINARY, soundIdOf } from '../names.ts';
import { valueOf, type Clause, type Rule } from '../rule.ts';
import { situationOf } from '../situation.ts';
import { audioGapOf } from './audio.ts';
import { keyOf, traitsOf, type Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { changeFor, edgesOf, slidersFor } from './candidates.ts';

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
  let now = entity;
  const answer = (clause: Clause, passes: boolean): void => {
    const met = rule.clauses.filter((own) => own.ask(now).passes);
    changes = { ...changes, ...changeFor(clause, passes, now, met) };
    now = { ...entity, ...changes };
  };
  for (const clause of rule.clauses) answer(clause, true);
  for (const { clauses } of event.rules.filter(({ number }) => number < rule.number)) {
    for (const clause of clauses) {
      if (clauses.some((one) => !one.ask(now).passes)) break;
      answer(clause, false);
    }
  }
  return changes;
}

function causeAgainst({ event, rule }: Subject): string | undefined {
  if (rule && !event.rulesWin)
    return `its rules file is ${event.rulesFile?.isRejected ? 'ignored because of an error' : 'overridden by a higher pack'}`;
  if (rule?.isSkipped) return 'it names no variant';
  if (event.mode === 'none') return 'every variant of its event is missing or broken';
  const isImplied = (clause: Clause): boolean => rule?.clauses.some((own) => isSameClause(own, clause)) === true;
  const rival = rule && event.rules.find(({ number, clauses }) => number < rule.number && clauses.every(isImplied));
  return rival && `rule ${rival.number} comes first, and matches every entity that this one would`;
}

const pinsOf = (changes: object): Move =>
  Object.entries(changes).map(([key, value]) => ({ path: [FORMAT_ID, key], value }));

/** What the rule deals out to all the entities that match it, whichever variant this one gets. */
function traitsOfDeal({ event, rule }: Subject): Traits {
  const { suffixes } = rule ?? event;
  const variants = suffixes.map((suffix) => {
    const choices = event.variants.get(suffix)?.choices.map(({ file, weight, volume, pitch, distanceBlocks }) => {
      return `${fileNameOf(file)} (weight ${weight}, volume ${volume}, pitch ${pitch}, range ${distanceBlocks})`;
    });
    return [`variant ${suffix}`, choices?.length === 0 ? 'silence' : (choices ?? 'the ordinary sound')];
  });
  const weights = new Set(rule?.weights).size > 1 ? rule?.weights : undefined;
  return traitsOf({ ...Object.fromEntries(variants), weights });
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
    if (!isVaried) return new Map();
    const traits = traitsOfDeal({ event, rule: match });
    return new Map([[soundIdOf(event.id, match?.number), { volume: 1, traits, events: [] }]]);
  }

  audioGapOf(soundId: string): AudioGap | undefined {
    const { event, rule } = this.subjects.get(soundId) ?? {};
    if (!event || (rule && !event.rulesWin)) return undefined;
    return audioGapOf(this.situated, event, rule?.suffixes ?? event.suffixes.filter((suffix) => suffix > ORDINARY));
  }

  glance(scenario: Scenario): ReturnType<SearchSpace['glance']> {
    const situation = situationOf(this.model, scenario);
    const explainerOf = memoize((event: VariedEvent) => ruleExplainerOf(event, situation, evaluate(event, situation)));
    return (soundId) => {
      const subject = this.subjects.get(soundId);
      if (!subject) return undefined;
      const { event, rule } = subject;
      const own = rule ? explainerOf(event)(rule) : [];
      return { reasons: [...own, ...(event.id === situation.event.id ? [] : [OTHER_EVENT])] };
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
    return [pinsOf(pins)];
  }

  /** Its own clauses, and those of the rules that come before it. */
  dependenciesOf(soundId: string): Dependency[] {
    const subject = this.subjects.get(soundId);
    if (!subject) return [];
    const { event, rule: own } = subject;
    const entityIn = (scenario: Scenario): Entity => situationOf(this.model, scenario).entity;
    const rules = event.rules.filter(({ number }) => number <= (own?.number ?? 0)).toReversed();
    const clauses = rules.flatMap((rule) =>
      rule.clauses.map((clause): Dependency => ({
        key: keyOf(rule.number, clause.condition.id, clause.line.subKey, valueOf(clause.line), clause.wanted),
        edges: (scenario) => edgesOf(clause, entityIn(scenario)).map(pinsOf),
        approaches(scenario) {
          const ownChanges = changesFor(subject, entityIn(scenario));
          const changes = changesFor({ event, rule }, { ...entityIn(scenario), ...ownChanges });
          return [pinsOf({ sound: event.id, ...ownChanges, ...changes })];
        },
      })),
    );
    return [
      {
        key: keyOf(
          event.mode,
          rules.map(({ number }) => number),
          traitsOfDeal(subject),
        ),
      },
      ...clauses,
    ];
  }
}
