import { Earth } from 'lucide-react';
import { createElement, lazy } from 'react';
import type { Change } from '#shared/pack/change.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import type { Feature } from '#renderer/views/feature.ts';
import { OpenWorldDialog } from './save-list.tsx';
import { FIRST_VIEW, setMapView, type MapMark, type MapPicker } from './view-store.ts';
import { leaveWorld, showMap, useWorld } from './world-store.ts';

export { Assumptions, PlaceNote } from './place-note.tsx';
export type { MapMark, MapPicker } from './view-store.ts';
export { useWorld } from './world-store.ts';

/** Paints the volume of a sound or a region over the map. */
export function showOnMap(subject: string): void {
  setMapView({ subject, layer: 'level' });
  showMap();
}

/** Replaces the marks on the map. */
export const markOnMap = (marks: readonly MapMark[]): void => setMapView({ marks });

/** Takes the map's clicks, until it is called with undefined. */
export const pickOnMap = (picker: MapPicker | undefined): void => setMapView({ picker, route: undefined });

/** Shows where a change would make a sound or region louder or quieter, without making it. Undefined ends that. */
export const proposeOnMap = (proposal: Change | undefined, subject?: string): void =>
  setMapView({ proposal, ...(proposal && { subject }) });

const MapView = lazy(async () => ({ default: (await import('./map-view.tsx')).MapView }));

export const worldFeature: Feature = {
  views: [
    { id: 'map', title: 'Map', icon: Earth, Content: MapView, isInTopBar: true, isPicture: true, needs: 'scenario' },
  ],
  commands: {
    'show-map': showMap,
    'open-world': () => showDialog(createElement(OpenWorldDialog)),
    'leave-world': leaveWorld,
  },
  onSession() {
    useWorld.setState(({ revision }) => ({ summary: undefined, revision: revision + 1 }));
    setMapView(FIRST_VIEW);
  },
  start() {
    useScenario.subscribe(({ scenario }, before) => {
      // A scene is looked at from much nearer than a save, and has other floors.
      if (scenario.scene && !before.scenario.scene) setMapView({ camera: undefined, floorY: undefined });
    });
  },
};
