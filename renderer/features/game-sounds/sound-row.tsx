import { Play, Square } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { Thumbnail } from '../audio/index.ts';
import styles from './browser.module.css';
import { canHear, type Listening, type Side } from './listening.ts';
import { isChanged, STATE_LABELS, type Row } from './rows.ts';
import { useTakeFacts } from './take-facts.ts';

const TONES = { original: undefined, replaced: 'accent', added: 'info', adjusted: 'info', muted: 'warning' } as const;

export const elementIdOf = (id: string): string => `game-sound-${encodeURIComponent(id)}`;

export function StateBadge({ row }: { row: Row }): ReactNode {
  return <Badge tone={TONES[row.state]}>{STATE_LABELS[row.state]}</Badge>;
}

function OwnWaveform({ row }: { row: Row }): ReactNode {
  const facts = useTakeFacts(row.takes.find(({ source }) => source === 'own'));
  return <Thumbnail className={styles.waveform} peaks={facts?.thumbnail ?? []} />;
}

interface SoundRowProps {
  readonly row: Row;
  readonly isSelected: boolean;
  readonly hasCursor: boolean;
  readonly listening: Listening;
  onPick(event: MouseEvent): void;
}

export function SoundRow({ row, isSelected, hasCursor, listening, onPick }: SoundRowProps): ReactNode {
  const { id, title, name, action, subject, caption, takes } = row;
  // Not an IconButton: a tooltip for each would slow the scrolling.
  const player = (side: Side): ReactNode => {
    const isPlaying = listening.isPlaying(row, side);
    const label = `${isPlaying ? 'Stop' : 'Play'} ${side === 'mine' ? 'mine' : 'the original'}`;
    return (
      canHear(row, side) && (
        <button
          type="button"
          tabIndex={-1}
          aria-label={label}
          title={label}
          className={styles.play}
          onClick={() => listening.toggle(row, side)}
        >
          {isPlaying ? <Square /> : <Play />}
        </button>
      )
    );
  };
  return (
    <div
      role="row"
      id={elementIdOf(id)}
      aria-label={title}
      aria-selected={isSelected}
      data-event={id}
      data-cursor={hasCursor || undefined}
      className={styles.row}
      onMouseDown={(event) => event.button === 0 && onPick(event)}
    >
      <span role="gridcell" className={styles.action}>
        {action || subject}
        {caption && <small>{caption}</small>}
      </span>
      <code role="gridcell" className={styles.name}>
        <ClippedStart text={name} />
      </code>
      <span role="gridcell">{isChanged(row) ? <StateBadge row={row} /> : <small>{STATE_LABELS.original}</small>}</span>
      <span role="gridcell" className={styles.original}>
        {player('original')}
      </span>
      <span role="gridcell" className={styles.mine}>
        {player('mine')}
        {takes.some(({ source }) => source === 'own') && <OwnWaveform row={row} />}
        {takes.length > 1 && <small>×{takes.length}</small>}
      </span>
    </div>
  );
}
