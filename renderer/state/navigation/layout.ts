import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { showAndFocus } from '#renderer/ui/focus.ts';
import { panelContent } from '#renderer/ui/panel-tabs.tsx';

interface Layout {
  /** Ids of the features' panels. */
  readonly sideId: string;
  readonly dockId: string;
  readonly isDockOpen: boolean;
}

export const useLayout = create<Layout>()(
  persist((): Layout => ({ sideId: 'outline', dockId: 'problems', isDockOpen: true }), { name: 'layout', version: 1 }),
);

/** Whether the author has asked for the explorer while a picture is shown, which otherwise gets its room. */
export const useSideBesidePicture = create<boolean>(() => false);

export const showSide = (sideId: string): void => void useLayout.setState({ sideId });

/** The bottom panel that the author last asked for in this pack. It stays open even while it is empty. */
export const useAskedDock = create<{ readonly askedId?: string | undefined }>(() => ({}));

export function showDock(dockId: string): void {
  useAskedDock.setState({ askedId: dockId });
  useLayout.setState({ dockId, isDockOpen: true });
}

export function focusSide(id: string): void {
  showAndFocus(() => {
    useSideBesidePicture.setState(true, true);
    showSide(id);
  }, panelContent(id));
}

export const focusDock = (id: string): void => showAndFocus(() => showDock(id), panelContent(id));
