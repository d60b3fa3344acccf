import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { secondsOf } from '#shared/audio/measuring/facts.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { ListedTake } from '#shared/tools/game-sounds/listing.ts';
import { isAudible } from '#shared/tools/game-sounds/treatment.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { lengthInWords, Thumbnail } from '../audio/index.ts';
import styles from './inspector.module.css';
import { takesOn, type Listening, type Side } from './listening.ts';
import type { Row } from './rows.ts';
import { useTakeFacts } from './take-facts.ts';

interface TakeListProps {
  readonly row: Row;
  readonly side: Side;
  readonly listening: Listening;
}

const MAX_TAKES_SHOWN = 24;

function TakeLine({ row, side, listening, take }: TakeListProps & { take: ListedTake }): ReactNode {
  const { file, basePack, source } = take;
  const facts = useTakeFacts(take);
  const name = fileNameOf(file).replace(/\.\w+$/, '');
  const isPlaying = listening.isPlaying(row, side, take);
  return (
    <li data-source={source} title={file}>
      <IconButton
        icon={isPlaying ? Square : Play}
        label={`${isPlaying ? 'Stop' : 'Play'} ${name}`}
        disabled={!isAudible(take)}
        onClick={() => listening.toggle(row, side, take)}
      />
      {isAudible(take) ? (
        <button type="button" className={styles.link} onClick={() => openFile({ path: file, basePack })}>
          <ClippedStart text={name} />
        </button>
      ) : (
        <ClippedStart text={name} />
      )}
      {facts && <Thumbnail className={styles.waveform} peaks={facts.thumbnail} />}
      {facts && <small>{lengthInWords(secondsOf(facts))}</small>}
    </li>
  );
}

export function TakeList(props: TakeListProps): ReactNode {
  const takes = takesOn(props.row, props.side);
  return (
    <ul className={styles.takes}>
      {takes.slice(0, MAX_TAKES_SHOWN).map((take, index) => (
        <TakeLine key={index} {...props} take={take} />
      ))}
      {takes.length > MAX_TAKES_SHOWN && <li className={styles.note}>And {takes.length - MAX_TAKES_SHOWN} more</li>}
    </ul>
  );
}
