import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';

/** Fewer than any release has. */
const MIN_GAME_EVENTS = 150;

export const lowerEventsOf = memoize(({ files, ownFiles }: Registry): EventDefinition[] =>
  files.filter((file) => !ownFiles.includes(file)).flatMap(({ events }) => events),
);

/** By the path of each audio file that a lower pack names, the events that do. */
export const lowerEntriesOf = memoize((registry: Registry) =>
  grouped(
    lowerEventsOf(registry).flatMap(({ id, entries }) =>
      entries.filter(({ isReference }) => !isReference).map(({ audioPath }): [string, string] => [audioPath, id]),
    ),
  ),
);

/** The game is linked, or a copy of its sounds.json is. A copy has every event, and none with `replace`. */
export const hasGameUnderneath = ({ stack, files, ownFiles }: Registry): boolean =>
  stack.game !== undefined ||
  files.some(
    (file) =>
      file.namespace === 'minecraft' &&
      !ownFiles.includes(file) &&
      file.events.length >= MIN_GAME_EVENTS &&
      file.events.some(({ key }) => key.startsWith('ambient.cave')) &&
      !file.events.some(({ values }) => values?.replace),
  );
