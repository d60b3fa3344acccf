import { createContext, use, type ReactNode } from 'react';
import type { DatabaseState } from '#shared/formats/matmos/queries/state.ts';
import styles from './form.module.css';

/** Queried once per form, however many conditions it shows. */
export const LiveState = createContext<DatabaseState | undefined>(undefined);

export const useLiveState = (): DatabaseState | undefined => use(LiveState);

/** Also gives the state in words, for those who cannot tell it by the lamp's colour. */
export function Lamp({ isOn, children }: { isOn: boolean; children: ReactNode }): ReactNode {
  return (
    <span className={styles.lamp} data-on={isOn}>
      {children}
    </span>
  );
}
