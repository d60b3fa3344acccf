import type { ReactNode } from 'react';
import styles from './weighted-list.module.css';

/** A bar and a percentage. `of` says what the whole is. */
export function Share({ share, of = 'the time' }: { share: number; of?: string }): ReactNode {
  const percent = `${Math.round(share * 100)}%`;
  return (
    <span className={styles.share} title={`${percent} of ${of}`}>
      <i>
        <i style={{ width: percent }} />
      </i>
      {percent}
    </span>
  );
}
