import { useState, type ReactNode } from 'react';
import { roundTo } from '#shared/basics/numbers.ts';
import { isTextPath } from '#shared/pack/paths.ts';
import { LineIndex } from '#shared/text/lines.ts';
import type { Difference, RemarkGroup, ReportedRemark } from '#shared/tools/convert/report.ts';
import { openFile, revealRange } from '#renderer/state/navigation/tabs.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Play } from 'lucide-react';
import { hearResult, type Finished } from './store.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Badge, EmptyState } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import styles from './convert.module.css';

const TONES = { lost: 'error', approximate: 'warning', exact: 'accent' } as const;
const [SUBJECTS_AT_FIRST, SUBJECTS_PER_STEP] = [12, 200];

async function showSource(path: string, line: number, column: number): Promise<void> {
  const content = isTextPath(path) ? await invoke('file:read-text', { path }) : undefined;
  if (!content) return openFile({ path });
  const start = new LineIndex(content.text).offsetAt({ line, column });
  revealRange({ path, start, end: start });
}

function Subject({ remark: { subject, file, line = 1, column = 1 } }: { remark: ReportedRemark }): ReactNode {
  if (file === undefined) return <span>{subject}</span>;
  return (
    <button type="button" title={`${file}, line ${line}`} onClick={() => reportFailure(showSource(file, line, column))}>
      {subject}
    </button>
  );
}

export function RemarkGroupView({ group: { fidelity, message, remarks } }: { group: RemarkGroup }): ReactNode {
  const [limit, setLimit] = useState(SUBJECTS_AT_FIRST);
  return (
    <article className={styles.group}>
      <Badge tone={TONES[fidelity]}>{fidelity}</Badge>
      <p>{message}</p>
      <div className={styles.subjects}>
        {remarks.slice(0, limit).map((remark) => (
          <Subject key={remark.subject} remark={remark} />
        ))}
      </div>
      {remarks.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit + SUBJECTS_PER_STEP)}>
          {(remarks.length - limit).toLocaleString('en')} more
        </Button>
      )}
    </article>
  );
}

const volumeInWords = (volume: number): string => (volume === 0 ? 'silent' : String(roundTo(volume, 3)));

interface DifferencesProps {
  readonly differences: readonly Difference[];
  readonly finished: Finished;
}

export function Differences({ differences, finished }: DifferencesProps): ReactNode {
  if (differences.length === 0) return <EmptyState title="No difference was found" />;
  return (
    <VirtualList items={differences} rowPixels={48} keyOf={(_, index) => index} aria-label="Differences" tabIndex={0}>
      {({ scenario, place, sound, volumeBefore, volumeAfter, reason }) => (
        <div className={styles.difference}>
          <strong>{sound}</strong>
          <span>{`${volumeInWords(volumeBefore)} → ${volumeInWords(volumeAfter)}`}</span>
          {place && (
            <IconButton
              icon={Play}
              label={finished.isOrigin ? `Hear ${scenario}` : `Open the new pack and hear ${scenario}`}
              onClick={() => reportFailure(hearResult(finished, place))}
            />
          )}
          <small>{reason ? `${scenario}. ${reason}` : scenario}</small>
        </div>
      )}
    </VirtualList>
  );
}
