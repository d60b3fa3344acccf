import type { ReactNode } from 'react';
import type { AudioUser } from '#shared/audio/library.ts';
import { revealRange } from '#renderer/state/navigation/tabs.ts';
import styles from './users.module.css';

/** Each leads to the place that names the file or its event. */
export function UserLinks({ users }: { users: readonly AudioUser[] }): ReactNode {
  return users.map(({ label, address }, index) => (
    <button key={index} type="button" className={styles.link} title={address.path} onClick={() => revealRange(address)}>
      {label}
    </button>
  ));
}
