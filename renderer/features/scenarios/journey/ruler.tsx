import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { inSixties, sentenceCase } from '#shared/basics/words.ts';
import type { Keyframes } from '#shared/world/journey.ts';
import { patchBetween } from '#shared/world/merge-patch.ts';
import { holdStepWhileDragging } from '#renderer/state/documents/history.ts';
import { moveKeyframe, removeKeyframe, scrubTo } from './journey-store.ts';
import styles from './timeline.module.css';

const MARK_STEPS_SECONDS = [5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600];
const MAX_MARKS = 9;
const KEY_STEPS_SECONDS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10 };

/** "Rain, thunder". */
function changesAt(keyframes: Keyframes, index: number): string {
  const [before, after] = [keyframes[index - 1], keyframes[index]];
  if (!before || !after) return 'The start';
  const { world = {}, ...sections } = patchBetween(before.scenario, after.scenario);
  const keys = [...Object.keys(world ?? {}), ...Object.keys(sections)];
  return keys.length > 0 ? sentenceCase(keys.join(', ')) : 'No change';
}

interface RulerProps {
  readonly keyframes: Keyframes;
  readonly spanSeconds: number;
  readonly playheadSeconds: number;
  /** The scale must hold still under the pointer. */
  onDrag(isDragging: boolean): void;
}

export function Ruler({ keyframes, spanSeconds, playheadSeconds, onDrag }: RulerProps): ReactNode {
  /** The dragged keyframe, or the playhead. */
  const held = useRef<number | 'playhead'>(undefined);
  const left = (seconds: number): string => `${(100 * seconds) / spanSeconds}%`;
  const stepSeconds = MARK_STEPS_SECONDS.find((step) => spanSeconds / step <= MAX_MARKS) ?? spanSeconds / MAX_MARKS;

  const follow = ({ currentTarget, clientX }: PointerEvent): void => {
    const { x, width } = currentTarget.getBoundingClientRect();
    const seconds = Math.round(clamp((clientX - x) / width, 0, 1) * spanSeconds);
    if (held.current === 'playhead') scrubTo(seconds);
    else if (held.current !== undefined) held.current = moveKeyframe(held.current, seconds);
  };
  const grab = (event: PointerEvent): void => {
    const at = (event.target as HTMLElement).dataset.at;
    held.current = at === undefined ? 'playhead' : Number(at);
    event.currentTarget.setPointerCapture(event.pointerId);
    holdStepWhileDragging();
    onDrag(true);
    if (at === undefined) follow(event);
    else scrubTo(Number(at));
  };
  const release = (): void => {
    held.current = undefined;
    onDrag(false);
  };
  const stepPlayhead = ({ key }: KeyboardEvent): void => {
    const step = key === 'Home' ? -playheadSeconds : KEY_STEPS_SECONDS[key];
    if (step !== undefined) scrubTo(Math.round(playheadSeconds + step));
  };
  const editKeyframe = ({ key }: KeyboardEvent, atSeconds: number): void => {
    const step = KEY_STEPS_SECONDS[key];
    if (step !== undefined) moveKeyframe(atSeconds, atSeconds + step);
    else if (key === 'Delete' || key === 'Backspace') removeKeyframe(atSeconds);
  };

  return (
    <div className={styles.ruler} onPointerDown={grab} onPointerMove={follow} onLostPointerCapture={release}>
      <div
        role="slider"
        tabIndex={0}
        className={styles.marks}
        aria-label="Playhead"
        aria-valuemin={0}
        aria-valuemax={spanSeconds}
        aria-valuenow={Math.floor(playheadSeconds)}
        aria-valuetext={inSixties(playheadSeconds)}
        onKeyDown={stepPlayhead}
      >
        {Array.from({ length: Math.floor(spanSeconds / stepSeconds - 0.5) + 1 }, (_, mark) => (
          <span key={mark} style={{ left: left(mark * stepSeconds) }}>
            {inSixties(mark * stepSeconds)}
          </span>
        ))}
      </div>
      {keyframes.map(({ atSeconds }, index) => (
        <button
          key={index}
          type="button"
          className={styles.keyframe}
          style={{ left: left(atSeconds) }}
          data-at={atSeconds}
          title={changesAt(keyframes, index)}
          aria-label={`Keyframe at ${inSixties(atSeconds)}`}
          aria-pressed={atSeconds === playheadSeconds}
          onClick={({ detail: clicks }) => clicks === 0 && scrubTo(atSeconds)}
          onKeyDown={(event) => editKeyframe(event, atSeconds)}
        />
      ))}
    </div>
  );
}
