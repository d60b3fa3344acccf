import { languageItems, packSettingsItem, targetIn } from '#shared/format-kit/outline-parts.ts';
import { entryActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineItem } from '#shared/pack/outline.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { withOwnCaption } from '#shared/sound-events/own-caption.ts';
import { eventTarget } from './audio-targets.ts';
import type { BedrockEvent, Catalogue } from './catalogue.ts';
import { addEventChange, createManifestChange, NEW_EVENT_CATEGORY } from './edits.ts';
import { languagesOf } from './languages.ts';
import { BEDROCK_EVENT, MANIFEST_PATH } from './names.ts';

function eventItem(catalogue: Catalogue, { name, jsonPath, location }: BedrockEvent): OutlineItem {
  const actions = entryActions(location.file, jsonPath, { noun: 'sound event', name }).map((action) =>
    withOwnCaption(action, catalogue.stack, name, () => languagesOf(catalogue.stack.own).files),
  );
  const audioTarget = eventTarget(catalogue, name);
  return { key: name, label: name, icon: 'event', target: targetIn(location.file, jsonPath), actions, audioTarget };
}

/** The pack's own events, in file order. Those of the game are in Game sounds. */
function eventsItem(catalogue: Catalogue): OutlineItem {
  const title = 'Add sound event';
  const add: OutlineAction = {
    role: 'add',
    title,
    asksName: { initial: 'mypack.new_sound', hint: 'A new name, or an event of the game.', suggests: BEDROCK_EVENT },
    run: (name) => addEventChange(title, catalogue, name, { category: NEW_EVENT_CATEGORY, sounds: [] }),
  };
  const children = (catalogue.own?.events ?? []).map((event) => eventItem(catalogue, event));
  return { key: 'events', label: 'Sound events', icon: 'group', actions: [add], children };
}

export function outlineOf(catalogue: Catalogue): OutlineItem[] {
  const { stack } = catalogue;
  return [
    packSettingsItem(MANIFEST_PATH, stack.own.files.has(MANIFEST_PATH) ? undefined : createManifestChange(stack)),
    eventsItem(catalogue),
    ...languageItems(languagesOf(stack.own).files, fileNameOf),
  ];
}
