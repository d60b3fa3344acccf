import { byCodeUnit } from '#shared/basics/words.ts';
import { languageItems, packSettingsItem, targetIn } from '#shared/format-kit/outline-parts.ts';
import { entryActions } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineItem } from '#shared/pack/outline.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import { withOwnCaption } from '#shared/sound-events/own-caption.ts';
import { RawJson, type JsonInput } from '#shared/text/json/print.ts';
import { eventTarget } from './audio-targets.ts';
import type { BedrockEvent, Catalogue } from './catalogue.ts';
import { addEventChange, createManifestChange, NEW_EVENT_CATEGORY } from './edits.ts';
import { languagesOf } from './languages.ts';
import { BEDROCK_EVENT, MANIFEST_PATH } from './names.ts';

/** As written, since a distance must keep its decimal point. */
function copyOf({ location, values }: BedrockEvent): RawJson {
  const { start, end } = nodeOf(values);
  return new RawJson(contentOf(location.file).text.slice(start, end));
}

function baseActions(catalogue: Catalogue, event: BedrockEvent): OutlineAction[] {
  const action = (role: OutlineAction['role'], title: string, value: () => JsonInput): OutlineAction => ({
    role,
    title,
    run: () => addEventChange(title, catalogue, event.name, value()),
  });
  return [
    action('override', 'Override in this pack', () => copyOf(event)),
    action('other', 'Silence it', () => ({ category: event.values.category, sounds: [] })),
  ];
}

function eventItem(catalogue: Catalogue, event: BedrockEvent): OutlineItem {
  const { name, jsonPath, location } = event;
  const actions =
    location.file.basePack === undefined
      ? entryActions(location.file, jsonPath, { noun: 'sound event', name }).map((action) =>
          withOwnCaption(action, catalogue.stack, name, () => languagesOf(catalogue.stack.own).files),
        )
      : baseActions(catalogue, event);
  const audioTarget = location.file.basePack === undefined ? eventTarget(catalogue, name) : undefined;
  return { key: name, label: name, icon: 'event', target: targetIn(location.file, jsonPath), actions, audioTarget };
}

/** The pack's own events come first, in file order. */
function eventsItem(catalogue: Catalogue): OutlineItem {
  const title = 'Add sound event';
  const add: OutlineAction = {
    role: 'add',
    title,
    asksName: { initial: 'mypack.new_sound', hint: 'A new name, or an event of the game.', suggests: BEDROCK_EVENT },
    run: (name) => addEventChange(title, catalogue, name, { category: NEW_EVENT_CATEGORY, sounds: [] }),
  };
  const inherited = [...catalogue.events.values()]
    .filter(({ location }) => location.file.basePack !== undefined)
    .sort((a, b) => byCodeUnit(a.name, b.name));
  const children = [...(catalogue.own?.events ?? []), ...inherited].map((event) => eventItem(catalogue, event));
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
