import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './clipped-start.module.css';

/** A path or an id on one line. Neighbours in a list often start the same, so the start is cut off. */
export function ClippedStart({ text, className }: { text: string; className?: string | undefined }): ReactNode {
  return (
    <span className={clsx(styles.line, className)}>
      <bdi>{text}</bdi>
    </span>
  );
}
