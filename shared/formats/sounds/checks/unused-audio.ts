import { oggDamageOf } from '#shared/audio/ogg-inspection.ts';
import { moveFix } from '#shared/format-kit/fixes.ts';
import type { IsUsed } from '#shared/format-kit/format.ts';
import { note, warning } from '#shared/format-kit/problems.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { audioIdOf, audioPathOf, isLegalId, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { adviceOnFile } from '#shared/minecraft/sounds/file-advice.ts';
import { releasesOf } from '#shared/minecraft/sounds/pack-releases.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { AUDIO_FILE } from '#shared/pack/symbols.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { readSoundsFile, soundsJsonNamespaceOf } from '#shared/sound-events/sounds-file.ts';
import { lowerEntriesOf } from './lower-packs.ts';

const ADD_OR_REMOVE = 'Add it to an event, or remove it.';

/** With those that only an overlay for another release names. */
function namedPathsOf(registry: Registry): Set<string> {
  const paths = new Set(lowerEntriesOf(registry).keys());
  for (const file of registry.stack.source.own.files.values()) {
    if (soundsJsonNamespaceOf(file.path) === undefined) continue;
    for (const { entries } of readSoundsFile(file, registry.era).events)
      for (const { audioPath } of entries) paths.add(audioPath);
  }
  return paths;
}

/** A file among the game's was meant to take the place of one. */
function* idleGameFileProblems({ stack }: Registry, id: string, file: PackFile): Iterable<Problem> {
  const releases = releasesOf(stack.own);
  const advice = adviceOnFile(releases, keyOf(id));
  if (releases.isNewer && !advice) return;
  const pathOf = (name: string): string => audioPathOf(`minecraft:${name}`);
  const isInPack = (name: string): boolean => stack.own.files.has(pathOf(name));
  const cause = `No event of ${releases.label} or of this pack names this file, so it never plays.`;
  const successor = advice?.successors.find(isInPack);
  const meant = advice?.meant.find((name) => !isInPack(name));
  const overlay = file.path.slice(0, -audioPathOf(id).length);
  const fix = meant === undefined ? undefined : moveFix(file, overlay + pathOf(meant));
  yield successor
    ? note('unused-audio', locate(file), `${cause} The pack also has "${successor}", which does.`)
    : warning(
        'unused-audio',
        locate(file),
        [cause, advice?.text, !fix && ADD_OR_REMOVE].filter(Boolean).join(' '),
        fix,
      );
}

export function* unusedAudioProblems(registry: Registry, isUsed: IsUsed): Iterable<Problem> {
  const { stack, era, ownFiles } = registry;
  // What a broken sounds.json names is not known.
  if (ownFiles.some(({ isParsed }) => !isParsed)) return;
  const named = namedPathsOf(registry);
  // A mod's code may play the files of a namespace that has no events.
  const namespaces = new Set(Array.from(named, (path) => path.split('/')[1])).add('minecraft');
  for (const [path, file] of stack.own.files) {
    const id = named.has(path) ? undefined : audioIdOf(path);
    if (id === undefined || !namespaces.has(namespaceOf(id))) continue;
    if (isInMinecraft(id) && releasesOf(stack.own).playsFile(keyOf(id))) continue;
    // An illegal name or a flaw has a problem of its own, which says more.
    if ((hasHabit(era, 'validatesIds') && !isLegalId(id)) || oggDamageOf(file) || isUsed(AUDIO_FILE, id)) continue;
    if (isInMinecraft(id)) yield* idleGameFileProblems(registry, id, file);
    else if (!id.endsWith('.ogg'))
      yield note('unused-audio', locate(file), `No sound event names this file, so it never plays. ${ADD_OR_REMOVE}`);
  }
}
