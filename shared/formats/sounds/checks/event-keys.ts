import { rewrite } from '#shared/format-kit/fixes.ts';
import type { IsUsed } from '#shared/format-kit/format.ts';
import { note, warning } from '#shared/format-kit/problems.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { NameAdvice } from '#shared/minecraft/sounds/advice.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isLegalResourcePath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { adviceOn, gameLacks, isGameEvent, isInMinecraft } from '#shared/sound-events/game-names.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';
import { removeEntry } from '#shared/text/json/layout-edits.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { hasGameUnderneath, lowerEventsOf } from './lower-packs.ts';

// Event keys that load, but not as the event that was meant.

/** Limited, because each suggestion compares a key with all of the game's. */
const MAX_SUGGESTIONS = 200;

export function* doubledNamespaceProblems({ era, ownFiles }: Registry): Iterable<Problem> {
  if (hasHabit(era, 'validatesIds')) return;
  for (const { namespace, events } of ownFiles) {
    for (const { key, location } of events) {
      if (!key.startsWith(`${namespace}:`)) continue;
      const message = `The folder already gives the namespace, so this event loads as ${namespace}:${key}. Write "${keyOf(key)}".`;
      yield { severity: 'warning', code: 'doubled-namespace', location, message, fix: rewrite(location, keyOf(key)) };
    }
  }
}

/** Releases rename an event by lengthening or shortening one part: block.note.harp, block.note_block.harp. */
function isRenamed(parts: readonly string[], candidate: string): boolean {
  const others = candidate.split('.');
  const isAlike = (part: string, other = ''): boolean =>
    part.includes(other) || other.includes(part) || part.replaceAll('_', '') === other.replaceAll('_', '');
  return (
    others.length === parts.length &&
    parts.filter((part, index) => part !== others[index]).length === 1 &&
    parts.every((part, index) => isAlike(part, others[index]))
  );
}

/** Worked out when asked for, since there may be hundreds. */
function removalFix({ key, location }: EventDefinition): Change | undefined {
  const { root, text } = jsonOf(location.file);
  if (root?.kind !== 'object') return undefined;
  const title = `Remove "${key}"`;
  return {
    title,
    get files() {
      const index = root.members.findIndex((member) => member.key.start === location.start);
      return editChange(title, location.file, removeEntry(text, root, index)).files;
    },
  };
}

function gameNameProblem(
  stack: PackStack,
  event: EventDefinition,
  advice: NameAdvice,
  own: ReadonlySet<string>,
): Problem {
  const { id, location } = event;
  const code = advice.isOfOtherRelease ? 'event-of-other-release' : 'replaces-nothing';
  const cause = `${gameLacks(stack, id, 'event')}, so the game never plays this.`;
  const successor = advice.successors.find((name) => own.has(name));
  if (successor) return note(code, location, `${cause} The pack also has "${successor}", which it plays.`);
  // Renaming it to a key that the file has would make the game drop the file.
  const meant = advice.meant.find((name) => !own.has(name));
  const fix = meant === undefined ? removalFix(event) : rewrite(location, meant);
  return warning(code, location, `${cause} ${advice.text}`, fix);
}

/** `minecraft` events that neither the game nor any pack plays, and that look as if the game was meant to. */
export function* idleEventProblems(registry: Registry, isUsed: IsUsed): Iterable<Problem> {
  const { stack, era } = registry;
  const ownEvents = registry.ownEvents.filter(({ id }) => isInMinecraft(id));
  if (ownEvents.length === 0) return;
  const own = new Set(ownEvents.map(({ id }) => keyOf(id)));
  const lower = new Set(lowerEventsOf(registry).flatMap(({ id }) => (isInMinecraft(id) ? keyOf(id) : [])));
  let suggestionsLeft = MAX_SUGGESTIONS;
  for (const event of ownEvents) {
    const { id, key, location, values } = event;
    // An illegal key has an error of its own.
    if (hasHabit(era, 'validatesIds') && !isLegalResourcePath(key)) continue;
    if (lower.has(keyOf(id)) || isGameEvent(stack, id) || isUsed(SOUND_EVENT, id)) continue;
    const advice = adviceOn(stack, id, 'event');
    if (advice) yield gameNameProblem(stack, event, advice, own);
    else if (values?.replace && suggestionsLeft-- > 0 && hasGameUnderneath(registry)) {
      const meant = closestWord(key, lower) ?? [...lower].find((candidate) => isRenamed(key.split('.'), candidate));
      if (meant === undefined) continue;
      const message = `The linked game has no event "${key}", so this replaces nothing. Did you mean "${meant}"?`;
      yield note('replaces-nothing', location, message, own.has(meant) ? undefined : rewrite(location, meant));
    }
  }
}
