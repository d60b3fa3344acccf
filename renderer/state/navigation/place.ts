import type { Place } from '#shared/tools/refactor/mentions.ts';
import { activeTabOf, useTabs } from './tabs.ts';
import type { TreeNode } from './tree-rows.ts';
import type { Hooks } from '../session/hooks.ts';

/** The code editor is loaded lazily, so it hands in the way to find its caret. Undefined while it lacks the focus. */
export const caret: { offset: () => number | undefined } = { offset: () => undefined };

/** The outline or the list of files, whichever is shown, keeps its highlighted row here. */
export const tree: { node?: TreeNode | undefined } = {};

let lastFocused: Element | undefined;

export const highlightedNode = (): TreeNode | undefined =>
  lastFocused?.isConnected && lastFocused.closest('[role=tree]') ? tree.node : undefined;

/** The highlighted row or the caret, else the form's row in focus, else the item that is open. */
export function presentPlace(): Place | undefined {
  const node = highlightedNode();
  if (node) return node.target;
  const tab = activeTabOf(useTabs.getState());
  if (tab?.kind !== 'file') return undefined;
  const { path, basePack } = tab;
  const focused = lastFocused?.isConnected ? lastFocused : undefined;
  if (focused?.closest('.monaco-editor')) return { path, basePack, offset: caret.offset() };
  const rowPath = focused?.closest<HTMLElement>('[data-path]')?.dataset.path;
  if (!rowPath) return { path, basePack, jsonPath: tab.jsonPath };
  return { path, basePack, jsonPath: rowPath.split('/'), shownText: focused?.textContent?.trim() };
}

export const placeHooks: Hooks = {
  start() {
    // A menu or the palette takes the focus just before a command runs.
    document.addEventListener('focusin', ({ target }) => {
      if (target instanceof Element && !target.closest('[role=dialog], [role=menu]')) lastFocused = target;
    });
  },
};
