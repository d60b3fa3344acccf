import { PanelBottomClose, PanelBottomOpen } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { showDock, useAskedDock, useLayout } from '#renderer/state/navigation/layout.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { meets, useUseful } from '#renderer/state/session/needs.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { PanelTabs, type PanelListing } from '#renderer/ui/panel-tabs.tsx';
import { DOCK_PANELS } from './features.ts';

/** The chosen panel, or the first if the pack has no use for that one. */
function activePanel(): PanelListing | undefined {
  const useful = DOCK_PANELS.filter(({ needs }) => meets(useAnalysis.getState(), needs));
  return useful.find(({ id }) => id === useLayout.getState().dockId) ?? useful[0];
}

/** Undefined while the dock is folded, by the author or because it has nothing to show. */
function openPanel(): PanelListing | undefined {
  const panel = activePanel();
  const isIdle = panel?.emptiness?.getState() && panel.id !== useAskedDock.getState().askedId;
  return useLayout.getState().isDockOpen && !isIdle ? panel : undefined;
}

function watchDock(onChange: () => void): () => void {
  const stores = [useLayout, useAskedDock, useAnalysis, ...DOCK_PANELS.flatMap(({ emptiness }) => emptiness ?? [])];
  const stops = stores.map((store) => store.subscribe(onChange));
  return () => stops.forEach((stop) => stop());
}

export const useOpenDockPanel = (): PanelListing | undefined => useSyncExternalStore(watchDock, openPanel);

export function toggleDock(): void {
  if (openPanel()) useLayout.setState({ isDockOpen: false });
  else showDock(activePanel()?.id ?? '');
}

/** The bottom panels, with their tabs. */
export function Dock(): ReactNode {
  const open = useOpenDockPanel();
  const toggle = (
    <IconButton
      icon={open ? PanelBottomClose : PanelBottomOpen}
      label={open ? 'Hide the bottom panel' : 'Show the bottom panel'}
      onClick={() => runCommand('toggle-dock')}
    />
  );
  return (
    <PanelTabs
      label="Bottom panel"
      panels={useUseful(DOCK_PANELS)}
      activeId={useLayout(({ dockId }) => dockId)}
      onActivate={showDock}
      isFolded={!open}
      tools={toggle}
    />
  );
}
