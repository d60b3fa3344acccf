import { useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Cut } from '#shared/audio/editing/splitting.ts';
import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { useTheme } from '#renderer/ui/theme.ts';
import { drawWaveform, RULER_PIXELS } from '../file/draw-waveform.ts';
import { clockTime } from '../wording.ts';
import { withCutAt, withEdgeAt, type Edge } from './cut-edits.ts';
import styles from './split.module.css';

interface CutStripProps {
  readonly waveform: Waveform;
  readonly sampleRateHz: number;
  readonly lengthSeconds: number;
  readonly peak: number;
  /** 1 shows the whole recording. */
  readonly zoom: number;
  readonly cuts: readonly Cut[];
  readonly chosenIndex: number;
  onChoose(index: number): void;
  onPlay(index: number): void;
  onChange(cuts: readonly Cut[]): void;
}

const EDGES = { startSeconds: 'Start', endSeconds: 'End' } as const;
/** Room above the waveform for the takes' numbers. */
const HEADROOM = 1.25;
const KEY_STEP_SECONDS = 0.01;

/** The waveform, with each take laid over it. */
export function CutStrip(props: CutStripProps): ReactNode {
  const { waveform, sampleRateHz, lengthSeconds, peak, zoom, cuts, chosenIndex, onChoose, onPlay, onChange } = props;
  const [scroller, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const theme = useTheme((state) => state.theme);
  const percentOf = (seconds: number): string => `${(100 * seconds) / lengthSeconds}%`;

  useLayoutEffect(() => {
    const [box, surface] = [scroller.current, canvas.current];
    if (!box || !surface || !theme) return undefined;
    const gainAt = (seconds: number): number =>
      Number(cuts.some((cut) => cut.startSeconds <= seconds && seconds <= cut.endSeconds));
    const draw = (): void => {
      const secondsPerPixel = lengthSeconds / box.scrollWidth;
      const view = {
        startSeconds: box.scrollLeft * secondsPerPixel,
        secondsPerPixel,
        fullScale: HEADROOM * (peak || 1),
      };
      drawWaveform(surface, { ...view, waveform, sampleRateHz, gainAt });
    };
    draw();
    box.addEventListener('scroll', draw);
    return () => box.removeEventListener('scroll', draw);
  }, [scroller, canvas, waveform, sampleRateHz, lengthSeconds, peak, zoom, cuts, theme]);

  useLayoutEffect(() => {
    if (zoom > 1)
      scroller.current?.querySelector('[aria-pressed="true"]')?.scrollIntoView({ inline: 'center', block: 'nearest' });
  }, [scroller, zoom]);

  const secondsAt = ({ clientX }: MouseEvent): number => {
    const { left = 0, width = 1 } = scroller.current?.firstElementChild?.getBoundingClientRect() ?? {};
    return ((clientX - left) / width) * lengthSeconds;
  };
  const handleFor = (cut: Cut, index: number, edge: Edge): ReactNode => {
    const moveTo = (seconds: number): void => onChange(withEdgeAt(cuts, index, edge, seconds, lengthSeconds));
    const step = (event: KeyboardEvent): void => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!direction) return;
      event.preventDefault();
      moveTo(cut[edge] + direction * KEY_STEP_SECONDS * (event.shiftKey ? 10 : 1));
    };
    return (
      <span
        key={edge}
        role="slider"
        tabIndex={index === chosenIndex ? 0 : -1}
        aria-label={`${EDGES[edge]} of take ${index + 1}`}
        aria-valuemin={0}
        aria-valuemax={lengthSeconds}
        aria-valuenow={cut[edge]}
        aria-valuetext={clockTime(cut[edge])}
        data-edge={edge}
        onKeyDown={step}
        onFocus={() => onChoose(index)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(secondsAt(event))}
      />
    );
  };

  return (
    <div ref={scroller} className={styles.strip}>
      <div
        role="presentation"
        style={{ width: `${100 * zoom}%` }}
        onDoubleClick={(event) => onChange(withCutAt(cuts, secondsAt(event), lengthSeconds))}
      >
        <canvas ref={canvas} role="img" aria-label="Waveform" style={{ width: `${100 / zoom}%` }} />
        {cuts.map((cut, index) => (
          <div
            key={index}
            className={styles.take}
            style={{
              top: RULER_PIXELS + 1,
              left: percentOf(cut.startSeconds),
              width: percentOf(cut.endSeconds - cut.startSeconds),
            }}
          >
            <button
              type="button"
              aria-label={`Take ${index + 1}`}
              aria-pressed={index === chosenIndex}
              onClick={() => onPlay(index)}
            >
              {index + 1}
            </button>
            {(Object.keys(EDGES) as Edge[]).map((edge) => handleFor(cut, index, edge))}
          </div>
        ))}
      </div>
    </div>
  );
}
