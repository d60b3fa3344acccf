import { ArrowRight, X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { grouped } from '#shared/basics/grouped.ts';
import { countOf } from '#shared/basics/words.ts';
import type { Match } from '#shared/tools/game-sounds/matching.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { closeDialog, Dialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Picker } from '#renderer/ui/picker.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { giveTakes, type Assignment } from './actions.tsx';
import styles from './match.module.css';
import type { Row } from './rows.ts';
import { choose } from './store.ts';

export interface Proposal extends Match {
  readonly file: File;
  /** Below the dropped folder. */
  readonly path: string;
}

const ROW_PIXELS = 34;
const MAX_ROWS_IN_VIEW = 11;
const ALL_PROPOSED = '';

/** Events that get the same files share one copy of them. */
function assignmentsOf(proposals: readonly Proposal[], rowsById: ReadonlyMap<string, Row>): Assignment[] {
  const indexesByEvent = grouped(proposals.flatMap(({ events }, index) => events.map((id) => [id, index])));
  const eventsByFiles = grouped(Array.from(indexesByEvent, ([id, indexes]) => [indexes.join(), id]));
  return Array.from(eventsByFiles.values(), (ids) => ({
    rows: ids.flatMap((id) => rowsById.get(id) ?? []),
    files: (indexesByEvent.get(ids[0] ?? '') ?? []).flatMap((index) => proposals[index]?.file ?? []),
  }));
}

function reasonOf({ events, candidates, by }: Proposal, proposed: Proposal | undefined): string {
  if (events !== proposed?.events) return events.length > 0 ? 'Your choice' : 'Left out';
  if (events.length > 0) return by === 'file' ? "The game's file" : "The event's name";
  return candidates.length > 0 ? 'Several fit' : 'No match';
}

export function MatchDialog({ proposed, rows }: { proposed: readonly Proposal[]; rows: readonly Row[] }): ReactNode {
  const [proposals, setProposals] = useState(proposed);
  const rowsById = useMemo(() => new Map(rows.map((row) => [row.id, row])), [rows]);
  const options = useMemo(() => rows.map(({ id, title, name }) => ({ value: id, label: title, help: name })), [rows]);
  const eventCount = new Set(proposals.flatMap(({ events }) => events)).size;
  const matchedCount = proposals.filter(({ events }) => events.length > 0).length;
  const titleOf = ([id = '', ...more]: readonly string[]): string =>
    `${rowsById.get(id)?.title ?? ''}${more.length > 0 ? ` and ${more.length} more` : ''}`;
  const submit = (): void => {
    closeDialog();
    const showResult = (): void => choose({ search: '', group: undefined, subject: undefined, isChangedOnly: true });
    reportFailure(giveTakes('replace', assignmentsOf(proposals, rowsById)).then(showResult));
  };

  const lineOf = (proposal: Proposal, index: number): ReactNode => {
    const { path, events, candidates } = proposal;
    const first = proposed[index]?.events ?? [];
    const assign = (ids: readonly string[]): void => setProposals(proposals.with(index, { ...proposal, events: ids }));
    const choices = [
      ...(first.length > 1 ? [{ value: ALL_PROPOSED, label: `All ${first.length} that play this file` }] : []),
      ...options.filter(({ value }) => candidates.includes(value)),
      ...options.filter(({ value }) => !candidates.includes(value)),
    ];
    return (
      <div role="row" aria-label={path} className={styles.line} data-unmatched={events.length === 0 || undefined}>
        <span role="cell" title={path}>
          <ClippedStart text={path} />
        </span>
        <ArrowRight />
        <span role="cell" title={events.map((id) => rowsById.get(id)?.title).join('\n')}>
          <Picker
            label={`Sound for ${path}`}
            value={titleOf(events)}
            options={choices}
            onPick={(id) => assign(id === ALL_PROPOSED ? first : [id])}
          />
        </span>
        <small role="cell">{reasonOf(proposal, proposed[index])}</small>
        <span role="cell">
          {events.length > 0 && <IconButton icon={X} label={`Leave out ${path}`} onClick={() => assign([])} />}
        </span>
      </div>
    );
  };

  return (
    <Dialog
      title="Match files to sounds"
      description={`${matchedCount} of ${countOf(proposals.length, 'file')} matched. Files for the same sound become its takes. The rest are left out.`}
      widthPixels={780}
      onSubmit={submit}
      actions={
        <SubmitActions autoFocus disabled={eventCount === 0}>
          Replace {countOf(eventCount, 'sound')}
        </SubmitActions>
      }
    >
      <div role="table" aria-label="Proposed matches" className={styles.table}>
        <div role="row" className={styles.headings}>
          <span role="columnheader">File</span>
          <span role="columnheader">Replaces</span>
          <span role="columnheader">Matched by</span>
        </div>
        <VirtualList
          role="rowgroup"
          items={proposals}
          rowPixels={ROW_PIXELS}
          keyOf={(_, index) => index}
          style={{ flex: 'none', height: Math.min(proposals.length, MAX_ROWS_IN_VIEW) * ROW_PIXELS }}
        >
          {lineOf}
        </VirtualList>
      </div>
    </Dialog>
  );
}
