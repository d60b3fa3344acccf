import { rewrite } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import { audioPathOf, keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { EventDefiner } from '#shared/sound-events/event-definer.ts';
import { isGameEvent, unknownGameEventProblems } from '#shared/sound-events/game-names.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { Engine } from '../model.ts';
import { FORMAT_ID } from '../names.ts';

/** The events of a mod that is not linked cannot be known and so get the benefit of the doubt. */
export function checkEvents(stack: PackStack, engine: Engine, lacksMod: boolean): Problem[] {
  const { events } = registryOf(asGameSees(stack));
  const isOwn = (namespace: string): boolean =>
    namespace !== FORMAT_ID && stack.own.files.has(soundsJsonPathOf(namespace));
  const definer = new EventDefiner(stack, true);
  const ownFiles = engine.files.filter(({ file }) => file.basePack === undefined);
  return ownFiles
    .flatMap(({ references }) => references)
    .flatMap(({ kind, name, location }) => {
      if (kind !== SOUND_EVENT || events.has(name) || isGameEvent(stack, name)) return [];
      const namespace = namespaceOf(name);
      // The commonest typos: a forgotten namespace, and the path of the file in place of its event.
      const key = keyOf(name)
        .replace(/\.ogg$/, '')
        .replaceAll('/', '.');
      const typo = [`${namespace}:${key}`, `${FORMAT_ID}:${key}`].find((id) => events.has(id));
      const isUnknowable = namespace === 'minecraft' ? !stack.game : lacksMod && !isOwn(namespace);
      if (isUnknowable && typo === undefined) {
        if (namespace !== 'minecraft') return [];
        if (!name.includes('/')) return unknownGameEventProblems(stack, name, location);
        const message = `"${name}" is the path of a file, but "files" takes sound events, and none of the game’s has a slash. The game plays silence. Name an event, such as minecraft:ambient.cave, or define one for this file in a sounds.json.`;
        return warning('path-for-event', location, message);
      }
      const meant = typo ?? (definer.audioFor(name).length > 0 ? undefined : closestWord(name, events.keys()));
      const advice =
        meant === undefined
          ? `Define it in ${soundsJsonPathOf(namespace)}, or link the pack that does.`
          : `Did you mean "${meant}"?`;
      const message = `No sounds.json defines the event "${name}", so the game plays silence. ${advice}`;
      return error(
        'unknown-sound-event',
        location,
        message,
        meant === undefined ? definer.fixFor(name) : rewrite(location, meant),
      );
    });
}

/** A whole engine brings its own audio. If a namespace has any, the checks of sounds.json report what is missing. */
export function checkEventAudio(stack: PackStack, engine: Engine): Problem[] {
  const { events } = registryOf(asGameSees(stack));
  const hasAudio = (namespace: string): boolean =>
    [...stack.own.files.keys()].some((path) => path.startsWith(`assets/${namespace}/sounds/`));
  const used = engine.files.flatMap(({ references }) => references.filter(({ kind }) => kind === SOUND_EVENT));
  const missing = [...new Set(used.map(({ name }) => name))]
    .flatMap((name) => events.get(name)?.entries ?? [])
    .filter(({ isReference, target }) => !isReference && !stack.top(audioPathOf(target)));
  const namespaces = [...new Set(missing.map(({ target }) => namespaceOf(target)))];
  const silent = namespaces.filter(
    (namespace) =>
      stack.own.files.has(soundsJsonPathOf(namespace)) && namespace !== 'minecraft' && !hasAudio(namespace),
  );
  return missing.flatMap(({ target, location }) => {
    const message = `${audioPathOf(target)} does not exist, so the engine plays silence for it. Add the file, or link the pack that has it.`;
    return silent.includes(namespaceOf(target)) ? error('missing-file', location, message) : [];
  });
}
