import { grouped } from '#shared/basics/grouped.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import type { FileChange } from '#shared/pack/change.ts';
import type { EditionEvent, GameEdition, Settings } from '#shared/format-kit/game-edition.ts';
import {
  appendItem,
  appendMembers,
  inSequence,
  removeMembers,
  setValue,
  type JsonEditor,
} from '#shared/text/json/edit.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { childOf, itemsOf, nodeAt, plainValueOf, textOf, type JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';

/** What becomes of the opened pack's definition of an event. */
export type Rewrite =
  | { readonly event: EditionEvent; readonly kind: 'remove' }
  | {
      readonly event: EditionEvent;
      readonly kind: 'write';
      readonly replaces: boolean;
      /** The entries that it has stay, at this many times their volume. Without it they go. */
      readonly keptFactor?: number;
      readonly added: readonly Settings[];
    };

type Writing = Extract<Rewrite, { kind: 'write' }>;

/** Java Edition refuses a volume of 0. */
export const usableVolume = (volume: number): number => Math.max(0.0001, roundTo(volume, 4));

/** A name alone, if that says it all. */
function shortFormOf({ name = '', volume, ...rest }: Settings): JsonInput {
  const settings = { volume: volume === 1 ? undefined : volume, ...rest };
  return Object.values(settings).some((value) => value !== undefined) ? { name, ...settings } : name;
}

const scaling =
  (listPath: JsonPath, factor: number): JsonEditor =>
  (document) =>
    itemsOf(nodeAt(document.root, listPath)).flatMap((item, index) => {
      const written = childOf(item, 'volume');
      const volume = usableVolume(Number(written ? plainValueOf(written) : 1) * factor);
      if (item.kind === 'object') return setValue(document, [...listPath, index, 'volume'], volume);
      return setValue(document, [...listPath, index], { name: textOf(item), volume });
    });

/** Each edits nothing outside the event. What its author wrote there and is not in the way stays. */
function editorsFor({ event, replaces, keptFactor, added }: Writing): JsonEditor[] {
  const { jsonPath, own, replacingSettings } = event;
  const listPath = [...jsonPath, 'sounds'];
  const settings = Object.entries(replaces && !own?.replaces ? replacingSettings : {}).map(
    ([key, value]): JsonEditor =>
      (document) => {
        const isAuthors = key !== 'replace' && nodeAt(document.root, [...jsonPath, key]);
        return value === undefined || isAuthors ? [] : setValue(document, [...jsonPath, key], value);
      },
  );
  const entries = added.map(shortFormOf);
  if (keptFactor === undefined) return [(document) => setValue(document, listPath, entries), ...settings];
  const appends = entries.map(
    (entry): JsonEditor =>
      (document) =>
        appendItem(document, listPath, entry),
  );
  return [...(keptFactor === 1 ? [] : [scaling(listPath, keptFactor)]), ...appends, ...settings];
}

/** Runs the first editor of every event at once, then the second, so that the file is not parsed for each event. */
function inRounds(editorLists: readonly (readonly JsonEditor[])[]): JsonEditor[] {
  const rounds = grouped(editorLists.flatMap((editors) => [...editors.entries()]));
  return Array.from(rounds.values(), (editors) => (document) => editors.flatMap((edit) => edit(document)));
}

function changeOf(edition: GameEdition, path: string, rewrites: readonly Rewrite[]): FileChange[] {
  const document = edition.documentAt(path);
  const writings = rewrites.filter((rewrite) => rewrite.kind === 'write');
  const present = writings.filter(({ event }) => nodeAt(document.root, event.jsonPath));
  const broken = present.find(({ event }) => nodeAt(document.root, event.jsonPath)?.kind !== 'object');
  if (broken) throw new InputError(`Fix the event "${broken.event.jsonPath.at(-1)}" in ${path} first.`);
  const absent = writings.filter(({ event }) => !nodeAt(document.root, event.jsonPath));
  const members = absent.map(({ event, replaces, added }): [string, JsonInput] => [
    String(event.jsonPath.at(-1)),
    { ...(replaces && event.replacingSettings), sounds: added.map(shortFormOf) },
  ]);
  const removedKeys = rewrites.flatMap(({ kind, event }) => (kind === 'remove' ? String(event.jsonPath.at(-1)) : []));
  const eventsPath = rewrites[0]?.event.jsonPath.slice(0, -1) ?? [];
  const edits = inSequence(document, [
    ...inRounds(present.map(editorsFor)),
    (current) => removeMembers(current, eventsPath, new Set(removedKeys)),
    (current) => appendMembers(current, eventsPath, members),
  ]);
  if (edits.length === 0) return [];
  const exists = edition.stack.own.files.has(path);
  return [exists ? { kind: 'edit', path, edits } : { kind: 'create', path, text: applyEdits(document.text, edits) }];
}

/** At most one rewrite for an event. Throws an `InputError` if a file is too broken to edit. */
export function definitionChanges(edition: GameEdition, rewrites: readonly Rewrite[]): FileChange[] {
  const byPath = grouped(rewrites.map((rewrite) => [rewrite.event.path, rewrite]));
  return [...byPath].flatMap(([path, ofFile]) => changeOf(edition, path, ofFile));
}
