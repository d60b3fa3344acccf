import { attempt, InputError } from '#shared/basics/input-error.ts';
import { someOf } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Contrast, Separator } from '#shared/format-kit/separate/separator.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { Project } from '#shared/project/project.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { isPartOf, type Volumes } from '../map/levels.ts';
import { closestPair, marginOf, meritOf, plansOfOneWay, plansOfSeveralWays, topicOf, type Plan } from './plans.ts';

/** A place where the sound should play, or should not. */
export interface Mark {
  readonly label: string;
  readonly shouldPlay: boolean;
  readonly scenario: Scenario;
}

export interface SeparationRequest {
  /** A sound's id, or a region's for all its sounds. */
  readonly subject: string;
  /** Needed only when two formats have a sound of that id. */
  readonly formatId?: string | undefined;
  readonly marks: readonly Mark[];
}

export interface Offer {
  /** Completes "Play it": "not near bricks or carpets". */
  readonly words: string;
  /** A whole sentence. */
  readonly summary: string;
  readonly margin: number;
  readonly contrasts: readonly Contrast[];
  /** Sentences on what else it does or needs. */
  readonly notes: readonly string[];
  readonly files: readonly FileChange[];
}

export interface Separation {
  /** `done` if the pack does as the marks say already. `open` while either kind of mark is lacking. */
  readonly status: 'offered' | 'done' | 'open' | 'impossible';
  /** The best first. */
  readonly offers: readonly Offer[];
  /** Why there is no offer. */
  readonly reason?: string;
  /** Indexes of marks: one to play at and one to be silent at. */
  readonly alike?: readonly [number, number];
  /** For each mark, the volume of the subject's loudest sound as the pack is. */
  readonly volumes: readonly number[];
}

const MOST_OFFERS = 4;
const MOST_PLANS_TRIED = 40;
const MOST_NAMED = 3;
/** A volume that changes by less than this share counts as kept. */
const LEEWAY_SHARE = 0.02;

/** The format that has the subject, with the ids of the subject's sounds. */
export function ownerOf(
  { formats }: Project,
  { subject, formatId, marks }: SeparationRequest,
): { readonly formatId: string; readonly soundIds: readonly string[] } {
  const all = formats
    .filter(({ format }) => (formatId ?? format.id) === format.id)
    .map(({ format, model }) => ({
      formatId: format.id,
      soundIds: format.live?.searchSpace(model, marks[0]?.scenario ?? {}).soundIds ?? [],
    }));
  for (const owner of all) {
    const soundIds = owner.soundIds.includes(subject)
      ? [subject]
      : owner.soundIds.filter((id) => isPartOf(subject, id));
    if (soundIds.length > 0) return { ...owner, soundIds };
  }
  const meant = closestWord(
    subject,
    all.flatMap(({ soundIds }) => soundIds),
  );
  const hint = meant ? `Did you mean "${meant}"?` : 'If it is a sound of the mod, the mod must be a base pack.';
  throw new InputError(`The pack has no sound or region "${subject}". ${hint}`);
}

export function projectAfter({ stack }: Project, files: readonly FileChange[]): Project {
  const { source, version } = asGameSees(stack);
  return new Project(asGameSees(changedStack(source, files), version));
}

/** What one format plays at each mark, as `simulate` has it. */
export function* mixesAt(project: Project, formatId: string, marks: readonly Mark[]): Work<Volumes[]> {
  const loaded = project.formatWithId(formatId);
  const mixes: Volumes[] = [];
  for (const { scenario } of marks) {
    const heard = loaded?.format.live?.searchSpace(loaded.model, scenario).heard(scenario) ?? [];
    mixes.push(Object.fromEntries(Array.from(heard, ([soundId, { volume }]) => [soundId, volume])));
    yield;
  }
  return mixes;
}

const loudestOf = (soundIds: readonly string[], mix: Volumes = {}): number =>
  Math.max(0, ...soundIds.map((soundId) => mix[soundId] ?? 0));

/** Tries edits on the marks. */
class Trial {
  constructor(
    private readonly project: Project,
    private readonly request: SeparationRequest,
    private readonly owner: ReturnType<typeof ownerOf>,
    private readonly before: readonly Volumes[],
  ) {}

  mixesAfter(files: readonly FileChange[]): Work<Volumes[]> {
    return mixesAt(projectAfter(this.project, files), this.owner.formatId, this.request.marks);
  }

  /** Undefined unless a way to write the plan does as every mark says. */
  *offerOf(separator: Separator, plan: Plan): Work<Offer | undefined> {
    for (const files of separator.write(plan.map((way) => way.map(({ test }) => test)))) {
      const after = yield* this.mixesAfter(files);
      if (!this.request.marks.every((mark, index) => this.isMet(mark, this.before[index], after[index]))) continue;
      const rules = plan.flat();
      const limits = plan.map((way) => way.map(({ words }) => words).join(' and ')).join(', or else ');
      const words = [...separator.relaxations, limits].filter(Boolean).join(', and ');
      return {
        words,
        summary: `Play ${this.request.subject} ${words}.`,
        margin: marginOf(rules),
        contrasts: rules.map(({ contrast }) => contrast),
        notes: [...new Set(rules.flatMap(({ caveat }) => caveat ?? [])), ...this.sideEffectsIn(after)],
        files,
      };
    }
    return undefined;
  }

