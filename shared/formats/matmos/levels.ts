import { controlOver, type Layer, type Levels, type VolumeAt } from '#shared/format-kit/levels.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import type { JsonEditor } from '#shared/text/json/edit.ts';
import { peakVolumeOf } from './explain.ts';
import { isMomentary, logicOf } from './logic/compile.ts';
import { verdictsOf } from './logic/evaluate.ts';
import { playingExpansions, type Expansion, type MatmosModel } from './model.ts';
import { soundIdOf } from './names.ts';
import { finalReadoutOf, situationOf, sliderOf, waterGainOf, type Situation } from './situation.ts';
import { soundEventsOf, soundOf } from './sound-path.ts';

function layersOf({ stack }: MatmosModel, expansion: Expansion, situation: Situation): Layer[] {
  const { name, database, value } = expansion;
  const [logic, readout] = [logicOf(database), finalReadoutOf(situation)];
  const { activeMachines } = verdictsOf(logic, readout);
  const machines = logic.machines.filter((one) => activeMachines.has(one.name) && !isMomentary(logic, one));
  const [gain, waterGain] = [value.volumemodifier * sliderOf(situation, name), waterGainOf(readout)];
  const eventOf = (path: string): string => soundEventsOf(stack).get(soundOf(path)) ?? soundOf(path);
  // Machines with one path share one playback.
  const streams = new Map<string, Layer>();
  const shots: Layer[] = [];
  for (const machine of machines) {
    const soundId = soundIdOf(name, machine.name);
    for (const { path, vol, underwater } of machine.streams.filter(({ looping }) => looping))
      streams.set(path, { soundId, events: [eventOf(path)], gain: gain * vol * (underwater ? 1 : waterGain) });
    for (const { event, vol_mod: factor, delay_min: least, delay_max: most } of machine.timers) {
      const { path = [], vol_min: min = 0, vol_max: max = 0 } = database.value.event?.get(event) ?? {};
      const everySeconds = (least + most) / 2;
      shots.push({
        soundId,
        events: path.map(eventOf),
        gain: (gain * waterGain * factor * (min + max)) / 2,
        everySeconds,
      });
    }
  }
  return [...streams.values(), ...shots];
}

const volumeAt = (owner: object, key: string, volume: number): VolumeAt => [
  [...jsonPathOf(locationOf(owner)), key],
  volume,
];

function editing(value: object): (editor: JsonEditor) => FileChange[] {
  const { file } = locationOf(value);
  return (editor) => [{ kind: 'edit', path: file.path, edits: editor(editableJsonOf(file)) }];
}

export const LEVELS: Levels<MatmosModel> = {
  layers: (model, scenario) =>
    playingExpansions(model).flatMap((expansion) => layersOf(model, expansion, situationOf(scenario))),

  // The mod reads an expansion from its own pack, so no other pack can change it.
  controls: ({ expansions }, _scenario, soundId) =>
    expansions.flatMap((expansion) => {
      const { name, title, database, value } = expansion;
      const { machines } = logicOf(database);
      const machine = machines.find((one) => soundIdOf(name, one.name) === soundId);
      if (!machine || database.file.basePack !== undefined) return [];
      const own = [
        ...machine.streams.map((stream) => volumeAt(stream, 'vol', stream.vol)),
        ...machine.timers.map((timer) => volumeAt(timer, 'vol_mod', timer.vol_mod)),
      ];
      const peak = peakVolumeOf(machine, expansion) * value.volumemodifier;
      const whole = [volumeAt(value, 'volumemodifier', value.volumemodifier)];
      return [
        controlOver({ label: `Machine ${machine.name}` }, own, editing(machine.value), peak),
        controlOver({ label: `Expansion ${title}` }, whole, editing(value), peak),
      ];
    }),
};
