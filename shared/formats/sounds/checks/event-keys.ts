import { rewrite } from '#shared/format-kit/fixes.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { hasGameUnderneath, lowerEventsOf } from './lower-packs.ts';

// Event keys that load, but not as the event that was meant.

/** Each compares a key with all of the game's. */
const MAX_SUGGESTIONS = 200;

function* doubledNamespaceProblems({ era, ownFiles }: Registry): Iterable<Problem> {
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

function* idleReplacementProblems(registry: Registry): Iterable<Problem> {
  if (!hasGameUnderneath(registry)) return;
  const lowerIds = lowerEventsOf(registry).map(({ id }) => id);
  const known = new Set(lowerIds.filter((id) => namespaceOf(id) === 'minecraft').map(keyOf));
  const idle = registry.ownEvents.filter(
    ({ id, values }) => values?.replace && namespaceOf(id) === 'minecraft' && !known.has(keyOf(id)),
  );
  for (const { key, location } of idle.slice(0, MAX_SUGGESTIONS)) {
    const meant = closestWord(key, known) ?? [...known].find((candidate) => isRenamed(key.split('.'), candidate));
    if (meant === undefined) continue;
    const message = `The linked game has no event "${key}", so this replaces nothing. Did you mean "${meant}"?`;
    yield { severity: 'info', code: 'replaces-nothing', location, message, fix: rewrite(location, meant) };
  }
}

export function eventKeyProblems(registry: Registry): Problem[] {
  return [...doubledNamespaceProblems(registry), ...idleReplacementProblems(registry)];
}
