import type { PointerEvent, ReactNode } from 'react';
import styles from './event.module.css';

/** Where a sound stands, seen from the listener. */
export interface Placing {
  readonly distanceBlocks: number;
  /** Clockwise from straight ahead, from -180 to 180. */
  readonly bearingDegrees: number;
}

interface ListenerMapProps {
  readonly placing: Placing;
  /** The distance at the rim. */
  readonly spanBlocks: number;
  /** Undefined if nothing fades. */
  readonly rangeBlocks: number | undefined;
  onPlace(placing: Placing): void;
}

const RADIUS = 54;
const DEGREES_PER_RADIAN = 180 / Math.PI;

/** To the right of the listener and behind, as a voice's position has it. */
export function offsetOf({ bearingDegrees }: Placing, length: number): [right: number, behind: number] {
  const radians = bearingDegrees / DEGREES_PER_RADIAN;
  return [Math.sin(radians) * length, -Math.cos(radians) * length];
}

/** From above, with the listener facing up. The sliders beside it do the same by keyboard. */
export function ListenerMap({ placing, spanBlocks, rangeBlocks, onPlace }: ListenerMapProps): ReactNode {
  const scaled = (blocks: number): number => Math.min(1, blocks / spanBlocks) * RADIUS;
  const [x, y] = offsetOf(placing, scaled(placing.distanceBlocks));
  const place = ({ buttons, clientX, clientY, currentTarget, pointerId }: PointerEvent<SVGSVGElement>): void => {
    const toMap = currentTarget.getScreenCTM()?.inverse();
    if (buttons !== 1 || !toMap) return;
    currentTarget.setPointerCapture(pointerId);
    const point = new DOMPoint(clientX, clientY).matrixTransform(toMap);
    onPlace({
      distanceBlocks: Math.round(Math.min(1, Math.hypot(point.x, point.y) / RADIUS) * spanBlocks * 2) / 2,
      bearingDegrees: Math.round((Math.atan2(point.x, -point.y) * DEGREES_PER_RADIAN) / 5) * 5,
    });
  };
  return (
    <svg className={styles.map} viewBox="-60 -60 120 120" aria-hidden onPointerDown={place} onPointerMove={place}>
      <circle className={styles.ground} r={RADIUS} />
      {rangeBlocks !== undefined && <circle className={styles.range} r={scaled(rangeBlocks)} />}
      <path className={styles.listener} d="M0 -13 9 9 0 5 -9 9Z" />
      <circle className={styles.source} cx={x} cy={y} r={4.5} />
    </svg>
  );
}
