import clsx from 'clsx';
import { CircleX, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '#shared/pack/problem.ts';
import styles from './feedback.module.css';

const SEVERITY_ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = SEVERITY_ICONS[severity];
  return <Icon role="img" aria-hidden={false} aria-label={severity} className={styles[severity]} />;
}

export function Badge({ tone, children }: { tone?: Severity | 'accent'; children: ReactNode }): ReactNode {
  return <span className={clsx(styles.badge, tone && styles[tone])}>{children}</span>;
}

interface BannerProps {
  readonly severity: Severity;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
  readonly className?: string;
}

/** A message that stays for as long as it is true. */
export function Banner({ severity, actions, children, className }: BannerProps): ReactNode {
  return (
    <div role={severity === 'error' ? 'alert' : 'status'} className={clsx(styles.banner, styles[severity], className)}>
      <SeverityIcon severity={severity} />
      <p>{children}</p>
      {actions}
    </div>
  );
}

interface EmptyStateProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, actions }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty}>
      {Icon && <Icon />}
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {actions && <div>{actions}</div>}
    </div>
  );
}

/** `share` runs from 0 to 1. */
export function ProgressBar({ label, share }: { label: string; share: number }): ReactNode {
  return <progress className={styles.progress} aria-label={label} value={share} />;
}

export function UnsavedDot(): ReactNode {
  return <span role="img" aria-label="unsaved" className={styles.unsaved} />;
}
