import { entryActions } from '../../pack/outline-actions.ts';
import type { OutlineAction, OutlineItem } from '../../pack/outline.ts';
import { contentOf } from '../../pack/pack-file.ts';
import { fileNameOf } from '../../pack/paths.ts';
import { nodeOf } from '../../schema/origin.ts';
import { RawJson, type JsonInput } from '../../text/json/print.ts';
import { byCodeUnit } from '../../text/words.ts';
import type { BedrockEvent, Catalogue } from './catalogue.ts';
import { addEventChange, createManifestChange } from './edits.ts';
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
  const { path, basePack } = location.file;
  const actions =
    basePack === undefined
      ? entryActions(location.file, jsonPath, { noun: 'sound event', name })
      : baseActions(catalogue, event);
  return { key: name, label: name, icon: 'event', target: { path, basePack, jsonPath }, actions };
}

/** The pack's own events come first, in file order. */
function eventsItem(catalogue: Catalogue): OutlineItem {
  const title = 'Add sound event';
  const add: OutlineAction = {
    role: 'add',
    title,
    asksName: { initial: 'mypack.new_sound', hint: 'A new name, or an event of the game.', suggests: BEDROCK_EVENT },
    run: (name) => addEventChange(title, catalogue, name, { category: 'neutral', sounds: [] }),
  };
  const inherited = [...catalogue.events.values()]
    .filter(({ location }) => location.file.basePack !== undefined)
    .sort((a, b) => byCodeUnit(a.name, b.name));
  const children = [...(catalogue.own?.events ?? []), ...inherited].map((event) => eventItem(catalogue, event));
  return { key: 'events', label: 'Sound events', icon: 'group', actions: [add], children };
}

function settingsItem({ stack }: Catalogue): OutlineItem {
  const item = { key: 'pack', label: 'Pack settings', icon: 'settings' } as const;
  if (stack.own.files.has(MANIFEST_PATH)) return { ...item, target: { path: MANIFEST_PATH } };
  const creation = createManifestChange(stack);
  return { ...item, actions: [{ role: 'add', title: creation.title, run: () => creation }], children: [] };
}

export function outlineOf(catalogue: Catalogue): OutlineItem[] {
  const children = languagesOf(catalogue.stack.own).files.map(({ path }): OutlineItem => ({
    key: path,
    label: fileNameOf(path),
    icon: 'file',
    target: { path },
  }));
  const texts: OutlineItem = { key: 'languages', label: 'Subtitle texts', icon: 'group', children };
  return [settingsItem(catalogue), eventsItem(catalogue), ...(children.length > 0 ? [texts] : [])];
}
