import { removeKeyFix, rewrite } from '#shared/format-kit/fixes.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { audioPathOf, eventIdOf, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isGameEvent, isGameFile, mayBeOfNewerGame } from '#shared/sound-events/game-names.ts';
import { acyclicEventsOf, cyclesOf } from '#shared/sound-events/references.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition, SoundEntry } from '#shared/sound-events/sounds-file.ts';
import { gameEntryProblem } from './game-entries.ts';

const MAX_TOTAL_WEIGHT = 2 ** 31 - 1;
const MAX_NAMED_STEPS = 6;

function unknownEventProblem(
  registry: Registry,
  entry: SoundEntry,
  owner: EventDefinition,
  defined: ReadonlySet<string>,
): Problem | undefined {
  const { name, target, location, values } = entry;
  const problem = { code: 'unknown-event', location };
  const unknown = `There is no event ${target}, so this reference never plays.`;
  const takesNamespace = hasHabit(registry.era, 'bareNameIsMinecraft');
  const local = eventIdOf(namespaceOf(owner.id), keyOf(name), registry.era);
  if (defined.has(local) && name.includes(':') !== takesNamespace) {
    const [rule, meant] = takesNamespace
      ? ['A name without a namespace means minecraft', local]
      : ['Before 1.9 a reference takes no namespace', keyOf(local)];
    return {
      ...problem,
      severity: 'error',
      message: `${unknown} ${rule}, so write "${meant}".`,
      fix: rewrite(location, meant),
    };
  }
  if (values && isGameFile(registry.stack, target)) {
    const message = `${unknown} The game has a file of that name. To play it, remove "type".`;
    return {
      ...problem,
      severity: registry.stack.game ? 'error' : 'warning',
      message,
      fix: removeKeyFix(values, 'type'),
    };
  }
  const ofGame = gameEntryProblem(registry, entry, owner.entries);
  if (ofGame || mayBeOfNewerGame(registry.stack, target, 'event')) return ofGame;
  const namespace = namespaceOf(target);
  const isCertain =
    namespace === 'minecraft' ? registry.stack.game : registry.ownFiles.some((file) => file.namespace === namespace);
  if (!isCertain) {
    const message = `Neither the game nor a linked pack defines ${target}. Unless a mod does, this reference never plays. Correct the name, or link that mod as a base pack.`;
    return { ...problem, severity: 'warning', message };
  }
  if (values && registry.stack.top(audioPathOf(target))) {
    const message = `${unknown} There is a file of that name. To play it, remove "type".`;
    return { ...problem, severity: 'error', message, fix: removeKeyFix(values, 'type') };
  }
  return { ...problem, severity: 'error', message: `${unknown} Add the event, or correct the name.` };
}

function unknownEventProblems(registry: Registry): Problem[] {
  const defined = new Set(registry.events.keys());
  // Events of a file that the game drops count too: that file has its own error.
  for (const { events } of registry.ownFiles) for (const { id } of events) defined.add(id);
  return registry.ownEvents.flatMap((owner) =>
    owner.entries
      .filter(({ isReference, target }) => isReference && !defined.has(target) && !isGameEvent(registry.stack, target))
      .flatMap((entry) => unknownEventProblem(registry, entry, owner, defined) ?? []),
  );
}

function cycleProblems(registry: Registry): Problem[] {
  const consequence = isAtLeast(registry.stack.version, '1.14')
    ? 'The game fails to load its resource packs.'
    : 'The game crashes when it is played.';
  return cyclesOf(registry).flatMap((cycle) => {
    const steps = cycle
      .slice(0, MAX_NAMED_STEPS)
      .map(({ target }) => target)
      .join(', then ');
    const cause =
      cycle.length === 1
        ? `${steps} refers to itself. ${consequence} A reference cannot reach the sounds that a pack replaces, so copy them instead.`
        : `These references form a loop: ${steps}${cycle.length > MAX_NAMED_STEPS ? ' and more' : ''}. ${consequence} Remove one of them.`;
    return cycle.map(({ location }): Problem => ({
      severity: 'error',
      code: 'reference-cycle',
      location,
      message: cause,
    }));
  });
}

function overflowProblems(registry: Registry, isKept: (entry: SoundEntry) => boolean): Problem[] {
  const totals = new Map<string, number>();
  const weightOf = (entry: SoundEntry): number => {
    if (entry.isReference) return totals.get(entry.target) ?? 0;
    return isKept(entry) ? entry.weight : 0;
  };
  return [...acyclicEventsOf(registry)].flatMap(({ id, entries, definitions }): Problem | [] => {
    const total = entries.reduce((sum, entry) => sum + weightOf(entry), 0);
    totals.set(id, total);
    const location = definitions.at(-1)?.location;
    if (total <= MAX_TOTAL_WEIGHT || !location) return [];
    const message = `The weights of ${id} add up to more than ${MAX_TOTAL_WEIGHT}. The game can crash when it is played. Use smaller weights: only their proportions matter.`;
    return { severity: 'error', code: 'weight-overflow', location, message };
  });
}

export function referenceProblems(registry: Registry): Problem[] {
  // Missing files only lower an event's total weight, so they are looked for only if it may overflow.
  const mayOverflow = overflowProblems(registry, () => true).length > 0;
  const isFound = ({ audioPath }: SoundEntry): boolean => registry.stack.top(audioPath) !== undefined;
  const overflows = mayOverflow ? overflowProblems(registry, isFound) : [];
  return [...unknownEventProblems(registry), ...cycleProblems(registry), ...overflows];
}
