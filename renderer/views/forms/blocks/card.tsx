import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import { worstOf } from '#shared/pack/problem.ts';
import { SeverityIcon } from '#renderer/ui/feedback.tsx';
import type { MenuItem } from '#renderer/ui/menu.tsx';
import { RowMark } from '../../marks.tsx';
import styles from './card.module.css';
import { MoreMenu } from './more-menu.tsx';

interface CardProps {
  /** Its `data-path`. */
  readonly id: string;
  readonly title: string;
  /** One line that stands for the content while it is closed. */
  readonly summary?: string;
  readonly isOpen: boolean;
  onToggle(): void;
  /** The problems of everything inside. The worst marks the card. */
  readonly problems?: readonly ListedProblem[];
  /** Shown before the menu. */
  readonly extras?: ReactNode;
  readonly menu?: readonly MenuItem[];
  readonly children: ReactNode;
}

export function Card(props: CardProps): ReactNode {
  const { id, title, summary, isOpen, onToggle, problems = [], extras, menu = [], children } = props;
  const worst = worstOf(problems);
  return (
    <div className={styles.card} data-path={id}>
      <div className={styles.head}>
        <button type="button" className={styles.toggle} aria-label={title} aria-expanded={isOpen} onClick={onToggle}>
          <ChevronRight />
          <strong>{title}</strong>
          {!isOpen && <span>{summary}</span>}
        </button>
        <RowMark id={id} />
        {worst && !isOpen && <SeverityIcon severity={worst} />}
        {extras}
        <MoreMenu label={title} items={menu} />
      </div>
      {isOpen && <div className={styles.body}>{children}</div>}
    </div>
  );
}
