import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Address, FileAddress } from '#shared/pack/location.ts';
import { pathId, type JsonPath } from '#shared/text/json/tree.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import { keyOf } from '../documents/store.ts';

/** Something to scroll to. Each request is a new object, so that asking twice works twice. */
export interface Reveal extends TextRange {
  readonly takesFocus: boolean;
}

export interface FileTab extends FileAddress {
  readonly kind: 'file';
  readonly key: string;
  /** The item that the form shows. Empty for the whole file. */
  readonly jsonPath: JsonPath;
  readonly reveal?: Reveal | undefined;
  /** Only looked at so far: the next file takes its place. */
  readonly isPassing: boolean;
}

/** One of the features' views, such as the scene. */
export interface ViewTab {
  readonly kind: 'view';
  readonly key: string;
  readonly viewId: string;
}

export type Tab = FileTab | ViewTab;
export type EditorMode = 'form' | 'code' | 'split';

export interface Tabs {
  readonly tabs: readonly Tab[];
  readonly activeKey: string | undefined;
}

export const useTabs = create<Tabs>(() => ({ tabs: [], activeKey: undefined }));
export const useEditorMode = create(persist(() => ({ mode: 'form' as EditorMode }), { name: 'editor', version: 1 }));

export const activeTabOf = ({ tabs, activeKey }: Tabs): Tab | undefined => tabs.find(({ key }) => key === activeKey);

function show(tab: Tab): void {
  useTabs.setState(({ tabs }) => {
    const replaced =
      tabs.find(({ key }) => key === tab.key) ??
      tabs.find((other) => tab.kind === 'file' && other.kind === 'file' && other.isPassing);
    return { tabs: replaced ? tabs.with(tabs.indexOf(replaced), tab) : [...tabs, tab], activeKey: tab.key };
  });
}

function fileTabFor({ path, basePack }: FileAddress): FileTab {
  const key = keyOf({ path, basePack });
  const open = useTabs.getState().tabs.find((tab) => tab.key === key);
  return open?.kind === 'file' ? open : { kind: 'file', key, path, basePack, jsonPath: [], isPassing: true };
}

export function openFile(address: FileAddress, jsonPath: JsonPath = []): void {
  show({ ...fileTabFor(address), jsonPath, reveal: undefined });
}

/** Turns a tab to another pack's copy of its file, where it stands. */
export function redirectTab(key: string, { path, basePack }: FileAddress, jsonPath: JsonPath): void {
  const { tabs, activeKey } = useTabs.getState();
  const [tab, newKey] = [tabs.find((other) => other.key === key), keyOf({ path, basePack })];
  if (tab?.kind !== 'file' || (key === newKey && pathId(tab.jsonPath) === pathId(jsonPath))) return;
  const redirected: Tab = { kind: 'file', key: newKey, path, basePack, jsonPath, isPassing: false };
  useTabs.setState({
    tabs: tabs.flatMap((other) => (other === tab ? redirected : other.key === newKey ? [] : other)),
    activeKey: activeKey === key ? newKey : activeKey,
  });
}

/** Shows the line in the code, and the field in the form. */
export function revealRange({ start, end, ...address }: Address, { takesFocus = true } = {}): void {
  show({ ...fileTabFor(address), reveal: { start, end, takesFocus } });
}

export function openView(viewId: string): void {
  show({ kind: 'view', key: `\n${viewId}`, viewId });
}

export function keepTab(key: string): void {
  const isPassing = (tab: Tab): boolean => tab.key === key && tab.kind === 'file' && tab.isPassing;
  const { tabs } = useTabs.getState();
  if (tabs.some(isPassing))
    useTabs.setState({ tabs: tabs.map((tab) => (isPassing(tab) ? { ...tab, isPassing: false } : tab)) });
}

/** Unsaved edits stay in their buffer. */
export function closeTab(key: string): void {
  useTabs.setState(({ tabs, activeKey }) => {
    const index = tabs.findIndex((tab) => tab.key === key);
    const rest = tabs.filter((tab) => tab.key !== key);
    return { tabs: rest, activeKey: activeKey === key ? (rest[index] ?? rest.at(-1))?.key : activeKey };
  });
}

export function cycleTabs(by: 1 | -1): void {
  useTabs.setState(({ tabs, activeKey }) => ({
    activeKey: tabs.at((tabs.findIndex(({ key }) => key === activeKey) + by) % tabs.length)?.key,
  }));
}

/** Keeps a tab on its file when that is renamed. `to` is undefined when it is deleted. */
export function followMove(path: string, to: string | undefined): void {
  closeTab(to ?? path);
  if (to === undefined) return;
  useTabs.setState(({ tabs, activeKey }) => ({
    tabs: tabs.map((tab) => (tab.key === path ? { ...tab, key: to, path: to } : tab)),
    activeKey: activeKey === path ? to : activeKey,
  }));
}
