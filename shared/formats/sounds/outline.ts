import { InputError } from '#shared/basics/input-error.ts';
import { languageItems, packSettingsItem, targetIn } from '#shared/format-kit/outline-parts.ts';
import { keyOf, namespaceOf, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { hasEvent } from '#shared/minecraft/sounds/history.ts';
import type { Change } from '#shared/pack/change.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { entryActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineItem } from '#shared/pack/outline.ts';
import { fileNameOf, withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { eventTarget } from '#shared/sound-events/audio-targets.ts';
import { addSoundEvents, createPackMetaChange, requireLegalId, type NewEvent } from '#shared/sound-events/edits.ts';
import { languageFilesIn } from '#shared/sound-events/languages.ts';
import { withOwnCaption } from '#shared/sound-events/own-caption.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';

function newEventChange(title: string, { stack, ownEvents }: Registry, added: NewEvent): Change {
  const id = withNamespace(added.event);
  if (ownEvents.some((event) => event.id === id)) throw new InputError(`This pack already has the event ${id}.`);
  const files = addSoundEvents(stack, [added]);
  return { title, files, reveal: { path: files[0]?.path ?? soundsJsonPathOf(namespaceOf(id)), jsonPath: [keyOf(id)] } };
}

/** A name without a namespace is the game's, unless only a mod has it. */
function idOfTyped({ events, stack }: Registry, name: string): string {
  if (name.includes(':') || events.has(withNamespace(name)) || hasEvent(stack.version, name)) return name;
  const [only, other] = [...events.keys()].filter((id) => keyOf(id) === name);
  if (other) throw new InputError(`Both ${only} and ${other} have that name. Write the one that you mean.`);
  return only ?? name;
}

function addAction(registry: Registry, namespace?: string): OutlineAction {
  const title = 'Add sound event';
  const usual = registry.ownFiles.find((file) => file.namespace !== 'minecraft')?.namespace ?? 'mypack';
  const asksName = namespace
    ? { initial: 'new_sound', hint: `Its full name will start with ${namespace}:` }
    : {
        initial: `${usual}:new_sound`,
        hint: 'A new name with your namespace, or an event of the game or a mod to change.',
      };
  const idOf = (name: string): string =>
    namespace && !name.includes(':') ? `${namespace}:${name}` : idOfTyped(registry, name);
  return {
    role: 'add',
    title,
    asksName: { ...asksName, suggests: SOUND_EVENT },
    run: (name) => newEventChange(title, registry, { event: idOf(name), sounds: [] }),
  };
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
  return {
    key,
    label: key,
    icon: 'event',
    target: targetIn(location.file, [key]),
    actions: ownActions(registry, definition),
    audioTarget: eventTarget(registry.stack, id),
  };
}

/** The pack's own events, in file order. Those of the game and of mods are in Game sounds. */
function namespaceItems(registry: Registry): OutlineItem[] {
  return registry.ownFiles.map(({ namespace, events }) => ({
    key: namespace,
    label: namespace,
    icon: 'group',
    actions: [addAction(registry, namespace)],
    children: Array.from(new Map(events.map((event) => [event.id, event])).values(), (event) =>
      eventItem(registry, event),
    ),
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
