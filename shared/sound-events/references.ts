import { memoize } from '#shared/basics/memoize.ts';
import type { MergedEvent, Registry } from './registry.ts';
import type { SoundEntry } from './sounds-file.ts';

// References between events. Nothing here recurses, since a chain may be as long as the file.

/** In topological order: each event after all that it refers to. Events that can reach a cycle are left out. */
export const acyclicEventsOf = memoize(({ events }: Registry): ReadonlySet<MergedEvent> => {
  const waitingOn = new Map<MergedEvent, number>();
  const referrers = new Map<string, MergedEvent[]>();
  const ordered = new Set<MergedEvent>();
  for (const event of events.values()) {
    const references = event.entries.filter(({ isReference, target }) => isReference && events.has(target));
    if (references.length === 0) ordered.add(event);
    else waitingOn.set(event, references.length);
    for (const { target } of references) {
      const known = referrers.get(target);
      if (known) known.push(event);
      else referrers.set(target, [event]);
    }
  }
  // A set also visits what is added while it is walked.
  for (const { id } of ordered) {
    for (const referrer of referrers.get(id) ?? []) {
      const left = (waitingOn.get(referrer) ?? 0) - 1;
      waitingOn.set(referrer, left);
      if (left === 0) ordered.add(referrer);
    }
  }
  return ordered;
});

export function reachesCycle(registry: Registry, id: string): boolean {
  const event = registry.events.get(id);
  return event !== undefined && !acyclicEventsOf(registry).has(event);
}

/** Each cycle as its references, in order. Of cycles that share an event, one is found. */
export function cyclesOf(registry: Registry): SoundEntry[][] {
  const cycles: SoundEntry[][] = [];
  const visited = new Set<string>();
  if (acyclicEventsOf(registry).size === registry.events.size) return cycles;
  for (let id of registry.events.keys()) {
    const trail = new Map<string, SoundEntry>();
    while (!visited.has(id)) {
      visited.add(id);
      const onward = registry.events
        .get(id)
        ?.entries.find(({ isReference, target }) => isReference && reachesCycle(registry, target));
      if (!onward) break;
      trail.set(id, onward);
      id = onward.target;
    }
    if (trail.has(id)) cycles.push([...trail.values()].slice([...trail.keys()].indexOf(id)));
  }
  return cycles;
}
