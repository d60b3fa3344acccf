import {
  useEffect,
  useLayoutEffect,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import { levelAt, type Treatment } from '#shared/audio/editing/treatment.ts';
import { secondsOf, type AudioFacts } from '#shared/audio/measuring/facts.ts';
import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { gainOfDecibels } from '#shared/audio/pcm.ts';
import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { useTheme } from '#renderer/ui/theme.ts';
import { clockTime } from '../wording.ts';
import { drawWaveform, RULER_PIXELS } from './draw-waveform.ts';
import styles from './file.module.css';
import { positionOf, type Transport } from './transport.ts';

interface WaveformViewProps {
  readonly waveform: Waveform | undefined;
  readonly facts: AudioFacts;
  readonly treatment: Treatment;
  readonly take: Transport['take'];
  readonly cursorSeconds: number;
  /** 1 shows the whole file. */
  readonly zoom: number;
  onZoom(factor: number): void;
  onScrub(seconds: number): void;
  /** Absent if the file cannot be edited. */
  readonly onSelect: ((startSeconds: number, endSeconds: number) => void) | undefined;
  onTogglePlaying(): void;
}

const MIN_DRAG_PIXELS = 4;
/** Quiet ambience is drawn larger, up to this. */
const MAX_MAGNIFICATION_DECIBELS = 36;

export function WaveformView(props: WaveformViewProps): ReactNode {
  const { waveform, facts, treatment, take, cursorSeconds, zoom, onZoom, onScrub, onSelect, onTogglePlaying } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const playhead = useRef<HTMLDivElement>(null);
  const drag = useRef<{ x: number; seconds: number; scrubs: boolean }>(undefined);
  /** What stays in place through the next zoom. */
  const anchor = useRef<{ share: number; x: number }>(undefined);
  const shownZoom = useRef(zoom);
  const theme = useTheme((state) => state.theme);
  const lengthSeconds = secondsOf(facts);
  const percentOf = (seconds: number): string => `${(100 * seconds) / lengthSeconds}%`;

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const { share, x } = anchor.current ?? { share: cursorSeconds / lengthSeconds, x: box.clientWidth / 2 };
    const isOutOfSight = Math.abs(share * box.scrollWidth - box.scrollLeft - box.clientWidth / 2) > box.clientWidth / 2;
    if (zoom !== shownZoom.current || isOutOfSight) box.scrollLeft = share * box.scrollWidth - x;
    [anchor.current, shownZoom.current] = [undefined, zoom];
  }, [zoom, cursorSeconds, lengthSeconds]);

  useLayoutEffect(() => {
    const [box, surface] = [scroller.current, canvas.current];
    if (!box || !surface || !waveform || !theme) return;
    const fullScale = gainOfDecibels(Math.max(-MAX_MAGNIFICATION_DECIBELS, facts.peakDecibels ?? 0));
    const draw = (): void => {
      const secondsPerPixel = lengthSeconds / box.scrollWidth;
      const view = { startSeconds: box.scrollLeft * secondsPerPixel, secondsPerPixel, fullScale };
      drawWaveform(surface, {
        ...view,
        waveform,
        sampleRateHz: facts.sampleRateHz,
        gainAt: (seconds) => levelAt(seconds, treatment, lengthSeconds),
      });
    };
    const observer = new ResizeObserver(draw);
    for (const element of [box, surface.parentElement ?? box]) observer.observe(element);
    box.addEventListener('scroll', draw);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', draw);
    };
  }, [waveform, facts, treatment, lengthSeconds, theme]);

  useEffect(() => {
    if (!take) return;
    let animation = requestAnimationFrame(function follow() {
      const [box, share] = [scroller.current, positionOf(take, lengthSeconds) / lengthSeconds];
      playhead.current?.style.setProperty('left', `${100 * share}%`);
      const x = box ? share * box.scrollWidth - box.scrollLeft : 0;
      if (box && !drag.current && (x < 0 || x > box.clientWidth)) box.scrollLeft += x;
      animation = requestAnimationFrame(follow);
    });
    return () => cancelAnimationFrame(animation);
  }, [take, lengthSeconds]);

  const shareAt = ({ clientX, currentTarget }: PointerEvent | WheelEvent): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp((clientX - left) / width, 0, 1);
  };
  const secondsAt = (event: PointerEvent): number =>
    Math.min(lengthSeconds, roundTo(shareAt(event) * lengthSeconds, 3));
  const press = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const isOnRuler = event.clientY - event.currentTarget.getBoundingClientRect().top <= RULER_PIXELS;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: event.clientX, seconds: secondsAt(event), scrubs: isOnRuler || !onSelect };
    onScrub(drag.current.seconds);
  };
  const move = (event: PointerEvent): void => {
    if (!drag.current || Math.abs(event.clientX - drag.current.x) < MIN_DRAG_PIXELS) return;
    const [from, to] = [drag.current.seconds, secondsAt(event)];
    if (drag.current.scrubs) onScrub(to);
    else onSelect?.(Math.min(from, to), Math.max(from, to));
  };
  const wheel = (event: WheelEvent): void => {
    if (Math.abs(event.deltaY) <= Math.abs(event.deltaX) || event.shiftKey) return;
    anchor.current = {
      share: shareAt(event),
      x: event.clientX - (scroller.current?.getBoundingClientRect().left ?? 0),
    };
    onZoom(2 ** (-event.deltaY / 240));
  };
  const handleKey = (event: KeyboardEvent): void => {
    const stepSeconds = lengthSeconds / zoom / (event.shiftKey ? 10 : 100);
    const moveTo = (seconds: number): void => onScrub(clamp(seconds, 0, lengthSeconds));
    const actions: Record<string, () => void> = {
      ArrowLeft: () => moveTo(cursorSeconds - stepSeconds),
      ArrowRight: () => moveTo(cursorSeconds + stepSeconds),
      Home: () => moveTo(0),
      End: () => moveTo(lengthSeconds),
      '+': () => onZoom(2),
      '-': () => onZoom(0.5),
      ' ': onTogglePlaying,
    };
    if (!actions[event.key] || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]?.();
  };

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      role="slider"
      tabIndex={0}
      aria-label="Position in the file"
      aria-valuemin={0}
      aria-valuemax={lengthSeconds}
      aria-valuenow={cursorSeconds}
      aria-valuetext={clockTime(cursorSeconds)}
      aria-busy={!waveform}
      onKeyDown={handleKey}
    >
      <div
        className={styles.strip}
        style={{ width: `${100 * zoom}%` }}
        onPointerDown={press}
        onPointerMove={move}
        onLostPointerCapture={() => (drag.current = undefined)}
        onWheel={wheel}
      >
        <canvas ref={canvas} />
        <div className={styles.cut} style={{ left: 0, width: percentOf(treatment.startSeconds ?? 0) }} />
        <div className={styles.cut} style={{ left: percentOf(treatment.endSeconds ?? lengthSeconds), right: 0 }} />
        <div className={styles.cursor} style={{ left: percentOf(cursorSeconds) }} />
        {take && <div ref={playhead} className={styles.playhead} />}
      </div>
    </div>
  );
}
