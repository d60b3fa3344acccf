import { disproofFrom, firstLeads } from '#shared/format-kit/coverage/dead-ends.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { blockSoundsOf, dependenciesOf, traitsOfMachine } from './dependencies.ts';
import type { HeardSound, Move, SearchSpace, TriggeredSound } from '#shared/format-kit/coverage/search-space.ts';
import { productOf, type AudioGap } from '#shared/format-kit/explanation.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import { levelReasons, switchReasons } from '../explain.ts';
import { logicOf, type Logic } from '../logic/compile.ts';
import { verdictsOf } from '../logic/evaluate.ts';
import { canPlay, type Machine } from '../logic/machines.ts';
import { playingExpansions, type Expansion, type MatmosModel } from '../model.ts';
import { FORMAT_ID, soundIdOf } from '../names.ts';
import type { Readout } from '../sheets/readout.ts';
import { finalReadoutOf, situationOf } from '../situation.ts';
import { soundOf } from '../sound-path.ts';
import { audioGapOf } from './audio.ts';
import { pinsFor, sliderHintsFor } from './candidates.ts';
import { solve, type Solution } from './solve.ts';

interface Subject {
  readonly expansion: Expansion;
  readonly logic: Logic;
  readonly machine: Machine;
}

const MOST_SOLUTIONS_TRIED = 6;

const solutionsFor = ({ logic, machine }: Subject, now: Readout): Solution[] =>
  firstLeads(solve(logic, machine, verdictsOf(logic, now)), MOST_SOLUTIONS_TRIED);

const traitsOf = memoize(({ machine, expansion }: Subject) => traitsOfMachine(machine, expansion.database));

export const FIXED_KEYS: readonly string[] = ['volumes', 'fixedRandom', 'frameMs', 'assumeSoundFiles'];

/** A machine counts as playing once it is on. */
export class MatmosSearchSpace implements SearchSpace {
  readonly section = FORMAT_ID;
  readonly fixedKeys = FIXED_KEYS;
  readonly soundIds: readonly string[];
  private readonly subjects = new Map<string, Subject>();

  constructor(private readonly model: MatmosModel) {
    for (const expansion of model.expansions) {
      const logic = logicOf(expansion.database);
      for (const machine of logic.machines)
        this.subjects.set(soundIdOf(expansion.name, machine.name), { expansion, logic, machine });
    }
    this.soundIds = [...this.subjects.keys()];
  }

  heard(scenario: Scenario): Map<string, HeardSound> {
    const situation = situationOf(scenario);
    const heard = new Map<string, HeardSound>();
    for (const [soundId, subject] of this.subjects) {
      const { expansion, logic, machine } = subject;
      if (
        expansion.database.hasFailed ||
        !verdictsOf(logic, finalReadoutOf(situation)).activeMachines.has(machine.name)
      )
        continue;
      const volume = productOf(levelReasons(machine, expansion, situation));
      const events = machine.streams.filter(canPlay).map(({ path }) => soundOf(path));
      heard.set(soundId, { volume, traits: traitsOf(subject), events });
    }
    return heard;
  }

  audioGapOf(soundId: string): AudioGap | undefined {
    const subject = this.subjects.get(soundId);
    if (!subject || subject.expansion.database.hasFailed) return undefined;
    return audioGapOf(this.model.stack, subject.expansion, subject.machine);
  }

  glance(scenario: Scenario): ReturnType<SearchSpace['glance']> {
    const situation = situationOf(scenario);
    return (soundId) => {
      const subject = this.subjects.get(soundId);
      if (!subject) return undefined;
      const { machine, expansion } = subject;
      const levels = levelReasons(machine, expansion, situation).filter(({ passes }) => passes);
      return { reasons: [...switchReasons(machine, expansion, situation), ...levels] };
    };
  }

  disprove(soundId: string): string | undefined {
    const subject = this.subjects.get(soundId);
    if (!subject) return undefined;
    const { file, hasFailed } = subject.expansion.database;
    return disproofFrom(
      hasFailed ? [{ cause: `the mod cannot load ${file.path}` }] : solve(subject.logic, subject.machine),
    );
  }

  sliderHints(soundId: string, world: World): Partial<World>[] {
    const subject = this.subjects.get(soundId);
    const now = finalReadoutOf(situationOf({ world }));
    return subject ? solutionsFor(subject, now).flatMap((solution) => sliderHintsFor(solution, world)) : [];
  }

  dependenciesOf(soundId: string): Dependency[] {
    const subject = this.subjects.get(soundId);
    if (!subject || subject.expansion.database.hasFailed) return [];
    const levels = { key: JSON.stringify([traitsOf(subject), subject.expansion.value.volumemodifier]) };
    return [levels, ...dependenciesOf(subject.logic, subject.machine)];
  }

  /** Each block of each block change, placed or broken. */
  triggered(): Map<string, TriggeredSound> {
    return new Map(playingExpansions(this.model).flatMap(blockSoundsOf));
  }

  pinMoves(soundId: string, scenario: Scenario): Move[] {
    const subject = this.subjects.get(soundId);
    const now = finalReadoutOf(situationOf(scenario));
    return subject ? solutionsFor(subject, now).map((solution) => pinsFor(subject.logic, solution, now)) : [];
  }
}
