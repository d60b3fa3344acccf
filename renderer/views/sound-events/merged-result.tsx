import { useState, type ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { ChoiceReport, EntryReport, EventReport } from '#shared/sound-events/event-report.ts';
import { Button } from '#renderer/ui/button.tsx';
import { PlayButton } from '../forms/blocks/index.ts';
import styles from './event.module.css';
import { Share } from './share.tsx';

const ROWS_PER_STEP = 20;

function originOf({ isReference, name, address }: EntryReport, { volume, pitch }: ChoiceReport): string {
  return [
    address.basePack ?? 'your pack',
    isReference && `through ${name}`,
    volume !== 1 && `volume ${roundTo(volume, 3)}`,
    pitch !== 1 && `pitch ${roundTo(pitch, 3)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Every file that the event may play, once all packs are merged and references are followed. */
export function MergedResult({ report }: { report: EventReport }): ReactNode {
  const [limit, setLimit] = useState(ROWS_PER_STEP);
  const rows = report.entries.flatMap((entry) => entry.choices.map((choice) => ({ entry, choice })));
  return (
    <div role="group" aria-label="What the game picks from" className={styles.panel}>
      <h4>What the game picks from</h4>
      <ul className={styles.merged}>
        {rows.slice(0, limit).map(({ entry, choice }) => {
          const { file, share, volume, pitch } = choice;
          const origin = originOf(entry, choice);
          return (
            <li
              key={[
                entry.address.basePack,
                entry.address.start,
                file,
                volume,
                pitch,
                choice.stream,
                choice.distanceBlocks,
              ].join()}
            >
              <span title={file}>{fileNameOf(file)}</span>
              <span className={styles.note} title={origin}>
                {origin}
              </span>
              <Share share={share} />
              <PlayButton name={fileNameOf(file)} plays={{ file }} gain={volume} pitch={pitch} />
            </li>
          );
        })}
      </ul>
      {rows.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit + ROWS_PER_STEP)}>
          {(rows.length - limit).toLocaleString('en')} more
        </Button>
      )}
    </div>
  );
}
