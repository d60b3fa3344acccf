import { namer } from '#shared/basics/namer.ts';
import type { Change } from '#shared/pack/change.ts';
import { overrideChange } from '#shared/pack/outline-actions.ts';
import type { OutlineAction, OutlineItem } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';

// The items that the outlines of several formats have.

export function targetIn({ path, basePack }: PackFile, jsonPath?: JsonPath): OutlineItem['target'] {
  return { path, basePack, ...(jsonPath && { jsonPath }) };
}

/** For siblings that the mod lets share a name. */
export function withDistinctKeys(items: readonly OutlineItem[]): OutlineItem[] {
  const keyFor = namer();
  return items.map((item) => ({ ...item, key: keyFor(item.key) }));
}

/** Empty for a file of the opened pack. */
export function overrideActions(file: PackFile): OutlineAction[] {
  if (file.basePack === undefined) return [];
  return [{ role: 'override', title: 'Override in this pack', run: () => overrideChange(file) }];
}

/** A file of settings, if there is one. */
export function settingsItems(file: PackFile | undefined, key: string, label: string): OutlineItem[] {
  return file ? [{ key, label, icon: 'settings', target: targetIn(file), actions: overrideActions(file) }] : [];
}

/** The file that makes a folder a pack. `creation` is given where it is missing. */
export function packSettingsItem(path: string, creation: Change | undefined): OutlineItem {
  const item = { key: 'pack', label: 'Pack settings', icon: 'settings' } as const;
  if (!creation) return { ...item, target: { path } };
  return { ...item, actions: [{ role: 'add', title: creation.title, run: () => creation }], children: [] };
}

/** A heading over the language files, if there are any. */
export function languageItems(files: readonly PackFile[], labelOf: (path: string) => string): OutlineItem[] {
  const children = files.map(({ path }): OutlineItem => ({
    key: path,
    label: labelOf(path),
    icon: 'file',
    target: { path },
  }));
  return children.length > 0 ? [{ key: 'languages', label: 'Subtitle texts', icon: 'group', children }] : [];
}
