import { Headphones } from 'lucide-react';
import { useRef, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { pointOf } from '#shared/world/scene/bounds.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { cellOf } from '#shared/world/scene/walking.ts';
import { dragListenerTo } from './scene-edits.ts';
import { cellOnPlane, type Pixel, type Plane, type Sight, type Surface } from './surface.ts';
import { useSceneView } from './view-store.ts';
import styles from './viewport.module.css';

interface ListenerHandleProps {
  readonly scene: Scene;
  readonly surface: Surface;
  readonly sight: Sight;
  onDragging(isDragging: boolean): void;
}

/** The listener is dragged within the slice or the cut, and without either over the ground. */
export function ListenerHandle({ scene, surface, sight, onDragging }: ListenerHandleProps): ReactNode {
  const isOnPlane = useSceneView(({ mode, isCut }) => mode === 'slice' || isCut);
  const { bounds } = sight.picture;
  const drag = useRef<{ plane: Plane; toFeet: Pixel }>(undefined);
  const feet = cellOf(scene.feet);
  const [left, top] = surface.pixelOf(pointOf((axis) => scene.eyeCell[axis] + 0.5));

  const grab = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    currentTarget.setPointerCapture(pointerId);
    const axis = isOnPlane ? sight.plane.axis : 1;
    const [x, y] = surface.pixelOf(pointOf((along) => feet[along] + 0.5));
    drag.current = { plane: { axis, at: feet[axis] }, toFeet: [x - clientX, y - clientY] };
    onDragging(true);
  };
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    if (!drag.current) return;
    const { plane, toFeet } = drag.current;
    const cell = cellOnPlane(surface.rayAt([clientX + toFeet[0], clientY + toFeet[1]]), plane);
    const inView = (to: Point): Point => pointOf((axis) => clamp(to[axis], bounds.low[axis], bounds.high[axis] - 1));
    if (cell) dragListenerTo(inView(cell));
  };
  const release = (): void => {
    drag.current = undefined;
    onDragging(false);
  };

  return (
    <button
      type="button"
      className={styles.listener}
      style={{ left, top }}
      aria-label={`Listener at ${feet.join(', ')}`}
      title="Drag the listener, or walk with the arrow keys or W, A, S and D. E and Q go up and down."
      onPointerDown={grab}
      onPointerMove={follow}
      onLostPointerCapture={release}
    >
      <Headphones />
    </button>
  );
}
