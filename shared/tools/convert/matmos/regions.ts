import { namer } from '#shared/basics/namer.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import type { Json } from '../ambientsounds/job.ts';
import { plainName, type FormulaWriter } from '../fitting/formula-writer.ts';
import { allOf, type Formula } from '../fitting/formula.ts';
import { unlessDefault, unlessEmpty } from '../unless.ts';
import { facesOf } from './conditions.ts';
import { submerged } from './exact.ts';
import { canBePorted, type SourceMachine } from './machines.ts';
import { demandsOf, isRandom, isUnsensed, type Rule } from './rules.ts';
import { fadeKeysOf, timingKeysOf, type Chance, type Sound } from './sounds.ts';
import { needsFitting, type Translator } from './translator.ts';
import { verdictOf, type Verdict } from './verdicts.ts';

/** What MAtmos leaves of a sound under water. */
const UNDER_WATER_GAIN = 0.01;

export interface PortedMachine {
  readonly source: SourceMachine;
  readonly verdict: Verdict;
  /** By their ids in the new engine. */
  readonly sounds: ReadonlyMap<string, Sound>;
}

/** Decided by the least likely of the random numbers that the rule needs. */
function chanceOf(rule: Rule): Chance | undefined {
  const chances = demandsOf(rule).flatMap(({ condition: { counterpart, cells, holdsFor }, isWanted }) => {
    if (counterpart.kind !== 'chance') return [];
    const faces = cells.flatMap(facesOf);
    const share = faces.filter((face) => holdsFor(face) === isWanted).length / faces.length;
    return share > 0 && share < 1 ? { share, periodTicks: counterpart.periodTicks } : [];
  });
  return chances.sort((a, b) => a.share - b.share)[0];
}

interface Plan {
  readonly source: SourceMachine;
  readonly name: string;
  /** Where it can play, if its random numbers turn out right. */
  readonly formula: Formula;
  readonly isOnlyUnderWater: boolean;
}

/** Writes a region for each machine. */
export class RegionWriter {
  private readonly plans: readonly Plan[];

  constructor(
    machines: readonly SourceMachine[],
    private readonly translator: Translator,
    private readonly writer: FormulaWriter,
  ) {
    // The machines get their names before any region that only helps them.
    this.plans = machines.map((source) => {
      const anywhere = translator.formulaOf(source.ported, true);
      const dry = allOf([anywhere, submerged(false)]);
      const needsDry = dry !== false && source.sounds.every(({ isForWater }) => !isForWater);
      const name = writer.nameIn('regions/', source.machine.name);
      return { source, name, formula: needsDry ? dry : anywhere, isOnlyUnderWater: dry === false };
    });
  }

  writeAll(): PortedMachine[] {
    return this.plans.map((plan) => ({ source: plan.source, verdict: this.verdictOn(plan), sounds: this.write(plan) }));
  }

  private write(plan: Plan): Map<string, Sound> {
    const { source, name, formula } = plan;
    if (formula === false) return new Map();
    const { condition, categories } = this.writer.withCategories(formula, name);
    const nameOf = namer(['overall']);
    const sounds = source.sounds
      .filter(canBePorted)
      .map((sound) => [nameOf(legalisedPath(plainName(sound.name))), sound] as const);
    this.writer.write('regions/', name, {
      ...condition,
      sounds: sounds.map(([soundName, sound]) => ({
        name: soundName,
        ...this.sound(sound, plan),
        category: unlessEmpty(categories),
      })),
    });
    return new Map(sounds.map(([soundName, sound]) => [`${name}/${soundName}`, sound]));
  }

  private sound(sound: Sound, plan: Plan): Json {
    const { source, name, isOnlyUnderWater } = plan;
    const { machine, ported } = source;
    const isMuffled = isOnlyUnderWater && !sound.isForWater;
    const staysDry = !isOnlyUnderWater && !sound.isForWater && source.sounds.some(({ isForWater }) => isForWater);
    const chance = chanceOf(ported);
    const { files = sound.events, ...timing } = timingKeysOf(sound, machine, chance);
    const steady = chance && this.translator.formulaOf(ported, false);
    const { files: _, ...steadyTiming } = timingKeysOf(sound, machine);
    return {
      files,
      volume: unlessDefault(isMuffled ? Number((sound.volume * UNDER_WATER_GAIN).toPrecision(3)) : sound.volume, 1),
      ...fadeKeysOf(sound, machine),
      underwater: staysDry ? { max: 0 } : undefined,
      'bad-regions': unlessEmpty(this.rivalsOf(sound, plan)),
      ...(typeof steady === 'object'
        ? { variants: [{ regions: [this.writer.region(steady, `${name} steady`)], ...steadyTiming }, timing] }
        : steady
          ? steadyTiming
          : timing),
    };
  }

  /** Machines of one expansion share a stream, and the loudest sets its volume. Regions would each play it. */
  private rivalsOf(sound: Sound, plan: Plan): string[] {
    if (sound.kind !== 'loop') return [];
    const { survey } = this.translator;
    const rivals = this.plans.filter((other, index) => {
      const { expansion, sounds, ported } = other.source;
      const wins = ({ kind, events, volume }: Sound): boolean =>
        kind === 'loop' &&
        events[0] === sound.events[0] &&
        (volume > sound.volume || (volume === sound.volume && index < this.plans.indexOf(plan)));
      if (other === plan || other.formula === false || expansion !== plan.source.expansion) return false;
      // A region counts as playing during its pauses too.
      if (chanceOf(ported)) return false;
      return sounds.some(wins) && (survey.placesOf(ported) & survey.placesOf(plan.source.ported)) !== 0n;
    });
    return rivals.map(({ name }) => name);
  }

  private verdictOn({ source, formula, isOnlyUnderWater }: Plan): Verdict {
    const { whole, ported, sounds, machine } = source;
    const conditions = demandsOf(ported).map(({ condition }) => condition);
    const isFitted = conditions.some(needsFitting);
    if (formula === false) return verdictOf({ 'no-threshold': isFitted, silent: !isFitted });
    const unsensed = demandsOf(whole).filter(isUnsensed);
    const has = (wanted: Sound['kind']): boolean => sounds.some(({ kind }) => kind === wanted);
    const points = {
      'partly-sensed': unsensed.length > 0,
      'shot-left-out': has('one-off timer'),
      'condition-dropped': conditions.some((condition) => this.translator.unfitted.has(condition)),
      fitted: isFitted,
      'biome-ids': conditions.some(({ counterpart }) => counterpart.kind === 'biome'),
      chance: demandsOf(ported).some(isRandom),
      timer: has('timer'),
      'one-off-stream': has('one-off stream'),
      'no-delay': machine.value.delay_fadein > 0 || machine.value.delay_fadeout > 0,
      'quiet-under-water': isOnlyUnderWater && sounds.some(({ isForWater }) => !isForWater),
    };
    return verdictOf(points, unsensed);
  }
}
