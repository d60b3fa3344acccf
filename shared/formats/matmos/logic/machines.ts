import { nodeOf } from '#shared/schema/origin.ts';
import { childOf } from '#shared/text/json/tree.ts';
import type { Database } from '../database.ts';
import type { MachineValue } from '../fields/machine.ts';
import type { StreamValue, TimerValue } from '../fields/sounds.ts';
import { NEGATION } from '../names.ts';
import { DEEP_INDOORS, INDOORS, OUTDOORS } from './built-ins.ts';

/** A machine as the mod runs it. One with a pair becomes two of these. */
export interface Machine {
  readonly name: string;
  /** Its name in the file. */
  readonly key: string;
  readonly half?: 'Indoor' | 'Outdoor';
  readonly value: MachineValue;
  readonly allow: readonly string[];
  readonly restrict: readonly string[];
  readonly timers: readonly TimerValue[];
  readonly streams: readonly StreamValue[];
}

/** Undefined is a side written as null, which is not the same as an empty list. */
interface Slots<Item> {
  readonly indoor?: readonly Item[] | undefined;
  readonly outdoor?: readonly Item[] | undefined;
}

function sidesOf<Item>(pair: Slots<Item> | undefined): Slots<Item> {
  if (!pair) return {};
  const side = (name: keyof Slots<Item>): readonly Item[] | undefined =>
    childOf(nodeOf(pair), name)?.kind === 'null' ? undefined : (pair[name] ?? []);
  return { indoor: side('indoor'), outdoor: side('outdoor') };
}

const plainStreamsOf = ({ stream }: MachineValue): StreamValue[] | undefined => stream && [stream].flat();

/** All that is written, including what a pair or a plain stream overrules. */
export function writtenStreamsOf(machine: MachineValue): StreamValue[] {
  const { indoor = [], outdoor = [] } = machine.stream_pair ?? {};
  return [...(plainStreamsOf(machine) ?? []), ...indoor, ...outdoor];
}

export const machineValuesOf = ({ value }: Database): MachineValue[] => [...(value.machine?.values() ?? [])];

export const streamsOf = (database: Database): StreamValue[] => machineValuesOf(database).flatMap(writtenStreamsOf);

export function writtenTimersOf({ event = [], event_pair: pair }: MachineValue): TimerValue[] {
  return [...event, ...(pair?.indoor ?? []), ...(pair?.outdoor ?? [])];
}

export function machinesFrom(key: string, value: MachineValue): Machine[] {
  const { allow = [], restrict = [], play_deep_indoors: playsDeep } = value;
  const timers: Slots<TimerValue> = value.event_pair ? sidesOf(value.event_pair) : { indoor: value.event };
  const pair = sidesOf(value.stream_pair);
  const streams: Slots<StreamValue> = { ...pair, indoor: plainStreamsOf(value) ?? pair.indoor };
  const shared = { key, value, allow };
  if (!timers.outdoor && !streams.outdoor) {
    return [{ ...shared, name: key, restrict, timers: timers.indoor ?? [], streams: streams.indoor ?? [] }];
  }
  const halfOf = (half: 'Indoor' | 'Outdoor', barredBy: readonly string[]): Machine => {
    const [own, other] = half === 'Indoor' ? (['indoor', 'outdoor'] as const) : (['outdoor', 'indoor'] as const);
    return {
      ...shared,
      name: `${key} (${half})`,
      half,
      restrict: [...restrict, ...barredBy],
      timers: timers[own] ?? timers[other] ?? [],
      streams: streams[own] ?? streams[other] ?? [],
    };
  };
  return [
    halfOf('Indoor', playsDeep ? [OUTDOORS] : [DEEP_INDOORS, OUTDOORS, NEGATION + INDOORS]),
    halfOf('Outdoor', playsDeep ? [INDOORS, DEEP_INDOORS] : [DEEP_INDOORS, NEGATION + OUTDOORS, INDOORS]),
  ];
}

/** `pause` without `looping` keeps a stream from ever asking to play. */
export const canPlay = ({ looping, pause }: StreamValue): boolean => looping || !pause;
