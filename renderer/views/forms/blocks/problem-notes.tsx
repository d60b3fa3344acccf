import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import { applyFix } from '#renderer/state/documents/editing.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { SeverityIcon } from '#renderer/ui/feedback.tsx';
import { FixButton } from '../../fix-button.tsx';
import styles from './card.module.css';

const MAX_NOTES = 5;

interface ProblemNotesProps {
  readonly problems: readonly ListedProblem[];
  readonly className?: string | undefined;
}

export function ProblemNotes({ problems, className }: ProblemNotesProps): ReactNode {
  if (problems.length === 0) return undefined;
  return (
    <ul className={clsx(styles.notes, className)} aria-label="Problems here">
      {problems.slice(0, MAX_NOTES).map((problem, index) => (
        <li key={index} data-severity={problem.severity}>
          <SeverityIcon severity={problem.severity} />
          <p>{problem.message}</p>
          {problem.fixTitle !== undefined && !isReadOnly({ path: problem.file }) && (
            <FixButton fix={() => applyFix(problem)}>
              <span>{problem.fixTitle}</span>
            </FixButton>
          )}
        </li>
      ))}
      {problems.length > MAX_NOTES && <li>{problems.length - MAX_NOTES} more are in the Problems panel.</li>}
    </ul>
  );
}
