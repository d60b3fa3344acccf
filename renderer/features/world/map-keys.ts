import type { KeyboardEvent } from 'react';
import type { Point } from '#shared/world/scene/section.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { addCorner, makeJourney } from './route.ts';
import { moveCamera, setMapView, useMapView, zoomed, type Column } from './view-store.ts';
import { chooseColumn, walk } from './world-store.ts';

export const ZOOM_STEP = 1.5;
const PAN_PIXELS = 80;

/** By a key's place, as the game does it, so that other layouts work too. */
const STEPS: readonly (readonly [codes: readonly string[], Point])[] = [
  [
    ['ArrowRight', 'KeyD'],
    [1, 0, 0],
  ],
  [
    ['ArrowLeft', 'KeyA'],
    [-1, 0, 0],
  ],
  [
    ['ArrowUp', 'KeyW'],
    [0, 0, -1],
  ],
  [
    ['ArrowDown', 'KeyS'],
    [0, 0, 1],
  ],
  [
    ['PageUp', 'KeyE'],
    [0, 1, 0],
  ],
  [
    ['PageDown', 'KeyQ'],
    [0, -1, 0],
  ],
];

/** A click, or Space for the middle of the picture. */
export function pointAt(column: Column): void {
  if (useMapView.getState().route) addCorner(column);
  else reportFailure(chooseColumn(column));
}

export function handleMapKey(event: KeyboardEvent): void {
  const { route, picker, camera } = useMapView.getState();
  if (event.ctrlKey || event.metaKey || event.altKey || event.target !== event.currentTarget || !camera) return;
  const step = STEPS.find(([codes]) => codes.includes(event.code))?.[1];
  if (step && event.shiftKey)
    moveCamera(({ x, z, zoom }) => ({
      x: x + (step[0] * PAN_PIXELS) / zoom,
      z: z + (step[2] * PAN_PIXELS) / zoom,
      zoom,
    }));
  else if (step) reportFailure(walk(step), 'walk');
  else if (['+', '=', '-'].includes(event.key))
    moveCamera((from) => zoomed(from, event.key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP));
  else if (event.key === ' ') pointAt([Math.floor(camera.x), Math.floor(camera.z)]);
  else if (event.key === 'Enter' && route) reportFailure(makeJourney());
  else if (event.key === 'Backspace' && route) setMapView({ route: route.slice(0, -1) });
  else if (event.key === 'Escape' && route) setMapView({ route: undefined });
  else if (event.key === 'Escape' && picker) picker.onCancel();
  else return;
  event.preventDefault();
}
