import { create } from 'zustand';
import { DATABASE_TYPE } from '#shared/formats/matmos/documents.ts';
import type { GraphRequest } from '#shared/formats/matmos/queries/graph.ts';
import { activeTabOf, useTabs } from '#renderer/state/navigation/tabs.ts';
import { documentTypeAt, useAnalysis } from '#renderer/state/session/analysis.ts';

export type Reach = 'selection' | 'on' | 'all';

interface Selection extends Pick<GraphRequest, 'database' | 'focus'> {
  readonly reach: Reach;
}

const NOTHING: Selection = { database: undefined, focus: undefined, reach: 'selection' };

/** The database entry that was last open. It outlasts a visit to another tab. */
export const useGraphSelection = create<Selection>(() => NOTHING);

function followActiveTab(): void {
  const tab = activeTabOf(useTabs.getState());
  if (tab?.kind !== 'file' || documentTypeAt(useAnalysis.getState(), tab) !== DATABASE_TYPE) return;
  const [section, name] = tab.jsonPath;
  const focus = name === undefined ? undefined : `${section}/${name}`;
  useGraphSelection.setState({ database: { path: tab.path, basePack: tab.basePack }, focus });
}

export function clearGraphSelection(): void {
  useGraphSelection.setState(NOTHING);
}

export function selectWithTabs(): void {
  useTabs.subscribe((tabs, before) => activeTabOf(tabs) !== activeTabOf(before) && followActiveTab());
  // A remembered tab is open before the engine has said what its file is.
  useAnalysis.subscribe(({ files }, before) => before.files.length === 0 && files.length > 0 && followActiveTab());
}