  private isMet({ shouldPlay }: Mark, before: Volumes = {}, after: Volumes = {}): boolean {
    const { soundIds } = this.owner;
    if (!shouldPlay) return loudestOf(soundIds, after) === 0;
    const isKept = (id: string): boolean => (after[id] ?? 0) >= (before[id] ?? 0) * (1 - LEEWAY_SHARE);
    return loudestOf(soundIds, after) > 0 && soundIds.every(isKept);
  }

  private sideEffectsIn(mixes: readonly Volumes[]): string[] {
    const changed = mixes.flatMap((after, index) => {
      const before = this.before[index] ?? {};
      const differs = (id: string): boolean =>
        Math.abs((after[id] ?? 0) - (before[id] ?? 0)) > (before[id] ?? 0) * LEEWAY_SHARE;
      return Object.keys({ ...before, ...after }).filter((id) => !this.owner.soundIds.includes(id) && differs(id));
    });
    return changed.length > 0 ? [`At the marks it also changes ${someOf([...new Set(changed)], MOST_NAMED)}.`] : [];
  }
}

const readingsOf = (plan: Plan): string => String([...new Set(plan.flat().map(topicOf))].sort());

/** No two offers use the same readings. */
function* offersAmong(plans: readonly Plan[], separator: Separator, trial: Trial): Work<Offer[]> {
  const offers = new Map<string, Offer>();
  const ranked = plans.toSorted((a, b) => meritOf(b.flat()) - meritOf(a.flat()));
  for (const plan of ranked.slice(0, MOST_PLANS_TRIED)) {
    const offer = offers.has(readingsOf(plan)) ? undefined : yield* trial.offerOf(separator, plan);
    if (offer) offers.set(readingsOf(plan), offer);
    if (offers.size === MOST_OFFERS) break;
  }
  return [...offers.values()];
}

/** Finds the smallest edits after which the subject plays at some marks, as loud as before, and not at the others. */
export function* separate(project: Project, request: SeparationRequest): Work<Separation> {
  const { subject, marks } = request;
  const owner = ownerOf(project, request);
  const before = yield* mixesAt(project, owner.formatId, marks);
  const volumes = before.map((mix) => loudestOf(owner.soundIds, mix));
  const without = (status: Separation['status'], reason: string): Separation => ({
    status,
    offers: [],
    reason,
    volumes,
  });
  const plays = marks.flatMap(({ shouldPlay, scenario }) => (shouldPlay ? [scenario] : []));
  if (plays.length === 0) return without('open', `Mark a place where ${subject} should play.`);
  if (plays.length === marks.length) return without('open', `Mark a place where ${subject} should not play.`);
  if (marks.every(({ shouldPlay }, index) => shouldPlay === (volumes[index] !== 0)))
    return without('done', `${subject} plays at every mark where it should, and at no other.`);

  const { format, model } = project.formatWithId(owner.formatId) ?? {};
  const missing = marks.flatMap(({ shouldPlay, scenario }, index) => (shouldPlay && !volumes[index] ? [scenario] : []));
  const separator = format?.live?.separator?.(model, { subject, scenario: plays[0] as Scenario, missing });
  if (!separator) throw new InputError(`Here, not there cannot edit the sounds of ${format?.title(model)}.`);
  const trial = new Trial(project, request, owner, before);
  const [relaxation] = separator.relaxations.length > 0 ? separator.write([]) : [];
  const relaxed = relaxation ? yield* trial.mixesAfter(relaxation) : before;
  const playsAt = (index: number): boolean => loudestOf(owner.soundIds, relaxed[index]) > 0;

  const lost = marks.find(({ shouldPlay }, index) => shouldPlay && !playsAt(index));
  if (lost) {
    const why = attempt(() => format?.live?.explain(model, lost.scenario)[owner.soundIds[0] as string]?.summary);
    const cause = typeof why === 'string' ? ` ${why}` : '';
    return without(
      'impossible',
      `${subject} does not play at ${lost.label}, and no small edit starts it there.${cause} Leave that place out, or make it play there first.`,
    );
  }

  const silent = marks.flatMap(({ shouldPlay, scenario }, index) => (!shouldPlay && playsAt(index) ? [scenario] : []));
  const plans = silent.length > 0 ? plansOfOneWay(separator, plays, silent) : [[]];
  let offers = yield* offersAmong(plans, separator, trial);
  if (offers.length === 0)
    offers = yield* offersAmong(yield* plansOfSeveralWays(separator, plays, silent), separator, trial);
  if (offers.length > 0) return { status: 'offered', offers, volumes };

  const pair = yield* closestPair(separator, plays, silent);
  if (!pair) return without('impossible', `No small edit starts ${subject} and keeps it as loud at the other marks.`);
  const indexOf = (scenario: Scenario, shouldPlay: boolean): number =>
    marks.findIndex((mark) => mark.scenario === scenario && mark.shouldPlay === shouldPlay);
  const alike = [indexOf(pair.plays, true), indexOf(pair.silent, false)] as const;
  const names = alike.map((index) => marks[index]?.label).join(' and ');
  const reason =
    pair.margin === 0
      ? `${names} look the same to the mod: no reading differs.`
      : `No small edit passed the simulation. ${names} look most alike.`;
  return { ...without('impossible', reason), alike };
}
