import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { languageItems, packSettingsItem, targetIn } from '#shared/format-kit/outline-parts.ts';
import { keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import type { Change } from '#shared/pack/change.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { entryActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineItem } from '#shared/pack/outline.ts';
import { fileNameOf, withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { eventTarget } from '#shared/sound-events/audio-targets.ts';
import {
  addSoundEvents,
  createPackMetaChange,
  requireLegalId,
  type NewEvent,
  type NewSound,
} from '#shared/sound-events/edits.ts';
import { languageFilesIn } from '#shared/sound-events/languages.ts';
import { withOwnCaption } from '#shared/sound-events/own-caption.ts';
import { subtitleOf, type Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';
import { childOf, itemsOf, plainValueOf } from '#shared/text/json/tree.ts';

function newEventChange(title: string, { stack, ownEvents }: Registry, added: NewEvent): Change {
  const id = withNamespace(added.event);
  if (ownEvents.some((event) => event.id === id)) throw new InputError(`This pack already has the event ${id}.`);
  const files = addSoundEvents(stack, [added]);
  return { title, files, reveal: { path: files[0]?.path ?? soundsJsonPathOf(namespaceOf(id)), jsonPath: [keyOf(id)] } };
}

function addAction(registry: Registry, namespace?: string): OutlineAction {
  const title = 'Add sound event';
  const asksName = namespace
    ? { initial: 'new_sound', hint: `Its full name will start with ${namespace}:` }
    : {
        initial: `${registry.ownFiles[0]?.namespace ?? 'mypack'}:new_sound`,
        hint: 'A new name with your namespace, or an event of the game to change.',
        suggests: SOUND_EVENT,
      };
  const idOf = (name: string): string => (namespace && !name.includes(':') ? `${namespace}:${name}` : name);
  return {
    role: 'add',
    title,
    asksName,
    run: (name) => newEventChange(title, registry, { event: idOf(name), sounds: [] }),
  };
}

/** A copy that sounds the same: all that the lower packs give the event, under `replace`. */
function copyOf(registry: Registry, id: string): NewEvent {
  const merged = registry.events.get(id);
  const sounds = (merged?.definitions ?? []).flatMap(({ node }) => {
    const list = childOf(node, 'sounds');
    return itemsOf(list).map(plainValueOf) as NewSound[];
  });
  return { event: id, sounds, subtitle: subtitleOf(merged), replace: true };
}

function baseActions(registry: Registry, id: string): OutlineAction[] {
  const action = (role: OutlineAction['role'], title: string, added: () => NewEvent): OutlineAction => ({
    role,
    title,
    run: () => newEventChange(title, registry, added()),
  });
  return [
    action('override', 'Override in this pack', () => copyOf(registry, id)),
    action('other', 'Add sounds to it', () => ({ event: id, sounds: [] })),
    action('other', 'Silence it', () => ({ event: id, sounds: [], replace: true })),
  ];
}

function ownActions({ stack, era }: Registry, { key, location }: EventDefinition): OutlineAction[] {
  const actions = entryActions(location.file, [key], { noun: 'sound event', name: key }).map((action) =>
    withOwnCaption(action, stack.source, key, () => languageFilesIn(stack.own, era)),
  );
  return actions.map((action) => ({
    ...action,
    run(name) {
      if (action.asksName && name.includes(':'))
        throw new InputError('Leave out the namespace: the copy stays in this one.');
      if (action.asksName) requireLegalId(name);
      return action.run(name);
    },
  }));
}

function eventItem(registry: Registry, definition: EventDefinition): OutlineItem {
  const { id, key, location } = definition;
  const actions = location.file.basePack === undefined ? ownActions(registry, definition) : baseActions(registry, id);
  return {
    key,
    label: key,
    icon: 'event',
    target: targetIn(location.file, [key]),
    actions,
    audioTarget: eventTarget(registry.stack, id),
  };
}

/** The pack's own namespaces come first, and in each its own events, in file order. */
function namespaceItems(registry: Registry): OutlineItem[] {
  const { ownFiles, events } = registry;
  const own = ownFiles.flatMap((file) => file.events);
  const inherited = [...events.values()]
    .flatMap(({ definitions }) => definitions.slice(-1))
    .sort((a, b) => byCodeUnit(a.id, b.id));
  const byNamespace = new Map(ownFiles.map(({ namespace }) => [namespace, new Map<string, EventDefinition>()]));
  for (const definition of [...own, ...inherited]) {
    const namespace = namespaceOf(definition.id);
    const group = byNamespace.get(namespace) ?? new Map<string, EventDefinition>();
    byNamespace.set(namespace, group);
    if (!group.has(definition.id)) group.set(definition.id, definition);
  }
  return Array.from(byNamespace, ([namespace, group]) => ({
    key: namespace,
    label: namespace,
    icon: 'group',
    actions: [addAction(registry, namespace)],
    children: Array.from(group.values(), (definition) => eventItem(registry, definition)),
  }));
}

/** "en_us (mypack)". */
const languageLabelOf = (path: string): string =>
  `${fileNameOf(path).replace(/\.\w+$/, '')} (${path.split('/').at(-3)})`;

export function outlineOf(registry: Registry): OutlineItem[] {
  const { stack, era } = registry;
  return [
    packSettingsItem(PACK_META_PATH, stack.own.files.has(PACK_META_PATH) ? undefined : createPackMetaChange(stack)),
    {
      key: 'events',
      label: 'Sound events',
      icon: 'group',
      actions: [addAction(registry)],
      children: namespaceItems(registry),
    },
    ...languageItems(languageFilesIn(stack.own, era), languageLabelOf),
  ];
}
