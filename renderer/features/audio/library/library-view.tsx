import clsx from 'clsx';
import { ArrowDown, ArrowUp, AudioLines, FilePlus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { AudioListing } from '#shared/audio/library.ts';
import { countOf, sizeInWords } from '#shared/basics/words.ts';
import { isOriginalPath } from '#renderer/state/documents/originals.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select, Switch } from '#renderer/ui/controls.tsx';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { EmptyState, ProgressBar } from '#renderer/ui/feedback.tsx';
import { matcherFor } from '#renderer/ui/matching.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { useAudioListings } from '../listings.ts';
import { revisionKeyOf, useMeasurements } from '../measurements.ts';
import { choose, useChoices, type Choices } from './choices.ts';
import { CreditsDialog, takesCredits } from './credits-dialog.tsx';
import { LibraryRowView } from './library-row.tsx';
import styles from './library.module.css';
import { rowsOf, sorted, VIEW_FILTERS, type LibraryRow, type Sorting } from './rows.ts';

const NOTHING: readonly AudioListing[] = [];
const COLUMNS: Readonly<Record<Sorting['by'], string>> = {
  name: 'File and who uses it',
  length: 'Length',
  channels: 'Channels',
  rate: 'Rate',
  size: 'Size',
  loudness: 'LUFS',
  peak: 'Peak',
};
const COLUMN_HINTS: Partial<typeof COLUMNS> = {
  channels: 'Only mono fades with distance and has a direction.',
  loudness: 'How loud it sounds on average. Nearer to 0 is louder.',
  peak: 'Its loudest moment, in decibels. At 0 it distorts.',
};
const FILTERS: Readonly<Record<Choices['filter'], string>> = {
  all: 'All files',
  unused: 'Unused',
  duplicates: 'Duplicates',
  outliers: 'Too loud or quiet',
  flawed: 'Bad loops and files',
  uncredited: 'No credits',
};

const importButton = (
  <Button icon={FilePlus} onClick={() => runCommand('import-audio')}>
    Import audio…
  </Button>
);

function Headings(): ReactNode {
  const { by, isDescending } = useChoices();
  const Arrow = isDescending ? ArrowDown : ArrowUp;
  const direction = isDescending ? 'descending' : 'ascending';
  return (
    <div role="row" className={clsx(styles.columns, styles.headings)}>
      {(Object.entries(COLUMNS) as [Sorting['by'], string][]).map(([key, title]) => (
        <span key={key} role="columnheader" aria-sort={key === by ? direction : undefined}>
          <button
            type="button"
            title={COLUMN_HINTS[key]}
            onClick={() => choose({ by: key, isDescending: key === by && !isDescending })}
          >
            {key === by && <Arrow />}
            {title}
          </button>
        </span>
      ))}
    </div>
  );
}

interface ToolbarProps {
  readonly rows: readonly LibraryRow[];
  readonly shown: readonly LibraryRow[];
  readonly hasBases: boolean;
}

function Toolbar({ rows, shown, hasBases }: ToolbarProps): ReactNode {
  const credited = shown.filter(takesCredits);
  const { search, filter, showsBases } = useChoices();
  const options = (Object.entries(FILTERS) as [Choices['filter'], string][]).map(([value, label]) => ({
    value,
    label: `${label} (${rows.filter(VIEW_FILTERS[value]).length.toLocaleString('en')})`,
  }));
  return (
    <div className={styles.toolbar}>
      <Input
        type="search"
        aria-label="Filter the library"
        placeholder="Filter"
        value={search}
        onChange={({ target }) => choose({ search: target.value })}
      />
      <Select label="Show" value={filter} options={options} onChange={(value) => choose({ filter: value })} />
      {hasBases && (
        <label>
          <Switch label="Base packs" value={showsBases} onChange={(value) => choose({ showsBases: value })} />
          Base packs
        </label>
      )}
      {credited.length > 0 && (
        <Button
          title="Sets the author, source or licence of all the files that are listed"
          onClick={() => showDialog(<CreditsDialog listings={credited} />)}
        >
          Credits…
        </Button>
      )}
      {importButton}
    </div>
  );
}

function Totals({ rows }: { rows: readonly LibraryRow[] }): ReactNode {
  const isPaused = useChoices((choices) => choices.isPaused);
  const doneCount = rows.filter(({ isMeasured }) => isMeasured).length;
  return (
    <div className={styles.totals}>
      <span>
        {countOf(rows.length, 'file')}, {sizeInWords(rows.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0))}
      </span>
      {doneCount < rows.length && (
        <>
          Measured {doneCount.toLocaleString('en')}
          <ProgressBar label="Measuring" share={doneCount / rows.length} />
          <Button className={styles.fix} onClick={() => choose({ isPaused: !isPaused })}>
            {isPaused ? 'Go on' : 'Pause'}
          </Button>
        </>
      )}
    </div>
  );
}

export default function LibraryView(): ReactNode {
  const all = useAudioListings();
  const { by, isDescending, search, filter, showsBases, isPaused } = useChoices();
  const listings = useMemo(
    () =>
      all?.filter(({ path, basePack }) => (showsBases || basePack === undefined) && !isOriginalPath(path)) ?? NOTHING,
    [all, showsBases],
  );
  const measurements = useMeasurements(isPaused ? NOTHING : listings);
  const rows = useMemo(
    () => rowsOf(listings, (listing) => measurements.get(revisionKeyOf(listing))),
    [listings, measurements],
  );
  const shown = useMemo(() => {
    const matches = matcherFor(search);
    const isFound = ({ path, tags, users }: LibraryRow): boolean =>
      matches(path) ||
      Object.values(tags).some((tag = '') => matches(tag)) ||
      users.some(({ label }) => matches(label));
    return sorted(rows.filter(VIEW_FILTERS[filter]).filter(isFound), { by, isDescending });
  }, [rows, search, filter, by, isDescending]);
  if (!all) return <EmptyState icon={AudioLines} title="Listing the audio…" />;
  return (
    <section aria-label="Sound library" className={styles.library}>
      <Toolbar rows={rows} shown={shown} hasBases={all.some(({ basePack }) => basePack !== undefined)} />
      {shown.length > 0 && (
        <div role="table" aria-label="Audio files" className={styles.table}>
          <Headings />
          <VirtualList role="rowgroup" items={shown} rowPixels={46} keyOf={(row) => keyOf(row)}>
            {(row) => <LibraryRowView row={row} isPaused={isPaused} />}
          </VirtualList>
        </div>
      )}
      {rows.length === 0 && (
        <EmptyState icon={AudioLines} title="This pack has no audio of its own yet" actions={importButton}>
          Drop WAV, MP3, FLAC, Opus or Ogg files anywhere on the window.
        </EmptyState>
      )}
      {rows.length > 0 && shown.length === 0 && (
        <EmptyState title="Nothing matches">Clear the filter, or show all files.</EmptyState>
      )}
      {rows.length > 0 && <Totals rows={rows} />}
    </section>
  );
}
