import { byCodeUnit } from '#shared/basics/words.ts';
import type { StreamAction } from './engine/channel.ts';
import { ExpansionRun, type Shot } from './engine/expansion-run.ts';
import { verdictsOf, type Verdicts } from './logic/evaluate.ts';
import { playingExpansions, type MatmosModel } from './model.ts';
import type { Readout } from './sheets/readout.ts';
import { blockActionsOf, randomOf, sheetsAfter, TICK_MS, type Situation } from './situation.ts';
import { soundOf } from './sound-path.ts';

interface Entry {
  readonly at: number;
  readonly expansion: string;
}

interface Logs {
  readonly machineLog: (Entry & { machine: string; active: boolean })[];
  readonly streamLog: (Entry & { path: string; action: StreamAction; volume?: number; seconds?: number })[];
  readonly shots: (Entry & Shot & { event: string })[];
  readonly blockSounds: (Entry & Shot)[];
}

type ByExpansion<Value> = Readonly<Record<string, Value>>;

export interface MatmosResult extends Logs {
  readonly expansions: ByExpansion<'loaded' | 'failed'>;
  readonly activeConditions: ByExpansion<string[]>;
  readonly activeSets: ByExpansion<string[]>;
  readonly activeMachines: ByExpansion<string[]>;
  readonly dynamics: ByExpansion<Record<string, number>>;
  readonly streams: (Shot & { expansion: string; path: string; looping: boolean })[];
}

/** Items that are alike in all the keys keep their order. */
function sortedBy<Item>(items: readonly Item[], ...keys: (keyof Item)[]): Item[] {
  const compare = (a: unknown, b: unknown): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b : byCodeUnit(String(a), String(b));
  return [...items].sort((a, b) => keys.reduce((order, key) => order || compare(a[key], b[key]), 0));
}

function run(model: MatmosModel, situation: Situation): { runs: ExpansionRun[]; logs: Logs; readout: Readout } {
  const { section, stepsByTick, lastTick } = situation;
  const logs: Logs = { machineLog: [], streamLog: [], shots: [], blockSounds: [] };
  const random = randomOf(situation);
  let nowMs = 0;
  const runs = playingExpansions(model).map((expansion) => {
    const entry = (): Entry => ({ at: nowMs / 1000, expansion: expansion.name });
    return new ExpansionRun(expansion, {
      random,
      assumesSoundFiles: section.assumeSoundFiles,
      onSwitch: (machine, active) => logs.machineLog.push({ ...entry(), machine, active }),
      onStream(path, action, request) {
        const fade = request && { volume: request.volume * expansion.value.volumemodifier, seconds: request.seconds };
        logs.streamLog.push({ ...entry(), path, action, ...fade });
      },
      onShot: (_machine, event, shot) => logs.shots.push({ ...entry(), event, ...shot }),
      onBlockSound: (_name, shot) => logs.blockSounds.push({ ...entry(), ...shot }),
    });
  });
  let readout = situation.start;
  for (let tick = 0; tick <= lastTick; nowMs += section.frameMs) {
    if (nowMs >= tick * TICK_MS) {
      const steps = stepsByTick.get(tick++) ?? [];
      readout = readout.next(sheetsAfter(steps, readout.sheets));
      for (const expansion of runs) expansion.tick(nowMs, readout, blockActionsOf(steps));
    }
    for (const expansion of runs) expansion.frame(nowMs);
  }
  return { runs, logs, readout };
}

function streamsOf({ expansion, channels }: ExpansionRun): MatmosResult['streams'] {
  return [...channels.values()]
    .filter(({ isPlaying }) => isPlaying)
    .map(({ level, stream: { path, pitch, looping } }) => {
      const volume = level * expansion.value.volumemodifier;
      return { expansion: expansion.name, path, sound: soundOf(path), volume, pitch, looping };
    });
}

export function simulate(model: MatmosModel, situation: Situation): MatmosResult {
  const { runs, logs, readout } = run(model, situation);
  const each = <Value>(pick: (verdicts: Verdicts, run: ExpansionRun) => Value): ByExpansion<Value> =>
    Object.fromEntries(runs.map((one) => [one.expansion.name, pick(verdictsOf(one.logic, readout), one)]));
  const sorted = (names: Iterable<string>, keeps = (_name: string): boolean => true): string[] =>
    [...names].filter(keeps).sort(byCodeUnit);
  return {
    expansions: Object.fromEntries(
      model.expansions.map(({ name, database }) => [name, database.hasFailed ? 'failed' : 'loaded']),
    ),
    activeConditions: each(({ conditions }, { logic }) =>
      sorted(logic.keptConditions, (name) => conditions.get(name)?.isTrue === true),
    ),
    activeSets: each(({ activeSets }, { logic }) => sorted(logic.keptSets, (name) => activeSets.has(name))),
    activeMachines: each(({ activeMachines }) => sorted(activeMachines)),
    dynamics: each(({ dynamics }) => Object.fromEntries(Array.from(dynamics, ([name, sum]) => [name, Number(sum)]))),
    machineLog: sortedBy(logs.machineLog, 'at', 'expansion', 'machine'),
    streamLog: sortedBy(logs.streamLog, 'at', 'expansion', 'path'),
    streams: sortedBy(runs.flatMap(streamsOf), 'expansion', 'path'),
    shots: sortedBy(logs.shots, 'at', 'expansion', 'event', 'volume', 'pitch'),
    blockSounds: sortedBy(logs.blockSounds, 'at', 'expansion', 'sound', 'volume', 'pitch'),
  };
}
