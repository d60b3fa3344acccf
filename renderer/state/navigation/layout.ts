import { create } from 'zustand';
import { persist } from 'zustand/middleware';

interface Layout {
  /** Ids from `SIDE_PANELS` and `DOCK_PANELS`. */
  readonly sideId: string;
  readonly dockId: string;
  readonly isDockOpen: boolean;
}

export const useLayout = create<Layout>()(
  persist((): Layout => ({ sideId: 'outline', dockId: 'problems', isDockOpen: true }), { name: 'layout', version: 1 }),
);

export const showSide = (sideId: string): void => void useLayout.setState({ sideId });
export const showDock = (dockId: string): void => void useLayout.setState({ dockId, isDockOpen: true });
