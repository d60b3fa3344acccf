import { logicOf, type Logic } from '#shared/formats/matmos/logic/compile.ts';
import type { Machine } from '#shared/formats/matmos/logic/machines.ts';
import type { Expansion } from '#shared/formats/matmos/model.ts';
import type { Recordings } from './recordings.ts';
import { demandsOf, isUnsensed, ruleOf, type MachineRule } from './rules.ts';
import { soundsOf, type Sound } from './sounds.ts';
import { verdictOf, type Verdict } from './verdicts.ts';

/** A machine of the old pack, with what it plays and when. */
export interface SourceMachine extends MachineRule {
  readonly expansion: Expansion;
  readonly logic: Logic;
  readonly machine: Machine;
  readonly sounds: readonly Sound[];
  /** Set if it is plain without any fitting that it gets no region. */
  readonly leftOut: Verdict | undefined;
}

export const canBePorted = ({ kind }: Sound): boolean => kind !== 'one-off timer';

function whyLeftOut({ whole, ported }: MachineRule, sounds: readonly Sound[]): Verdict | undefined {
  if (whole === false || sounds.length === 0) return verdictOf({ silent: true });
  if (ported === false) return verdictOf({ 'cannot-sense': true }, demandsOf(whole).filter(isUnsensed));
  return sounds.some(canBePorted) ? undefined : verdictOf({ 'plays-once': true });
}

export function machinesOf(expansion: Expansion, recordings: Recordings): SourceMachine[] {
  const logic = logicOf(expansion.database);
  return logic.machines.flatMap((machine) => {
    // A pair with one side only is one machine to its author.
    if (machine.half && machine.streams.length + machine.timers.length === 0) return [];
    const [rule, sounds] = [ruleOf(logic, machine), soundsOf(machine, expansion, recordings)];
    return { ...rule, expansion, logic, machine, sounds, leftOut: whyLeftOut(rule, sounds) };
  });
}
