import { useRef, useState, type KeyboardEvent, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { roundStep } from '../model/scale.ts';
import styles from './plot.module.css';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Handle extends Point {
  readonly label: string;
  /** What a screen reader says, and its tooltip. */
  readonly text: string;
  /** Stands for something not set. Moving it sets it. */
  readonly isGhost?: boolean;
  readonly isSelected?: boolean;
  move(to: Point): void;
  remove?(): void;
  select?(): void;
}

export interface Axis {
  readonly low: number;
  readonly high: number;
  /** Dragging and the arrow keys land on multiples of it. */
  readonly step: number;
}

/** A stretch of the x axis, filled up to `y` in the colour of a token. */
interface PlotBar {
  readonly from: number;
  readonly to: number;
  readonly y: number;
  readonly token: string;
}

interface PlotProps {
  readonly label: string;
  readonly xAxis: Axis;
  /** Without it the plot runs from 0 to 1, and handles move sideways only. */
  readonly yAxis?: Axis;
  readonly tickStep?: number;
  readonly textOf?: (x: number) => string;
  valueAt(x: number): number;
  /** Where the curve may bend or jump, so that corners are drawn sharp. */
  readonly corners: readonly number[];
  /** Drawn in place of the curve. */
  readonly bars?: readonly PlotBar[];
  /** The current reading. */
  readonly now: unknown;
  readonly handles: readonly Handle[];
  onAdd?(at: Point): void;
}

const UNIT_AXIS: Axis = { low: 0, high: 1, step: 0.01 };
const SAMPLES = 96;
const numberText = (x: number): string => String(roundTo(x, 2));
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

const percentOn = ({ low, high }: Axis, value: number): number => clamp((value - low) / (high - low), 0, 1) * 100 || 0;
const lengthOf = ({ low, high }: Axis): number => high - low;

/** A value that has not moved along an axis keeps its exact figure. */
function shift(axis: Axis, from: number, by: number): number {
  if (Math.abs(by) < axis.step / 2) return from;
  return clamp(roundTo(Math.round((from + by) / axis.step) * axis.step, 6), axis.low, axis.high);
}

function outlineOf({ valueAt, corners }: PlotProps, x: Axis, y: Axis): string {
  const hair = lengthOf(x) * 1e-7;
  const even = Array.from({ length: SAMPLES + 1 }, (_, index) => x.low + (lengthOf(x) * index) / SAMPLES);
  return [...even, ...corners.flatMap((corner) => [corner - hair, corner, corner + hair])]
    .filter((at) => at >= x.low && at <= x.high)
    .sort((a, b) => a - b)
    .map((at) => `${roundTo(percentOn(x, at), 2)},${roundTo(100 - percentOn(y, valueAt(at)), 2)}`)
    .join(' ');
}

function rectOf(bar: PlotBar, x: Axis, y: Axis): Record<'x' | 'y' | 'width' | 'height', number> {
  const [left, top, zero] = [percentOn(x, bar.from), percentOn(y, bar.y), percentOn(y, 0)];
  const width = Math.max(0, percentOn(x, bar.to) - left);
  return { x: left, y: 100 - Math.max(top, zero), width, height: Math.abs(top - zero) };
}

function ticksOf({ low, high }: Axis, step: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => roundTo((first + index) * step, 6));
}

interface Drag {
  readonly pointer: Point;
  readonly from: Point;
  /** The axes follow the values, and would otherwise slide away under the pointer. */
  readonly x: Axis;
  readonly y: Axis;
  readonly tickStep: number;
}

/** A volume curve over one reading, with handles to shape it. */
export function Plot(props: PlotProps): ReactNode {
  const { label, textOf = numberText, now, handles, bars, onAdd } = props;
  const area = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<Drag>();
  const { xAxis, yAxis = UNIT_AXIS, tickStep: restingTickStep = roundStep(xAxis.high - xAxis.low, 3) } = props;
  const { x, y, tickStep } = drag ?? { x: xAxis, y: yAxis, tickStep: restingTickStep };
  const outline = outlineOf(props, x, y);
  const placeOf = (at: Point): { left: string; bottom: string } => ({
    left: `${percentOn(x, at.x)}%`,
    bottom: `${percentOn(y, at.y)}%`,
  });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, bottom, width, height } = area.current?.getBoundingClientRect() ?? new DOMRect();
    return {
      x: x.low + ((clientX - left) / width) * lengthOf(x),
      y: y.low + ((bottom - clientY) / height) * lengthOf(y),
    };
  };
  const shifted = (from: Point, by: Point): Point => ({ x: shift(x, from.x, by.x), y: shift(y, from.y, by.y) });

  const grab = (event: PointerEvent, from: Point): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ pointer: pointOf(event), from, x, y, tickStep });
  };
  const follow = (event: PointerEvent, handle: Handle): void => {
    if (!drag) return;
    const pointer = pointOf(event);
    const to = shifted(drag.from, { x: pointer.x - drag.pointer.x, y: props.yAxis ? pointer.y - drag.pointer.y : 0 });
    if (to.x !== handle.x || to.y !== handle.y) handle.move(to);
  };
  const press = (event: KeyboardEvent, handle: Handle): void => {
    if (event.key === 'Delete' || event.key === 'Backspace') handle.remove?.();
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const steps = event.shiftKey ? 10 : 1;
    const [across, up] = props.yAxis ? [arrow.x, arrow.y] : [arrow.x + arrow.y, 0];
    handle.move(shifted(handle, { x: across * steps * x.step, y: up * steps * y.step }));
  };

  return (
    <div
      role="group"
      aria-label={label}
      className={styles.plot}
      data-tall={props.yAxis && ''}
      onDoubleClick={(event) => onAdd?.(shifted({ x: 0, y: 0 }, pointOf(event)))}
    >
      <div ref={area} className={styles.area}>
        {ticksOf(x, tickStep).map((tick) => (
          <span key={tick} className={styles.tick} style={{ left: `${percentOn(x, tick)}%` }} aria-hidden>
            <small>{textOf(tick)}</small>
          </span>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
          {bars?.map((bar, index) => (
            <rect key={index} {...rectOf(bar, x, y)} style={{ fill: `var(${bar.token})` }} />
          )) ?? (
            <>
              <polygon points={`0,100 ${outline} 100,100`} />
              <polyline points={outline} />
            </>
          )}
        </svg>
        {typeof now === 'number' && Number.isFinite(now) && (
          <span
            className={styles.now}
            style={{ left: `${percentOn(x, now)}%` }}
            data-side={percentOn(x, now) > 75 ? 'left' : 'right'}
          >
            <small>now {textOf(now)}</small>
          </span>
        )}
        {handles.map((handle, index) => (
          <span
            key={index}
            role="slider"
            tabIndex={0}
            aria-label={handle.label}
            aria-valuemin={x.low}
            aria-valuemax={x.high}
            aria-valuenow={handle.x}
            aria-valuetext={handle.text}
            title={`${handle.label}: ${handle.text}`}
            className={styles.handle}
            style={placeOf(handle)}
            data-ghost={handle.isGhost || undefined}
            data-selected={handle.isSelected || undefined}
            onFocus={handle.select}
            onPointerDown={(event) => grab(event, handle)}
            onPointerMove={(event) => follow(event, handle)}
            onLostPointerCapture={() => setDrag(undefined)}
            onKeyDown={(event) => press(event, handle)}
            onDoubleClick={(event) => {
              event.stopPropagation();
              handle.remove?.();
            }}
          />
        ))}
      </div>
    </div>
  );
}
