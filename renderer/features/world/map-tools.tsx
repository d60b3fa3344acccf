import { LocateFixed, Minus, Plus, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Point } from '#shared/world/scene/section.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { ZOOM_STEP } from './map-keys.ts';
import styles from './map.module.css';
import { moveCamera, setMapView, useMapView, zoomed } from './view-store.ts';

/** The buttons in the corner of the picture. */
export function MapTools({ feet: [x, , z] }: { feet: Point }): ReactNode {
  const isDrawing = useMapView(({ route }) => route !== undefined);
  const centre = (): void => moveCamera(({ zoom }) => ({ x, z, zoom }));
  return (
    <div className={styles.tools}>
      <IconButton icon={Plus} label="Zoom in" onClick={() => moveCamera((camera) => zoomed(camera, ZOOM_STEP))} />
      <IconButton icon={Minus} label="Zoom out" onClick={() => moveCamera((camera) => zoomed(camera, 1 / ZOOM_STEP))} />
      <IconButton icon={LocateFixed} label="Centre on the listener" onClick={centre} />
      <IconButton
        icon={Route}
        label="Draw a route"
        aria-pressed={isDrawing}
        onClick={() => setMapView({ route: isDrawing ? undefined : [] })}
      />
    </div>
  );
}
