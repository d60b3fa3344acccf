import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Scanning } from '#shared/formats/ambientsounds/scan/rules.ts';
import { AXES, boundsBetween, contains, pointOf, type Bounds } from '#shared/world/scene/bounds.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { holdStepWhileDragging } from '#renderer/state/documents/history.ts';
import { HoverCard } from './hover-card.tsx';
import { ListenerHandle } from './listener-handle.tsx';
import { walk } from './scene-edits.ts';
import { beginStroke, targetOf, type Stroke } from './strokes.ts';
import { cellOnPlane, type Hit, type Pixel, type Surface } from './surface.ts';
import { useSight } from './use-sight.ts';
import { useSurface } from './use-surface.ts';
import { useSceneView, type Tool } from './view-store.ts';
import styles from './viewport.module.css';
import { stepFor } from './walking-keys.ts';

const HINTS: Readonly<Record<Tool, string>> = {
  look: 'Drag the pin, or walk with the arrow keys.',
  paint: 'Click or drag to paint.',
  erase: 'Click or drag to erase.',
  box: 'Drag from corner to corner to fill a box.',
  biome: 'Drag from corner to corner. Tinted cells have this biome.',
};

/** The twelve edges of a box. A corner is three bits, one for the high end of each axis. */
function Outline({ surface, bounds: { low, high } }: { surface: Surface; bounds: Bounds }): ReactNode {
  const pixelOf = (corner: number): Pixel =>
    surface.pixelOf(pointOf((axis) => (corner & (1 << axis) ? high[axis] + 1 : low[axis])));
  const edges = [0, 3, 5, 6].flatMap((corner) =>
    AXES.map((axis) => `M${pixelOf(corner).join()}L${pixelOf(corner ^ (1 << axis)).join()}`),
  );
  return (
    <svg className={styles.outline} aria-hidden>
      <path d={edges.join('')} />
    </svg>
  );
}

const pixelOf = ({ nativeEvent }: PointerEvent): Pixel => [nativeEvent.offsetX, nativeEvent.offsetY];

interface ViewportProps {
  readonly scene: Scene;
  readonly scanning: Scanning | undefined;
}

export function Viewport({ scene, scanning }: ViewportProps): ReactNode {
  const view = useSceneView();
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const [isDragging, setIsDragging] = useState(false);
  const [hit, setHit] = useState<Hit>();
  const [marked, setMarked] = useState<Bounds>();
  const stroke = useRef<Stroke>(undefined);
  const sight = useSight(scene, scanning, isDragging);
  const surface = useSurface(canvas, sight);
  const pick = (event: PointerEvent): Hit | undefined => surface?.pick(pixelOf(event), view.tool === 'look');

  const startStroke = (start: Hit): void => {
    stroke.current = beginStroke(view, start);
    setMarked(stroke.current.moveTo(targetOf(view, start)));
  };
  const press = (event: PointerEvent): void => {
    const start = event.button === 0 && view.tool !== 'look' && pick(event);
    if (!start) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    holdStepWhileDragging();
    setHit(undefined);
    startStroke(start);
  };
  const move = (event: PointerEvent): void => {
    if (!stroke.current) return setHit(event.buttons === 0 ? pick(event) : undefined);
    const cell = surface && cellOnPlane(surface.rayAt(pixelOf(event)), stroke.current.plane);
    if (cell && contains(sight.picture.bounds, ...cell)) setMarked(stroke.current.moveTo(cell));
  };
  const endStroke = (isKept: boolean): void => {
    if (isKept) stroke.current?.finish();
    stroke.current = undefined;
    setMarked(undefined);
  };
  const aim = (step: Point): void => {
    const cell = pointOf((axis) => (hit?.cell ?? scene.eyeCell)[axis] + step[axis]);
    if (!contains(sight.picture.bounds, ...cell)) return;
    setHit({ cell, spot: cell, axis: sight.plane.axis, facing: 1 });
    if (stroke.current) setMarked(stroke.current.moveTo(cell));
  };
  /** A brush dabs once. A box takes one press for each of two corners. */
  const applyTool = (): void => {
    if (stroke.current || !hit || view.tool === 'look') return endStroke(true);
    startStroke(hit);
    if (view.tool === 'paint' || view.tool === 'erase') endStroke(true);
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter') applyTool();
    if (event.key === 'Escape') {
      endStroke(false);
      setHit(undefined);
    }
    const step = surface && stepFor(event.code, surface, scene.feet);
    if (!step) return;
    event.preventDefault();
    if (event.shiftKey) aim(step);
    else walk(step);
  };

  const target: Point | undefined = hit && targetOf(view, hit);
  const outlined = marked ?? (target && boundsBetween(target, target));
  return (
    <div
      role="application"
      aria-label="Scene. The arrow keys walk the listener. With Shift they choose a cell, and Enter uses the tool on it."
      tabIndex={0}
      className={styles.viewport}
      data-tool={view.tool}
      onKeyDown={handleKey}
    >
      <canvas
        key={view.mode}
        ref={setCanvas}
        data-mode={view.mode}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={() => endStroke(true)}
        onPointerCancel={() => endStroke(false)}
        onPointerLeave={() => setHit(undefined)}
      />
      {surface && outlined && <Outline surface={surface} bounds={outlined} />}
      {surface && <ListenerHandle scene={scene} surface={surface} sight={sight} onDragging={setIsDragging} />}
      <p className={styles.hint}>{HINTS[view.tool]}</p>
      {hit && !marked && <HoverCard picture={sight.picture} cell={hit.cell} />}
    </div>
  );
}
