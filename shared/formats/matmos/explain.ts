import {
  needInWords,
  otherFailuresInWords,
  productOf,
  type Explanation,
  type Reason,
} from '#shared/format-kit/explanation.ts';
import { addressOf, type Address } from '#shared/pack/location.ts';
import { keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import type { ConditionValue } from './fields/logic.ts';
import { logicOf, type Logic } from './logic/compile.ts';
import { verdictsOf, type Verdicts } from './logic/evaluate.ts';
import { canPlay, type Machine } from './logic/machines.ts';
import { cellInWords, demandInWords, valueInWords } from './logic/wording.ts';
import type { Expansion, MatmosModel } from './model.ts';
import { soundIdOf } from './names.ts';
import { finalReadoutOf, sliderOf, waterGainOf, type Situation } from './situation.ts';

const verdict = (passes: boolean): Pick<Reason, 'passes' | 'factor'> => ({ passes, factor: Number(passes) });
const aside = (reason: Reason): Reason => ({ ...reason, isAside: true });
const percent = (volume: number): string => `${Math.round(volume * 1000) / 10}%`;

const PLAINER: readonly (readonly [RegExp, string])[] = [
  [/^not not /, ''],
  [/^not no$/, 'yes'],
  [/^not yes$/, 'no'],
  [/^not less than /, 'at least '],
  [/^not more than /, 'at most '],
];

/** "more than 4", or for a condition that must be false, "at most 4". */
function wantedOf(condition: ConditionValue, mustHold: boolean): string {
  const demand = demandInWords(condition).replace(/^is /, '');
  return PLAINER.reduce((words, [clumsy, plain]) => words.replace(clumsy, plain), mustHold ? demand : `not ${demand}`);
}

/** Puts the record of one evaluation into words. It decides nothing itself. */
class Explainer {
  constructor(
    private readonly expansion: Expansion,
    private readonly logic: Logic,
    private readonly verdicts: Verdicts,
  ) {}

  /** Any one set is enough, so only the first that is on counts, or else the one that comes closest. */
  allowed({ allow, value }: Machine): Reason {
    const sets = allow.map((name) => this.set(name));
    const failures = ({ passes, children = [] }: Reason): number =>
      passes ? 0 : children.filter((child) => !child.passes).length || Infinity;
    const [best] = sets.toSorted((a, b) => Math.sign(failures(a) - failures(b)) || 0);
    const address = addressOf(locationOf(value, 'allow'));
    if (!best) return { label: 'its list of sets', reading: 'empty', wanted: 'filled in', ...verdict(false), address };
    if (sets.length === 1) return best;
    const children = sets.map((set) => (set === best ? set : aside(set)));
    return { label: 'any of these sets', ...verdict(best.passes), address, children };
  }

  /** A set under `restrict`, which must be off. */
  restriction(name: string): Reason {
    const { label, passes: isOn, isNegated, address, children } = this.set(name);
    const reason = {
      label,
      reading: isOn ? 'on' : 'off',
      wanted: 'off',
      ...verdict(!isOn),
      isNegated: !isNegated,
      address,
    };
    if (!children?.length) return reason;
    return { ...reason, label: `unless ${label}`, children: [reason, ...children.map(aside)] };
  }

  private set(name: string): Reason {
    const set = this.logic.sets.get(name);
    const label = `set ${name}`;
    if (!set) return { label, reading: 'missing', wanted: 'defined', ...verdict(false) };
    const isOn = this.verdicts.activeSets.has(name);
    const tests = [...set.yes.map((one) => this.test(one, true)), ...set.no.map((one) => this.test(one, false))];
    const reason = { label, ...verdict(isOn), isNegated: set.isNegated, address: this.addressOf('set', set.key) };
    if (!set.isNegated) return tests.length > 0 ? { ...reason, children: tests } : { ...reason, reading: 'always on' };
    const own = { ...reason, label: `set ${set.key}`, reading: isOn ? 'off' : 'on', wanted: 'off' };
    return { ...reason, children: [own, ...tests.map(aside)] };
  }

  private test(name: string, mustHold: boolean): Reason {
    const [condition, test] = [this.logic.conditions.get(name), this.verdicts.conditions.get(name)];
    if (!condition || !test)
      return { label: `condition ${name}`, reading: 'missing', wanted: 'defined', ...verdict(false) };
    return {
      label: name === cellInWords(condition) ? name : `${cellInWords(condition)} (for ${name})`,
      reading: valueInWords(condition, test.reading),
      wanted: wantedOf(condition, mustHold),
      ...verdict(test.isTrue === mustHold),
      isNegated: !mustHold,
      address: this.addressOf('condition', name),
    };
  }

  /** Undefined for a built-in name. */
  private addressOf(section: 'set' | 'condition', name: string): Address | undefined {
    const entries = this.expansion.database.value[section];
    return entries?.has(name) ? addressOf(keyLocationOf(entries, name)) : undefined;
  }
}

/** Of its loudest stream or shot. `waterGain` spares the streams that are marked for it. */
export function peakVolumeOf({ streams, timers }: Machine, { database }: Expansion, waterGain = 1): number {
  const shots = timers.flatMap(({ event, vol_mod: factor }) => {
    const { path = [], vol_min: min = 0, vol_max: max = 0 } = database.value.event?.get(event) ?? {};
    return path.length > 0 ? Math.max(min, max) * factor * waterGain : [];
  });
  const streamed = streams.filter(canPlay).map(({ vol, underwater }) => vol * (underwater ? 1 : waterGain));
  return Math.max(0, ...shots, ...streamed);
}

/** What decides whether a machine is on. */
export function switchReasons(machine: Machine, expansion: Expansion, situation: Situation): Reason[] {
  const logic = logicOf(expansion.database);
  const explainer = new Explainer(expansion, logic, verdictsOf(logic, finalReadoutOf(situation)));
  return [explainer.allowed(machine), ...machine.restrict.map((name) => explainer.restriction(name))];
}

/** How loud it is while it is on. */
export function levelReasons(machine: Machine, expansion: Expansion, situation: Situation): Reason[] {
  const peak = peakVolumeOf(machine, expansion);
  const address = addressOf(locationOf(machine.value));
  if (peak === 0) return [{ label: 'its sound', reading: 'missing', wanted: 'set up', ...verdict(false), address }];
  const underWater = peakVolumeOf(machine, expansion, waterGainOf(finalReadoutOf(situation))) / peak;
  const level = (label: string, factor: number, at?: Address): Reason[] =>
    factor === 1
      ? []
      : [{ label, reading: percent(factor), passes: factor > 0, factor: Math.max(0, factor), address: at }];
  return [
    ...level('its loudest sound', peak, address),
    ...level(
      'the expansion’s volume',
      expansion.value.volumemodifier,
      addressOf(locationOf(expansion.value, 'volumemodifier')),
    ),
    ...level('the player’s slider', sliderOf(situation, expansion.name)),
    ...level('what is left under water', underWater),
  ];
}

const failuresAmong = (reasons: readonly Reason[]): Reason[] =>
  reasons.flatMap((reason) => {
    if (reason.isAside || reason.passes) return [];
    return reason.children ? failuresAmong(reason.children) : reason;
  });

function summaryOf(machine: Machine, reasons: readonly Reason[], volume: number): string {
  const [failure, ...others] = failuresAmong(reasons);
  if (!failure) return `Plays ${machine.streams.length > 0 ? 'at' : 'its events at up to'} ${percent(volume)}.`;
  const more = otherFailuresInWords(others.length, 'test');
  return `Silent: ${failure.label} is ${failure.reading}${needInWords(failure)}${more}.`;
}

function failureOf({ database }: Expansion): Explanation {
  const reason = { label: 'its database', reading: 'not loaded', wanted: 'loaded', ...verdict(false) };
  return {
    volume: 0,
    isUnloaded: true,
    summary: `Silent: the mod cannot load ${database.file.path}.`,
    reasons: [reason],
  };
}

/** By `<expansion>/<machine>`, after the scenario's last tick and once all fades are over. */
export function explain({ expansions }: MatmosModel, situation: Situation): Record<string, Explanation> {
  const entries = expansions.flatMap((expansion) => {
    return logicOf(expansion.database).machines.map((machine): [string, Explanation] => {
      const id = soundIdOf(expansion.name, machine.name);
      if (expansion.database.hasFailed) return [id, failureOf(expansion)];
      const reasons = [...switchReasons(machine, expansion, situation), ...levelReasons(machine, expansion, situation)];
      const volume = productOf(reasons);
      const address = addressOf(locationOf(machine.value));
      return [id, { volume, summary: summaryOf(machine, reasons, volume), reasons, address }];
    });
  });
  return Object.fromEntries(entries);
}
