import { removeKeyFix, rewrite } from '#shared/format-kit/fixes.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { audioPathOf, eventIdOf, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { acyclicEventsOf, cyclesOf } from '#shared/sound-events/references.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { SoundEntry } from '#shared/sound-events/sounds-file.ts';

const MAX_TOTAL_WEIGHT = 2 ** 31 - 1;
const MAX_NAMED_STEPS = 6;

function unknownEventProblem(
  registry: Registry,
  entry: SoundEntry,
  folder: string,
  defined: ReadonlySet<string>,
): Problem {
  const { name, target, location, values } = entry;
  const problem = { code: 'unknown-event', location };
  const unknown = `There is no event ${target}, so this reference never plays.`;
  const takesNamespace = hasHabit(registry.era, 'bareNameIsMinecraft');
  const local = eventIdOf(folder, keyOf(name), registry.era);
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
  const namespace = namespaceOf(target);
  const isCertain =
    namespace === 'minecraft' ? registry.stack.game : registry.ownFiles.some((file) => file.namespace === namespace);
  if (!isCertain) {
    const message = `No linked pack defines ${target}. Unless the game or a mod does, this reference never plays. Link their files as a base pack to check.`;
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
  const problems: Problem[] = [];
  for (const { id, entries } of registry.ownEvents) {
    for (const entry of entries) {
      if (entry.isReference && !defined.has(entry.target))
        problems.push(unknownEventProblem(registry, entry, namespaceOf(id), defined));
    }
  }
  return problems;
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
        : `These references go round in a circle: ${steps}${cycle.length > MAX_NAMED_STEPS ? ' and more' : ''}. ${consequence} Remove one of them.`;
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
  // Missing files only make an event lighter, so they are looked for only where it matters.
  const mayOverflow = overflowProblems(registry, () => true).length > 0;
  const isFound = ({ audioPath }: SoundEntry): boolean => registry.stack.top(audioPath) !== undefined;
  const overflows = mayOverflow ? overflowProblems(registry, isFound) : [];
  return [...unknownEventProblems(registry), ...cycleProblems(registry), ...overflows];
}
