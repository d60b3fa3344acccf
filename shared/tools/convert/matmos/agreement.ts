import { grouped } from '#shared/basics/grouped.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { verdictsOf } from '#shared/formats/matmos/logic/evaluate.ts';
import { cellKey, type Cell } from '#shared/formats/matmos/sheets/catalogue.ts';
import { Readout, sheetsWith, type SheetValues } from '#shared/formats/matmos/sheets/readout.ts';
import { waterGainOf } from '#shared/formats/matmos/situation.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Place } from '../fitting/places.ts';
import type { Comparison, Difference, Tally } from '../report.ts';
import { facesOf } from './conditions.ts';
import { matmosReadoutAt, type PortListener } from './listening.ts';
import type { PortedMachine } from './regions.ts';
import { demandsOf, isRandom } from './rules.ts';

/** A little over what MAtmos leaves of a sound under water. */
const LEAST_HEARD = 0.0101;
const MOST_THROWS = 64;

const KINDS_OF_PLACE = { sliders: 'Biomes, hours, weather and heights', scene: 'Built-in scenes', save: 'The world' };

interface Playing {
  readonly volume: number;
  readonly machine: string;
  /** The random numbers that it takes. */
  readonly dice?: SheetValues;
}

/** By sound event. */
type Heard = Map<string, Playing>;

function hear(heard: Heard, events: readonly string[], playing: Playing): void {
  for (const event of events) if (playing.volume > (heard.get(event)?.volume ?? LEAST_HEARD)) heard.set(event, playing);
}

/** Each way in which the random numbers that a machine reads can fall, as far as its conditions tell them apart. */
function throwsFor({ source }: PortedMachine): SheetValues[] {
  const conditions = demandsOf(source.whole)
    .filter(isRandom)
    .map(({ condition }) => condition);
  const dice = grouped(
    conditions.flatMap((condition) => condition.cells.map((cell) => [cellKey(cell), { cell, condition }])),
  );
  let throws: SheetValues[] = [{}];
  for (const readers of dice.values()) {
    const { sheet, index }: Cell = readers[0]?.cell ?? { sheet: '', index: '' };
    const outcomeOf = (face: number): string => readers.map(({ condition }) => condition.holdsFor(face)).join();
    const faces = [...new Map(facesOf({ sheet, index }).map((face) => [outcomeOf(face), face])).values()];
    throws = throws
      .flatMap((before) => faces.map((face) => ({ ...before, [sheet]: { ...before[sheet], [index]: face } })))
      .slice(0, MOST_THROWS);
  }
  return throws;
}

/** Runs both simulators in each place. A recording can be heard there if some draw of the random numbers plays it. */
export function measure(machines: readonly PortedMachine[], places: readonly Place[], port: PortListener): Comparison {
  const counted = machines.filter(({ verdict }) => verdict.code !== 'cannot-sense' && verdict.code !== 'plays-once');
  const byThrow = grouped(
    counted.flatMap((one) => throwsFor(one).map((dice) => [JSON.stringify(dice), { ...one, dice }])),
  );

  function originalAt(place: Place): Heard {
    const [heard, plain]: [Heard, Readout] = [new Map(), matmosReadoutAt(place)];
    for (const group of byThrow.values()) {
      const readout = new Readout(sheetsWith(group[0]?.dice ?? {}, plain.sheets));
      for (const { source, dice } of group) {
        const { logic, machine, sounds } = source;
        if (!verdictsOf(logic, readout).activeMachines.has(machine.name)) continue;
        for (const { events, volume, isForWater } of sounds)
          hear(heard, events, { volume: volume * (isForWater ? 1 : waterGainOf(plain)), machine: machine.name, dice });
      }
    }
    return heard;
  }

  function portAt(place: Place): Heard {
    const [heard, volumes]: [Heard, Map<string, number>] = [new Map(), port.volumesAt(place)];
    for (const { source, sounds } of counted)
      for (const [id, { events }] of sounds)
        hear(heard, events, { volume: volumes.get(id) ?? 0, machine: source.machine.name });
    return heard;
  }

  const outcomes = places.flatMap((place) => {
    const [before, after] = [originalAt(place), portAt(place)];
    const events = [...new Set([...before.keys(), ...after.keys()])];
    const differences = events.flatMap((event): Difference[] => {
      const [old, now] = [before.get(event), after.get(event)];
      if (old && now) return [];
      const hasDice = old?.dice && Object.keys(old.dice).length > 0;
      return [
        {
          scenario: place.title,
          place: hasDice ? { ...place.scenario, matmos: { sheets: old.dice } } : place.scenario,
          sound: withoutMinecraft(event),
          volumeBefore: roundTo(old?.volume ?? 0, 3),
          volumeAfter: roundTo(now?.volume ?? 0, 3),
          reason: `Only ${old ? 'the original' : 'the port'} plays "${(old ?? now)?.machine}" here.`,
        },
      ];
    });
    return events.length > 0 ? { place, differences } : [];
  });

  const tallyOf = (some: typeof outcomes): Tally => ({
    scenarioCount: some.length,
    sameCount: some.filter(({ differences }) => differences.length === 0).length,
  });
  const byKind = grouped(outcomes.map((outcome) => [outcome.place.kind, outcome]));
  return {
    ...tallyOf(outcomes),
    differences: outcomes.flatMap(({ differences }) => differences),
    parts: Array.from(byKind, ([kind, some]) => ({ title: KINDS_OF_PLACE[kind], ...tallyOf(some) })),
  };
}
