import { grouped } from '#shared/basics/grouped.ts';
import { someOf, unusedName } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { AudioTarget, ImportedSound } from '#shared/pack/audio-target.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { addSoundEvents } from '#shared/sound-events/edits.ts';
import { isStreamed } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { RawJson, type JsonInput } from '#shared/text/json/print.ts';
import { nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import type { Database } from './database.ts';
import { eventFor } from './edits/add-sound.ts';
import { Placer, type Placement } from './edits/placer.ts';
import { playerOf } from './edits/sound-players.ts';
import type { MachineValue } from './fields/machine.ts';
import { writtenStreamsOf } from './logic/machines.ts';
import { soundOf } from './sound-path.ts';

const TIMER_GAPS = { delay_min: 5, delay_max: 15 };

/** With whether the game is to stream it. */
type Placed = Placement & { readonly isStream: boolean };

function renamingNoteFor(sounds: readonly ImportedSound[], placements: readonly Placement[]): string | undefined {
  const wanted = new Set(sounds.map(({ name }) => `${name}.ogg`));
  const renamed = placements.map(({ path }) => path).filter((path) => !wanted.has(path));
  if (renamed.length === 0) return undefined;
  return `MAtmos ignores the digits in a name, so letters were added to keep sounds apart: ${someOf(renamed, 3)}.`;
}

function targetOf(
  stack: PackStack,
  { file }: Database,
  jsonPath: JsonPath,
  outcome: string,
  plan: (sounds: readonly ImportedSound[], placer: Placer) => { placements: Placed[]; editors: JsonEditor[] },
): AudioTarget | undefined {
  if (file.basePack !== undefined) return undefined;
  return {
    outcome,
    namespace: 'minecraft',
    wire(sounds) {
      const { placements, editors } = plan(sounds, new Placer(stack));
      const events = placements.map(({ path, id, isStream }) => eventFor(stack, path, withoutMinecraft(id), isStream));
      const moves = placements.flatMap((placement) => placement.moves);
      // The audio is not in `stack` yet.
      const respellings = moves.filter(({ kind }) => kind === 'edit');
      const edit = { kind: 'edit', path: file.path, edits: inSequence(editableJsonOf(file), editors) } as const;
      return {
        files: [...moves, ...addSoundEvents(changedStack(stack, respellings), events), edit],
        reveal: { path: file.path, jsonPath },
        note: renamingNoteFor(sounds, placements),
      };
    },
  };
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
    targetOf(stack, database, jsonPath, outcome, (sounds, placer) => {
      const streams = sounds.filter(isStreamed).map(({ id }) => ({ ...placer.stream(id), isStream: true }));
      const calls = sounds
        .filter((sound) => !isStreamed(sound))
        .map(({ id }) => ({ ...placer.event(id), isStream: false }));
      const newStreams = streams.filter(
        ({ path }) => !writtenStreamsOf(machine).some((stream) => stream.path === path),
      );
      // Files whose names differ only in digits are one sound to the mod.
      const families = grouped(calls.map(({ path }) => [soundOf(path), path]));
      const timers = [...families].flatMap(([sound, family]): JsonEditor[] => {
        const wanted = sound.replace(/^minecraft:|[_.-]+$/g, '') || 'sound';
        let event = wanted;
        return [
          (document) => {
            event = unusedName(wanted, (tried) => nodeAt(document.root, ['event', tried]) !== undefined);
            return setValue(document, ['event', event], { path: family });
          },
          (document) => appendItem(document, [...jsonPath, ...listPathOf(machine, 'event')], { event, ...TIMER_GAPS }),
        ];
      });
      return {
        placements: [...streams, ...calls],
        editors: [
          ...newStreams.map(({ path }) =>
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
    (sounds, placer) => {
      const player = playerOf(database, name);
      const placements = sounds.map((sound) => ({ ...placer.event(sound.id, player), isStream: isStreamed(sound) }));
      const added = placements.filter(({ path }) => !present.includes(path));
      return { placements, editors: added.map(({ path }) => appending(['event', name, 'path'], path)) };
    },
  );
}
