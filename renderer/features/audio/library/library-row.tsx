import clsx from 'clsx';
import { useEffect, type ReactNode } from 'react';
import { MAX_TARGET_LUFS, MIN_TARGET_LUFS } from '#shared/audio/editing/treatment.ts';
import { secondsOf } from '#shared/audio/measuring/facts.ts';
import type { Outlier } from '#shared/audio/measuring/outliers.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { sizeInWords } from '#shared/basics/words.ts';
import { isSoundBankPath } from '#shared/pack/paths.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { FixButton } from '#renderer/views/fix-button.tsx';
import { PlayButton } from '#renderer/views/forms/blocks/play-button.tsx';
import { measure } from '../measurements.ts';
import { reworkFile } from '../rework.ts';
import { Thumbnail } from '../thumbnail.tsx';
import { UserLinks } from '../users.tsx';
import { channelsInWords, lengthInWords, levelInWords, rateInWords } from '../wording.ts';
import styles from './library.module.css';
import type { LibraryRow } from './rows.ts';

const MAX_USERS_SHOWN = 6;

function OutlierFix({ row, outlier }: { row: LibraryRow; outlier: Outlier }): ReactNode {
  const { gamePath, path } = row;
  const { volume } = outlier;
  const loudnessLufs = clamp(outlier.targetLufs, MIN_TARGET_LUFS, MAX_TARGET_LUFS);
  const fix =
    volume !== undefined && gamePath !== undefined
      ? {
          title: `Set volume to ${volume}`,
          help: 'In sounds.json. The file is left as it is.',
          run: () => invoke('engine:set-file-volume', { gamePath, volume }).then(applyChange),
        }
      : {
          title: `Encode at ${loudnessLufs} LUFS`,
          help: 'No volume in sounds.json can do this. The original is kept.',
          run: () => reworkFile('Set loudness', path, { loudnessLufs }),
        };
  return (
    <Tooltip text={fix.help}>
      <FixButton className={styles.fix} fix={fix.run}>
        {fix.title}
      </FixButton>
    </Tooltip>
  );
}

function Marks({ row }: { row: LibraryRow }): ReactNode {
  const { basePack, isUnused, duplicates, outlier, loopDefect, failure, needsConverting } = row;
  const mark = (label: string, title: string, tone?: 'error' | 'warning'): ReactNode => (
    <span title={title}>
      <Badge tone={tone}>{label}</Badge>
    </span>
  );
  return (
    <>
      {basePack !== undefined && mark('base', basePack)}
      {isSoundBankPath(row.path) && mark('Sound bank', 'Bedrock plays .fsb files, but the studio cannot.')}
      {failure && mark('Unreadable', failure, 'error')}
      {needsConverting && mark('Needs converting', 'The game cannot play it as it is.', 'error')}
      {isUnused && mark('Unused', 'Nothing in the pack names this file.')}
      {duplicates.length > 0 && mark('Duplicate', `The same as ${duplicates.join(', ')}`)}
      {loopDefect && mark(loopDefect.label, loopDefect.message, 'warning')}
      {outlier &&
        mark(
          `${Math.abs(outlier.offsetLu).toFixed(0)} LU ${outlier.offsetLu > 0 ? 'louder' : 'quieter'}`,
          'Compared with the middle of these files, at the volumes in sounds.json.',
          'warning',
        )}
      {outlier && !isReadOnly(row) && <OutlierFix row={row} outlier={outlier} />}
    </>
  );
}

export function LibraryRowView({ row, isPaused }: { row: LibraryRow; isPaused: boolean }): ReactNode {
  const { name, path, basePack, gamePath, sizeBytes, facts, users } = row;
  // Only rows in view are drawn, and they are measured first.
  useEffect(() => (isPaused ? undefined : measure([row])), [row, isPaused]);
  const figures = [
    facts && lengthInWords(secondsOf(facts)),
    facts && channelsInWords(facts.channels),
    facts && rateInWords(facts.sampleRateHz),
    sizeInWords(sizeBytes),
    facts && levelInWords(facts.loudnessLufs),
    facts && levelInWords(facts.peakDecibels),
  ];
  return (
    <div role="row" aria-label={name} className={clsx(styles.columns, styles.row)}>
      <div role="cell" className={styles.identity}>
        {row.isPlayable && gamePath ? <PlayButton name={name} plays={{ file: gamePath }} /> : <span />}
        <Thumbnail className={styles.thumbnail} peaks={facts?.thumbnail ?? []} />
        <button
          type="button"
          className={styles.name}
          title={[...Object.values(row.tags), path].join('\n')}
          onClick={() => openFile({ path, basePack })}
        >
          <ClippedStart text={name} />
        </button>
      </div>
      {figures.map((figure, index) => (
        <span key={index} role="cell" className={styles.figure}>
          {figure}
        </span>
      ))}
      <div role="cell" className={styles.notes}>
        <Marks row={row} />
        <span className={styles.users}>
          <UserLinks users={users.slice(0, MAX_USERS_SHOWN)} />
          {users.length > MAX_USERS_SHOWN && ` and ${users.length - MAX_USERS_SHOWN} more`}
        </span>
      </div>
    </div>
  );
}
