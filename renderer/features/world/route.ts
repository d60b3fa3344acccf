import { journeyThrough, type Keyframe } from '#shared/world/journey.ts';
import { withFeet } from '#shared/world/scenario.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { openJourney } from '../scenarios/index.ts';
import { setMapView, useMapView, type Column } from './view-store.ts';

export function addCorner(corner: Column): void {
  const { route = [] } = useMapView.getState();
  if (route.at(-1)?.join() !== corner.join()) setMapView({ route: [...route, corner] });
}

/** Puts a walk along the route on the timeline, with the present time and weather. */
export async function makeJourney(): Promise<void> {
  const { route = [], floorY } = useMapView.getState();
  if (route.length < 2) return;
  const stops = await invoke('map:route', { corners: route.map(([x, z]) => [x, z] as [number, number]), floorY });
  const { scenario } = useScenario.getState();
  const keyframes = stops.map(({ atSeconds, feet }): Keyframe => ({ atSeconds, scenario: withFeet(scenario, feet) }));
  setMapView({ route: undefined });
  openJourney(journeyThrough(keyframes as [Keyframe]));
  showDock('timeline');
}
