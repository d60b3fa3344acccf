import { ArrowRightLeft, FolderOpen } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { countOf, sentenceCase } from '#shared/basics/words.ts';
import { comparisonInWords } from '#shared/tools/convert/report-lines.ts';
import { FIDELITIES, groupsOf, type Fidelity } from '#shared/tools/convert/report.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Agreement } from './agreement.tsx';
import styles from './convert.module.css';
import { Differences, RemarkGroupView } from './report-parts.tsx';
import { openResult, useConversion, type Finished } from './store.ts';

type Page = 'all' | Fidelity | 'differences';

function Report({ finished }: { finished: Finished }): ReactNode {
  const { offer, folder, fileCount, report, isOrigin } = finished;
  const [page, setPage] = useState<Page>('all');
  const groups = useMemo(() => groupsOf(report), [report]);
  const { counts, comparison } = report;
  const pages: { value: Page; label: string }[] = [
    { value: 'all', label: 'All' },
    ...FIDELITIES.map((value) => ({ value, label: `${sentenceCase(value)} ${counts[value].toLocaleString('en')}` })),
    ...(comparison ? [{ value: 'differences' as const, label: 'Sounds different' }] : []),
  ];
  const shown = groups.filter(({ fidelity }) => page === 'all' || fidelity === page);
  return (
    <section className={styles.report} aria-label="Conversion report">
      <header>
        <div>
          <h2>{isOrigin ? 'How this pack was converted' : offer.title}</h2>
          <p>
            {countOf(fileCount, 'file')} in {folder}
          </p>
        </div>
        {!isOrigin && (
          <Button icon={FolderOpen} onClick={() => reportFailure(invoke('convert:reveal'))}>
            Show
          </Button>
        )}
        {!isOrigin && !offer.isNoPack && (
          <Button look="primary" onClick={() => reportFailure(openResult(finished))}>
            Open the new pack
          </Button>
        )}
      </header>
      <nav>
        <Segmented<Page> label="Part of the report" options={pages} value={page} onChange={setPage} />
        {comparison && <p>{comparisonInWords(comparison)}</p>}
      </nav>
      {page === 'differences' && comparison?.parts && <Agreement parts={comparison.parts} />}
      {page === 'differences' && comparison ? (
        <Differences differences={comparison.differences} finished={finished} />
      ) : (
        <div className={styles.groups}>
          {shown.map((group) => (
            <RemarkGroupView key={group.fidelity + group.message} group={group} />
          ))}
          {shown.length === 0 && <EmptyState title={page === 'all' ? 'Nothing to report' : `Nothing was ${page}`} />}
        </div>
      )}
    </section>
  );
}

export function ReportView(): ReactNode {
  const { finished } = useConversion();
  if (finished) return <Report key={finished.folder} finished={finished} />;
  return (
    <EmptyState
      icon={ArrowRightLeft}
      title="No conversion yet"
      actions={<Button onClick={() => runCommand('convert')}>Convert…</Button>}
    >
      Make a copy of this pack for another edition, mod version or mod loader, and read here what changed.
    </EmptyState>
  );
}
