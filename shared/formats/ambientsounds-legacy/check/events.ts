import { rewrite } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import { keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { SOUND_EVENT, type Mention } from '#shared/pack/symbols.ts';
import { EventDefiner } from '#shared/sound-events/event-definer.ts';
import { isGameEvent, unknownGameEventProblems } from '#shared/sound-events/game-names.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { BUILT_IN_EVENTS } from '../game/events.ts';
import type { Version } from '../names.ts';

/** An event of a namespace that no pack here defines may well exist where the pack is played. */
export function checkEvents(stack: PackStack, references: readonly Mention[], version: Version): Problem[] {
  const defined = [...registryOf(asGameSees(stack)).events.keys()];
  const known = new Set([...defined, ...defined.map((id) => id.toLowerCase()), ...BUILT_IN_EVENTS[version]]);
  const consequence =
    version === '3' ? 'Minecraft 1.12 crashes when it starts, and later ones play silence' : 'it is silent';
  const definer = new EventDefiner(stack, true);
  return references.flatMap(({ kind, name, location }) => {
    if (kind !== SOUND_EVENT || known.has(name) || isGameEvent(stack, name)) return [];
    const namespace = namespaceOf(name);
    const isCertain = (namespace === 'minecraft' ? stack.game : stack.top(soundsJsonPathOf(namespace))) !== undefined;
    // The commonest typos: a forgotten namespace, and the path of the file in place of its event.
    const key = keyOf(name)
      .replace(/\.ogg$/, '')
      .replaceAll('/', '.');
    const typo = [...known].find((id) => keyOf(id) === key);
    if (!isCertain && typo === undefined && namespace !== 'ambientsounds')
      return namespace === 'minecraft' ? unknownGameEventProblems(stack, name, location) : [];
    const meant = typo ?? (definer.audioFor(name).length > 0 ? undefined : closestWord(name, known));
    const advice = meant === undefined ? `Define it in ${soundsJsonPathOf(namespace)}.` : `Did you mean "${meant}"?`;
    const message = `Neither this pack nor the mod defines the event "${name}", so ${consequence}. ${advice}`;
    const fix = meant === undefined ? definer.fixFor(name) : rewrite(location, meant);
    return (isCertain ? error : warning)('unknown-sound-event', location, message, fix);
  });
}
