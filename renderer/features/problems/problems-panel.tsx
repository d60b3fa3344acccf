import clsx from 'clsx';
import { ChevronDown, ChevronRight, CircleCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import { countOf } from '#shared/basics/words.ts';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { countBySeverity, SEVERITIES } from '#shared/pack/problem.ts';
import { applyFix } from '#renderer/state/documents/editing.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { revealRange } from '#renderer/state/navigation/tabs.ts';
import { useDecodeFailures } from '#renderer/state/player/failures.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { ClippedStart } from '#renderer/ui/clipped-start.tsx';
import { Badge, EmptyState, SeverityIcon } from '#renderer/ui/feedback.tsx';
import { matcherFor } from '#renderer/ui/matching.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { FixButton } from '#renderer/views/fix-button.tsx';
import { applyAudioFix } from '../audio/index.ts';
import styles from './problems.module.css';

const START_OF_FILE = { line: 1, column: 1, start: 0, end: 0 };
const FILTER_FROM_COUNT = 5;

const useFilter = create(() => ({ search: '', showsInherited: false }));

/** What the checks found and what the player could not decode, worst first. */
function useProblems(): ListedProblem[] {
  const checked = useAnalysis(({ problems }) => problems);
  const failures = useDecodeFailures();
  return useMemo(() => {
    const undecodable = failures.map(({ path, message }): ListedProblem => ({
      severity: 'error',
      code: 'audio-undecodable',
      file: path,
      message,
      ...START_OF_FILE,
    }));
    return SEVERITIES.flatMap((level) => [...undecodable, ...checked].filter(({ severity }) => severity === level));
  }, [checked, failures]);
}

export function ProblemCounts(): ReactNode {
  const counts = countBySeverity(useProblems());
  return SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => (
    <Badge key={severity} tone={severity}>
      {counts[severity]}
    </Badge>
  ));
}

export function NoProblemsNote(): ReactNode {
  const isChecked = useAnalysis(({ revision }) => revision > 0);
  if (useProblems().length > 0 || !isChecked) return undefined;
  return (
    <span className={styles.allClear}>
      <CircleCheck /> No problems
    </span>
  );
}

export function ProblemFilter(): ReactNode {
  const { search } = useFilter();
  const count = useProblems().length;
  if (count < FILTER_FROM_COUNT && search === '') return undefined;
  return (
    <Input
      type="search"
      className={styles.filter}
      aria-label="Filter the problems"
      placeholder="Filter"
      title="By words, file, code or severity"
      value={search}
      onChange={({ target }) => useFilter.setState({ search: target.value })}
    />
  );
}

function ProblemRow({ problem }: { problem: ListedProblem }): ReactNode {
  const { severity, message, file, line, start, end, code, fixTitle, audioFix } = problem;
  return (
    <div role="listitem" className={styles.row}>
      <button type="button" className={styles.problem} onClick={() => revealRange({ path: file, start, end })}>
        <SeverityIcon severity={severity} />
        <span className={styles.message}>{message}</span>
        <span className={styles.place} title={`${file} [${code}]`}>
          <ClippedStart text={fileNameOf(file) + (start > 0 ? `:${line}` : '')} />
        </span>
      </button>
      {audioFix && !isReadOnly({ path: file }) && (
        <FixButton className={styles.fix} fix={() => applyAudioFix(audioFix)}>
          {audioFix.title}
        </FixButton>
      )}
      {fixTitle && !isReadOnly({ path: file }) && (
        <FixButton className={styles.fix} fix={() => applyFix(problem)}>
          {fixTitle}
        </FixButton>
      )}
    </div>
  );
}

function InheritedFold({ count }: { count: number }): ReactNode {
  const { showsInherited } = useFilter();
  return (
    <div role="listitem" className={styles.row}>
      <button
        type="button"
        className={clsx(styles.problem, styles.fold)}
        aria-expanded={showsInherited}
        onClick={() => useFilter.setState({ showsInherited: !showsInherited })}
      >
        {showsInherited ? <ChevronDown /> : <ChevronRight />}
        {countOf(count, 'inherited problem')}, which the base pack has too
      </button>
    </div>
  );
}

export function ProblemsPanel(): ReactNode {
  const problems = useProblems();
  const inherited = useAnalysis(({ inheritedProblems }) => inheritedProblems);
  const { search, showsInherited } = useFilter();
  const isChecked = useAnalysis(({ revision }) => revision > 0);
  if (!isChecked) return <EmptyState title="Checking the pack…" />;
  if (problems.length + inherited.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        What the game would reject, ignore or crash on is listed here as you edit.
      </EmptyState>
    );
  }
  const matches = matcherFor(search);
  const isFound = ({ severity, message, file, code }: ListedProblem): boolean =>
    matches(`${severity} ${message} ${file} ${code}`);
  const folded = inherited.filter(isFound);
  const fold = folded.length > 0 ? (['fold', ...(showsInherited ? folded : [])] as const) : [];
  const shown = [...problems.filter(isFound), ...fold];
  if (shown.length === 0)
    return (
      <EmptyState title="Nothing matches">Clear the filter to see {countOf(problems.length, 'problem')}.</EmptyState>
    );
  return (
    <VirtualList role="list" aria-label="Problems" items={shown} rowPixels={30} keyOf={(_, index) => index}>
      {(item) => (item === 'fold' ? <InheritedFold count={folded.length} /> : <ProblemRow problem={item} />)}
    </VirtualList>
  );
}

export function clearProblemFilter(): void {
  useFilter.setState({ search: '', showsInherited: false });
}
