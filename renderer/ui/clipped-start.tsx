import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './clipped-start.module.css';

/** A path or an id on one line. Those that stand together share their beginnings, so that is the end to cut off. */
export function ClippedStart({ text, className }: { text: string; className?: string | undefined }): ReactNode {
  return (
    <span className={clsx(styles.line, className)}>
      <bdi>{text}</bdi>
    </span>
  );
}
