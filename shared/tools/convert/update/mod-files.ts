import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { SOUND_EVENT, type Mention } from '#shared/pack/symbols.ts';
import { grouped } from '#shared/basics/grouped.ts';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import type { TextEdit } from '#shared/text/text-edit.ts';
import type { AudioPaths } from './audio-paths.ts';
import type { EventNames } from './event-names.ts';

/** What must change in the files of mods, such as AmbientSounds, that use a name which has changed. */
export function modFileChanges(
  stack: PackStack,
  mentions: readonly Mention[],
  events: EventNames,
  audio: AudioPaths,
): FileChange[] {
  const edits: [PackFile, TextEdit][] = [];
  const moves: FileChange[] = [];
  for (const { kind, name, location, follow } of mentions) {
    const id = kind === SOUND_EVENT ? events.idsFor(name)[0] : audio.idFor(name);
    if (id === undefined || id === name) continue;
    const { file, start, end } = location;
    const written = contentOf(file).text.slice(start, end);
    const text = JSON.stringify(written.includes(':') ? id : withoutMinecraft(id));
    if (written.startsWith('"')) edits.push([file, { start, end, text }]);
    // What cannot follow stays, and the check of the result reports it.
    const following = attempt(() => follow?.(stack, id) ?? []);
    if (!(following instanceof InputError)) moves.push(...following);
  }
  const editChanges = Array.from(grouped(edits), ([{ path }, all]): FileChange => {
    return { kind: 'edit', path, edits: [...new Map(all.map((edit) => [edit.start, edit])).values()] };
  });
  return [...editChanges, ...moves];
}
