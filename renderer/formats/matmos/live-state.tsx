import { createContext, use, type ReactNode } from 'react';
import type { DatabaseState } from '#shared/formats/matmos/queries/state.ts';
import styles from './form.module.css';

/** Asked for once a form, however many conditions it shows. */
export const LiveState = createContext<DatabaseState | undefined>(undefined);

export const useLiveState = (): DatabaseState | undefined => use(LiveState);

/** Says in words too what the light says, for those who cannot tell it by its colour. */
export function Lamp({ isOn, children }: { isOn: boolean; children: ReactNode }): ReactNode {
  return (
    <span className={styles.lamp} data-on={isOn}>
      {children}
    </span>
  );
}
