import { useState, type ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { Slider } from '#renderer/ui/controls.tsx';
import { notifyFailure } from '#renderer/ui/notices.ts';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { setVolume } from './actions.tsx';
import styles from './inspector.module.css';
import type { Row } from './rows.ts';

const MAX_PERCENT = 200;

/** One volume for all takes of the events. A drag is written when it ends. */
export function VolumeControl({ rows }: { rows: readonly Row[] }): ReactNode {
  const percents = [...new Set(rows.map(({ volume }) => Math.round(volume * 100)))];
  const [moved, setMoved] = useState<{ percent: number; from: string }>();
  // The slider keeps its dragged value until the pack has caught up.
  if (moved && moved.from !== percents.join()) setMoved(undefined);
  const percent = moved?.percent ?? (percents.length === 1 ? percents[0] : undefined);
  // No entry plays its file above the file's own level.
  const headroom = Math.floor(100 / Math.max(...rows.map(({ level }) => level)));
  const max = Math.max(clamp(headroom, 100, MAX_PERCENT), ...percents);
  const write = (wanted: number): void =>
    void setVolume(rows, clamp(wanted, 1, max) / 100).catch((error: unknown) => {
      setMoved(undefined);
      notifyFailure(error);
    });
  return (
    <div className={styles.volume}>
      <span>Volume</span>
      <Slider
        label="Volume"
        min={1}
        max={max}
        step={1}
        value={percent ?? 100}
        isImplied={percent === undefined}
        onChange={(to) => setMoved({ percent: to, from: percents.join() })}
        onCommit={write}
      />
      <NumberInput
        aria-label="Volume in percent"
        isInteger
        step={5}
        value={percent}
        placeholder="Mixed"
        onCommit={write}
      />
      %
    </div>
  );
}
