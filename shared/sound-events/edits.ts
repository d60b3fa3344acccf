import { InputError } from '#shared/basics/input-error.ts';
import { isLegalId, keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { asGameSees, type GameView } from '#shared/pack/container/game-view.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { newPackMetaText } from '#shared/pack/container/retarget.ts';
import { gameVersionOf } from '#shared/pack/container/versions.ts';
import { createFileChange, editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { appendItem, inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { childOf, nodeAt, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';

/** An item of `sounds`, as it is written: a file's id, or an object with settings. */
export type NewSound = string | { readonly name: string; readonly [setting: string]: JsonInput | undefined };

export interface NewEvent {
  /** `namespace:key`. The namespace says which sounds.json it goes into. */
  readonly event: string;
  readonly sounds: readonly NewSound[];
  /** These three are written only for an event that the pack does not have yet. */
  readonly subtitle?: string | undefined;
  readonly replace?: boolean | undefined;
  readonly category?: string | undefined;
}

export function requireLegalId(id: string): void {
  if (keyOf(id) !== '' && isLegalId(id) && !/^\.+:/.test(id)) return;
  throw new InputError(
    `"${id}" is not a legal name. Use only lowercase letters, digits and _ . - as in mypack:horn.blow.`,
  );
}

const nameOf = (sound: NewSound): string => (typeof sound === 'string' ? sound : sound.name);
const nameAt = (item: JsonNode): string => withNamespace(textOf(childOf(item, 'name') ?? item) ?? '');

function editorFor({ event, sounds, subtitle, replace, category }: NewEvent): JsonEditor {
  const key = keyOf(event);
  return (document) => {
    if (!childOf(document.root, key))
      return setValue(document, [key], { category, replace: replace || undefined, subtitle, sounds });
    const list = nodeAt(document.root, [key, 'sounds']);
    if (childOf(document.root, key)?.kind !== 'object' || (list && list.kind !== 'array'))
      throw new InputError(`Fix the event "${key}" in sounds.json first.`);
    const present = new Set(list?.items.map(nameAt));
    const added = sounds.filter((sound) => !present.has(withNamespace(nameOf(sound))));
    return inSequence(
      document,
      added.map(
        (sound): JsonEditor =>
          (current) =>
            appendItem(current, [key, 'sounds'], sound),
      ),
    );
  };
}

function changesIn(view: GameView, namespace: string, events: readonly NewEvent[]): FileChange[] {
  const path = soundsJsonPathOf(namespace);
  const file = view.own.files.get(path);
  const document = file ? editableJsonOf(file) : parseJson('');
  if (document.root && document.root.kind !== 'object')
    throw new InputError(`${path} must be one object in { }. Fix it first.`);
  const edits = inSequence(document, events.map(editorFor));
  if (!file) return [{ kind: 'create', path, text: applyEdits('', edits) }];
  return edits.length > 0 ? [{ kind: 'edit', path: file.path, edits }] : [];
}

/**
 * Adds events to the opened pack, making each sounds.json that is missing. An event that is already there gets the
 * sounds that it lacks. Throws an `InputError` for an illegal name, or a file too broken to edit.
 */
export function addSoundEvents(stack: PackStack, events: readonly NewEvent[]): FileChange[] {
  for (const { event } of events) requireLegalId(event);
  const namespaceFor = ({ event }: NewEvent): string => namespaceOf(withNamespace(event));
  return [...new Set(events.map(namespaceFor))].flatMap((namespace) =>
    changesIn(
      asGameSees(stack),
      namespace,
      events.filter((event) => namespaceFor(event) === namespace),
    ),
  );
}

export function createPackMetaChange(view: GameView): Change | undefined {
  const game = gameVersionOf(view.version);
  return game && createFileChange('Create pack.mcmeta', view, PACK_META_PATH, newPackMetaText(view.own.name, game));
}
