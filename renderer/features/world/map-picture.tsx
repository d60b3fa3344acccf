import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import type { Point } from '#shared/world/scene/section.ts';
import { Banner } from '#renderer/ui/feedback.tsx';
import { useTheme } from '#renderer/ui/theme.ts';
import { drawMap } from './draw-map.ts';
import { columnUnder, pixelOf, type Frame, type Pixel } from './frame.ts';
import { handleMapKey, pointAt } from './map-keys.ts';
import { MapTools } from './map-tools.tsx';
import styles from './map.module.css';
import { CellCard, Listener, Marks, Route } from './overlays.tsx';
import { StatusBar } from './status-bar.tsx';
import { usePicture, useShownLayer } from './use-picture.ts';
import { moveCamera, setMapView, useMapView, zoomed, type Camera } from './view-store.ts';

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;
const WHEEL_PIXELS_TO_DOUBLE = 350;
/** The picture follows a listener who comes this near to its edge. */
const EDGE_PIXELS = 12;

const pixelIn = ({ nativeEvent }: PointerEvent | WheelEvent): Pixel => [nativeEvent.offsetX, nativeEvent.offsetY];

function useSize(element: HTMLElement | null): { readonly width: number; readonly height: number } | undefined {
  const [size, setSize] = useState<{ width: number; height: number }>();
  useEffect(() => {
    if (!element) return;
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Starts at the listener, and goes after them when they leave the picture. Panning away from them is left alone. */
function useFrame(canvas: HTMLElement | null, [x, , z]: Point, homeZoom: number): Frame | undefined {
  const [size, camera] = [useSize(canvas), useMapView((view) => view.camera)];
  const hasCamera = camera !== undefined;
  const followed = useRef<string>(undefined);
  useLayoutEffect(() => {
    const present = useMapView.getState().camera;
    if (!present) return setMapView({ camera: { x, z, zoom: homeZoom } });
    if (!size || followed.current === `${x} ${z}`) return;
    followed.current = `${x} ${z}`;
    const [left, top] = pixelOf({ ...present, ...size }, x, z);
    if (Math.min(left, top, size.width - left, size.height - top) < EDGE_PIXELS)
      setMapView({ camera: { ...present, x, z } });
  }, [x, z, size, hasCamera, homeZoom]);
  return useMemo(() => camera && size && { ...camera, ...size }, [camera, size]);
}

export function MapPicture({
  feet,
  homeZoom,
  groundKey,
}: {
  feet: Point;
  homeZoom: number;
  groundKey: string;
}): ReactNode {
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const [pointer, setPointer] = useState<Pixel>();
  const press = useRef<{ readonly from: Pixel; readonly camera: Camera; isDrag: boolean }>(undefined);
  const frame = useFrame(canvas, feet, homeZoom);
  const { land, cells, version, failure } = usePicture(frame, groundKey);
  const [layer, subject, { theme }] = [useShownLayer(), useMapView((view) => view.subject), useTheme()];
  const isPicking = useMapView(({ route, picker }) => (route ?? picker) !== undefined);
  useLayoutEffect(() => {
    if (canvas && frame) drawMap(canvas, { frame, tiles: land.shown, cells, layer, subject });
  }, [canvas, frame, land, cells, version, layer, subject, theme]);

  const grab = (event: PointerEvent): void => {
    if (!frame || event.button > 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = {
      from: pixelIn(event),
      camera: { x: frame.x, z: frame.z, zoom: frame.zoom },
      isDrag: event.button === 1,
    };
  };
  const move = (event: PointerEvent): void => {
    const [pixel, held] = [pixelIn(event), press.current];
    if (!held) return setPointer(pixel);
    const [right, down] = [pixel[0] - held.from[0], pixel[1] - held.from[1]];
    if (!(held.isDrag ||= Math.hypot(right, down) > CLICK_PIXELS)) return;
    const { x, z, zoom } = held.camera;
    setPointer(undefined);
    setMapView({ camera: { x: x - right / zoom, z: z - down / zoom, zoom } });
  };
  const release = (): void => {
    if (frame && press.current?.isDrag === false) pointAt(columnUnder(frame, press.current.from));
    press.current = undefined;
  };
  const zoom = (event: WheelEvent): void => {
    if (!frame || press.current) return;
    const [left, top] = pixelIn(event);
    moveCamera((camera) =>
      zoomed(camera, 2 ** (-event.deltaY / WHEEL_PIXELS_TO_DOUBLE), [left - frame.width / 2, top - frame.height / 2]),
    );
  };

  const pointed = frame && pointer && columnUnder(frame, pointer);
  const { doneCount, count } = cells.progress;
  return (
    <>
      <div
        role="application"
        aria-label="Map. The arrow keys walk, and with Shift move the map. Space points at its middle. Plus and minus zoom."
        aria-busy={!frame || !land.isComplete || doneCount < count}
        tabIndex={0}
        className={styles.picture}
        data-picking={isPicking ? '' : undefined}
        data-cells={doneCount}
        onKeyDown={handleMapKey}
      >
        <canvas
          ref={setCanvas}
          onPointerDown={grab}
          onPointerMove={move}
          onPointerUp={release}
          onPointerCancel={() => (press.current = undefined)}
          onPointerLeave={() => setPointer(undefined)}
          onWheel={zoom}
        />
        {frame && <Route frame={frame} pointed={pointed} />}
        {frame && <Marks frame={frame} />}
        {frame && <Listener frame={frame} feet={feet} />}
        <MapTools feet={feet} />
        {pointed && <CellCard column={pointed} cell={layer === 'land' ? undefined : cells.at(pointed)} />}
        {failure && (
          <Banner severity="error" className={styles.failure}>
            {failure}
          </Banner>
        )}
      </div>
      <StatusBar cells={cells} />
    </>
  );
}
