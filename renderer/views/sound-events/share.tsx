import type { ReactNode } from 'react';
import styles from './event.module.css';

/** A bar and a percentage. `of` says what the whole is. */
export function Share({ share, of = 'the time' }: { share: number; of?: string }): ReactNode {
  const percent = share > 0 && share < 0.005 ? '<1%' : `${Math.round(share * 100)}%`;
  return (
    <span className={styles.share} title={`${percent} of ${of}`}>
      <i>
        <i style={{ width: `${share * 100}%` }} />
      </i>
      {percent}
    </span>
  );
}
