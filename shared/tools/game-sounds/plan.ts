import { InputError } from '#shared/basics/input-error.ts';
import { someOf, unusedName } from '#shared/basics/words.ts';
import { keyOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { FileChange } from '#shared/pack/change.ts';
import type { EditionEvent, Entry, GameEdition, Settings } from '#shared/format-kit/game-edition.ts';
import { isStreamed, soundNameFor } from '#shared/sound-events/imported-sound.ts';
import { definitionChanges, usableVolume, type Rewrite } from './definitions.ts';
import { gameSoundOf, newEntriesOf, overridingFilesOf, volumeOf } from './listing.ts';
import type { Order } from './orders.ts';
import { nearestNames } from './words.ts';

export interface Plan {
  /** For each order, where its takes go. They are written first, over any file that is there. */
  readonly takePaths: readonly (readonly string[])[];
  readonly files: readonly FileChange[];
}

/** Takes lie in `replaced/<event>/`. Only files in there are deleted when no event plays them any more. */
const TAKES_FOLDER = 'replaced';
const TAKE_PATH = /^(assets\/[^/]+\/sounds|sounds\/[^/]+)\/replaced\/[^/]+\/[^/]+\.ogg$/;

export function requireEvent(edition: GameEdition, name: string): EditionEvent {
  const event = edition.eventNamed(name);
  if (event) return event;
  const nearest = nearestNames(name, edition.events).map(withoutMinecraft);
  const hint = nearest.length > 0 ? ` Nearest: ${someOf(nearest, nearest.length)}.` : '';
  throw new InputError(`${edition.title} has no sound event "${name}".${hint}`);
}

const unknownOriginals = ({ id }: EditionEvent): InputError =>
  new InputError(
    `The game's own files for ${id} are not known, and would be lost. Link the pack that has them as a base pack, or replace the sound.`,
  );

const atVolume = ({ written, volume }: Entry, factor: number): Settings => ({
  ...written,
  volume: usableVolume(volume * factor),
});

function adding(edition: GameEdition, event: EditionEvent, added: readonly Settings[]): Rewrite {
  const { own, originals } = event;
  if (own?.replaces || edition.merges)
    return { event, kind: 'write', replaces: own?.replaces ?? false, keptFactor: 1, added };
  if (!originals) throw unknownOriginals(event);
  return { event, kind: 'write', replaces: true, added: [...originals.map(({ written }) => written), ...added] };
}

/** The game's entries can only be made quieter by listing them again. */
function settingVolume(edition: GameEdition, event: EditionEvent, volume: number): Rewrite[] {
  const { own, originals } = event;
  if (!originals && !own?.replaces) throw unknownOriginals(event);
  const factor = volume / (volumeOf(event) || 1);
  if (factor === 1 || !gameSoundOf(edition, event).canSetVolume) return [];
  const added = own?.replaces ? [] : (originals ?? []).map((entry) => atVolume(entry, factor));
  return [{ event, kind: 'write', replaces: true, keptFactor: factor, added }];
}

function rewritesFor(edition: GameEdition, order: Order, event: EditionEvent, paths: readonly string[]): Rewrite[] {
  const replacing = (added: readonly Settings[]): Rewrite[] => [{ event, kind: 'write', replaces: true, added }];
  const settingsAt = (volume: number): Settings => ({
    volume: usableVolume(event.level * volume),
    ...event.takeSettings,
  });
  switch (order.kind) {
    case 'mute':
      return replacing([]);
    case 'restore':
      return event.own ? [{ event, kind: 'remove' }] : [];
    case 'volume':
      return settingVolume(edition, event, order.volume);
    case 'share': {
      const entries = newEntriesOf(requireEvent(edition, order.from));
      if (entries.length === 0) throw new InputError(`The pack gives ${order.from} no sounds of its own.`);
      return replacing(entries.map(({ written }) => ({ ...written, ...settingsAt(1) })));
    }
    default: {
      const entries = order.takes.map((take, index) => ({
        name: edition.entryNameOf(paths[index] ?? ''),
        ...settingsAt(order.kind === 'add' ? volumeOf(event) : 1),
        stream: isStreamed(take) || undefined,
      }));
      return order.kind === 'add' ? [adding(edition, event, entries)] : replacing(entries);
    }
  }
}

/** The files that only the studio's earlier takes of the emptied events used. */
function leftoverTakes(
  edition: GameEdition,
  orders: readonly Order[],
  eventsOf: (order: Order) => EditionEvent[],
): Set<string> {
  const emptying = orders.filter(({ kind }) => kind !== 'add' && kind !== 'volume');
  const emptied = new Set(emptying.flatMap(eventsOf).map(({ id }) => id));
  const uses = edition.ownUses();
  const stillUsed = new Set(uses.flatMap(([file, event]) => (emptied.has(event) ? [] : file)));
  const isLeftover = (file: string): boolean =>
    TAKE_PATH.test(file) && !stillUsed.has(file) && edition.stack.own.files.get(file)?.path === file;
  return new Set(uses.map(([file]) => file).filter(isLeftover));
}

/**
 * One step for all the orders. Of two for one event, the later counts. Throws an `InputError` for one that cannot be
 * met.
 */
export function planOrders(edition: GameEdition, orders: readonly Order[]): Plan {
  const { stack, audioFolder } = edition;
  const eventsOf = ({ events }: Order): EditionEvent[] => events.map((name) => requireEvent(edition, name));
  const leftovers = leftoverTakes(edition, orders, eventsOf);
  const takenPaths = new Set(
    [...stack.own.files.keys()].filter((path) => !leftovers.has(path)).map((path) => path.toLowerCase()),
  );
  const takePaths = orders.map((order) => {
    const folder = `${audioFolder}/${TAKES_FOLDER}/${soundNameFor(`${keyOf(order.events[0] ?? '')}.ogg`)}`;
    return ('takes' in order ? order.takes : []).map(({ name }) => {
      const path = `${folder}/${unusedName(soundNameFor(`${name}.ogg`), (tried) => takenPaths.has(`${folder}/${tried}.ogg`))}.ogg`;
      takenPaths.add(path);
      leftovers.delete(path);
      return path;
    });
  });
  const rewrites = orders.flatMap((order, index) =>
    eventsOf(order).flatMap((event) => rewritesFor(edition, order, event, takePaths[index] ?? [])),
  );
  // An event that the pack defines is restored alone first, since its files may be those of other events too.
  const overriding = orders
    .filter(({ kind }) => kind === 'restore')
    .flatMap(eventsOf)
    .flatMap((event) => (event.own ? [] : overridingFilesOf(edition, event)));
  const deleted = new Set([...leftovers, ...overriding.map(({ path }) => path)]);
  const lastRewrites = new Map(rewrites.map((rewrite) => [rewrite.event.id, rewrite]));
  return {
    takePaths,
    files: [
      ...definitionChanges(edition, [...lastRewrites.values()]),
      ...Array.from(deleted, (path) => ({ kind: 'delete', path }) as const),
    ],
  };
}
