import { isStreamed, type ImportedSound } from '../../audio/imported-sound.ts';
import { grouped } from '../../grouped.ts';
import type { AudioTarget } from '../../pack/audio-target.ts';
import { asGameSees } from '../../pack/container/game-view.ts';
import { editableJsonOf } from '../../pack/outline-actions.ts';
import type { PackStack } from '../../pack/pack-stack.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '../../text/json/edit.ts';
import { RawJson, type JsonInput } from '../../text/json/print.ts';
import { nodeAt, type JsonPath } from '../../text/json/tree.ts';
import { unusedName } from '../../text/words.ts';
import { addSoundEvents } from '../sounds/edits.ts';
import { registryOf } from '../sounds/registry.ts';
import type { Database } from './database.ts';
import { eventFor } from './edits/add-sound.ts';
import type { MachineValue } from './fields/machine.ts';
import { writtenStreamsOf } from './logic/machines.ts';
import { soundEventsOf, soundOf } from './sound-path.ts';

const TIMER_GAPS = { delay_min: 5, delay_max: 15 };

const pathOf = ({ name }: ImportedSound): string => `${name}.ogg`;

/** A file, and the path that the database gets for it. */
type Placement = readonly [path: string, sound: ImportedSound];

function targetOf(
  stack: PackStack,
  { file }: Database,
  jsonPath: JsonPath,
  outcome: string,
  plan: (sounds: readonly ImportedSound[]) => { placements: Placement[]; editors: JsonEditor[] },
): AudioTarget | undefined {
  if (file.basePack !== undefined) return undefined;
  return {
    outcome,
    namespace: 'minecraft',
    wire(sounds) {
      const { placements, editors } = plan(sounds);
      const events = placements.map(([path, sound]) => eventFor(stack, path, sound.name, isStreamed(sound)));
      const edit = { kind: 'edit', path: file.path, edits: inSequence(editableJsonOf(file), editors) } as const;
      return { files: [...addSoundEvents(stack, events), edit], reveal: { path: file.path, jsonPath } };
    },
  };
}

/** Digits do not tell two streams apart, so one whose event is taken gets letters. A stream's path need be no file. */
function streamPlacements(stack: PackStack, sounds: readonly ImportedSound[]): Placement[] {
  const taken = new Set(soundEventsOf(stack).keys());
  const { events } = registryOf(asGameSees(stack));
  return sounds.map((sound) => {
    const isOwn = (path: string): boolean =>
      events.get(soundOf(path))?.entries.every(({ target }) => target === sound.id) === true;
    let stem = /[a-z]/.test(sound.name) ? sound.name : `stream_${sound.name}`;
    while (taken.has(soundOf(stem)) && !isOwn(stem)) stem += '_b';
    taken.add(soundOf(stem));
    return [`${stem}.ogg`, sound];
  });
}

/** `stream` may be one object, which then becomes the first of a list. */
const appending =
  (listPath: JsonPath, item: JsonInput): JsonEditor =>
  (document) => {
    const node = nodeAt(document.root, listPath);
    if (node?.kind !== 'object') return appendItem(document, listPath, item);
    return setValue(document, listPath, [new RawJson(document.text.slice(node.start, node.end)), item]);
  };

/** With a pair, a plain list would be ignored or would push a side out. The outdoor side takes the sound instead. */
function listPathOf(machine: MachineValue, key: 'stream' | 'event'): JsonPath {
  const pair = machine[`${key}_pair`];
  if (!pair || (key === 'stream' && machine.stream)) return [key];
  return [`${key}_pair`, pair.outdoor || !pair.indoor ? 'outdoor' : 'indoor'];
}

export function machineTarget(stack: PackStack, database: Database, name: string): AudioTarget | undefined {
  const [jsonPath, machine] = [['machine', name], database.value.machine?.get(name)];
  const outcome = 'A long one loops while the machine is on. A short one becomes an event, with a timer.';
  return (
    machine &&
    targetOf(stack, database, jsonPath, outcome, (sounds) => {
      const streams = streamPlacements(stack, sounds.filter(isStreamed));
      const calls = sounds.filter((sound) => !isStreamed(sound));
      const newStreams = streams.filter(([path]) => !writtenStreamsOf(machine).some((stream) => stream.path === path));
      // Files whose names differ only in digits are one sound to the mod.
      const families = grouped(calls.map((sound) => [soundOf(pathOf(sound)), sound]));
      const timers = [...families].flatMap(([sound, family]): JsonEditor[] => {
        const wanted = sound.replace(/^minecraft:|[_.-]+$/g, '') || 'sound';
        let event = wanted;
        return [
          (document) => {
            event = unusedName(wanted, (tried) => nodeAt(document.root, ['event', tried]) !== undefined);
            return setValue(document, ['event', event], { path: family.map(pathOf) });
          },
          (document) => appendItem(document, [...jsonPath, ...listPathOf(machine, 'event')], { event, ...TIMER_GAPS }),
        ];
      });
      return {
        placements: [...streams, ...calls.map((sound): Placement => [pathOf(sound), sound])],
        editors: [
          ...newStreams.map(([path]) =>
            appending([...jsonPath, ...listPathOf(machine, 'stream')], { path, looping: true }),
          ),
          ...timers,
        ],
      };
    })
  );
}

export function eventTarget(stack: PackStack, database: Database, name: string): AudioTarget | undefined {
  const present = database.value.event?.get(name)?.path ?? [];
  return targetOf(
    stack,
    database,
    ['event', name],
    'The event picks among them and the sounds that it has.',
    (sounds) => ({
      placements: sounds.map((sound) => [pathOf(sound), sound]),
      editors: sounds
        .map(pathOf)
        .flatMap((path) => (present.includes(path) ? [] : appending(['event', name, 'path'], path))),
    }),
  );
}
